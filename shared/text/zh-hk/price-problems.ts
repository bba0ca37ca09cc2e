import type { PriceNoteFacts, PriceProblemFacts } from '../../protocol/price-problem'
import { count } from '../format/numbers'
import { harmless, type Sentences } from '../format/sentences'
import { quoted } from './grammar'

export const priceProblems: Sentences<PriceProblemFacts> = {
  'not-prices': () => '這不是市場價格檔案。標題須有日期或時間，以及開市價、最高價、最低價和收市價，或每宗成交的價格。',
  'no-prices': () => '此檔案有標題，但沒有價格。',
  'prices-without-code': () => '這些價格沒有註明所屬證券。請加入代號欄，或把代號寫在檔案名稱內，例如 0700.HK.csv。',
  'prices-without-date': () => '這些價格沒有註明日期。請加入日期欄，或把日期寫在檔案名稱內。',
  'not-daily-prices': () => '這些是每週或每月價格。請用每日價格、分鐘價格或逐筆成交。',
  'repeated-day': ({ code, date }) => `此行為 ${harmless(code)} 在 ${date} 提供了另一個不同的價格。`,
  'impossible-range': ({ high, low }, px) => `最高價 ${px(high)} 低於最低價 ${px(low)}。`,
  'outside-range': ({ price, high, low }, px) => `${px(price)} 不在最低價 ${px(low)} 與最高價 ${px(high)} 之間。`,
  'review-needs-date': () => '紀錄沒有註明買賣盤的日期。請提供日期。',
  'no-review': () => '此核對已經關閉。請重新開啟紀錄。',
}

export const priceNotes: Sentences<PriceNoteFacts> = {
  'adjusted-prices': ({ code, date, days }) =>
    `${harmless(code)} 在 ${date}${days > 1 ? ` 及另外 ${count(days - 1)} 日` : ' '}的價格不可能是成交價，似乎已按股息或拆股調整，因此不予採用。請取得未經調整的價格。`,
  'empty-bars': ({ bars }) => `沒有成交量的價格列：${count(bars)} 個。其價格並非成交價。`,
  'bar-times-unclear': () => '無法確定每列的時間是該時段的開始還是結束，因此兩者均視作可能。',
  'untyped-ticks': () => '逐筆成交沒有註明哪些經掛盤冊對盤，因此不能證明買賣盤理應成交。',
  'off-book-trades': ({ trades }) => `未經對盤而略去的成交（例如人手交易及碎股）：${count(trades)} 宗。`,
  'unknown-trade-types': ({ trades, example }) =>
    `因類別不明（例如${quoted(example)}）而略去的成交：${count(trades)} 宗。`,
  'assumed-code': ({ code }) => `檔案沒有註明證券，現假設與買賣盤相同，即 ${harmless(code)}。`,
  'assumed-date': ({ date }) => `紀錄沒有日期，現假設與價格相同，即 ${date}。`,
}
