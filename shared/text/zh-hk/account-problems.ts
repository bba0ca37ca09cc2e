import type { AccountProblemFacts } from '../../protocol/account-problem'
import { harmless, type Sentences } from '../format/sentences'
import { quoted } from './grammar'

export const accountProblems: Sentences<AccountProblemFacts> = {
  'unread-limit': ({ heading }) =>
    `${quoted(heading)}一欄似是限額，但無法識別，因此不會執行。請刪除該欄或更改標題：帳戶可用「購買力」、「每盤限額」、「持倉限額」及「限制名單」，持貨可用「借貨」。`,
  'limit-unit': ({ heading }) => `標題${quoted(heading)}中的單位無法使用。請寫出完整的金額及股數，每種貨幣一行。`,
  'repeated-account': ({ account, currency, line }) =>
    `${harmless(account)} 在第 ${line} 行已有 ${currency} 的資料。請只保留一行。`,
  'repeated-holding': ({ account, code, line }) =>
    `${harmless(account)} 在第 ${line} 行已有 ${code} 的資料。請只保留一行。`,
  'account-rows-differ': ({ field, line }) => `${quoted(field)}與此帳戶在第 ${line} 行的資料不同。`,
  'depends-on-bad-row': ({ line }) => `此行與第 ${line} 行相關，該行更正後才會載入。`,
  'other-currency': ({ field, currency }) => `${quoted(field)}並非以此行的貨幣 ${currency} 計算。`,
  'only-restricted': ({ field }) => `帳戶為 * 的一行只用於公司的限制名單。請把${quoted(field)}留空。`,
  'only-one-cell': () => '此行只有一格有內容，可能是備註或不完整的資料。',
  'row-above-headings': () => '此行在標題之上。請把它移到標題之下。',
}
