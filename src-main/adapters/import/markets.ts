import { vendorCode } from '#shared/market/instrument'
import type { Problem } from '#shared/protocol/problem'
import { meaningOf, type Vocabulary } from '../tables/sheet-layout'
import { inBothScripts } from './chinese-scripts'
import type { LogRow } from './log-clock'
import type { LogSheet } from './log-sheet'
import { isNothing } from './order-sheet'

/**
 * `any` words name a board, product, session or router, and do not identify a market. The grey market is run by
 * brokers, not by the exchange.
 */
export const MARKET_WORDS: Vocabulary<'hong-kong' | 'other' | 'any'> = inBothScripts({
  'hong-kong': `hk hkg hkex hkse sehk xhkg hkfe xhkf hongkong hkstock hkstocks hkequity hkequities hkmarket hongkongmarket
    hongkongstocks hongkongstockexchange stockexchangeofhongkong gem southbound 港股 香港 港交所 香港市場 香港交易所 聯交所
    联交所 香港聯交所 香港联交所 期交所 港股通 香港主板 港股主板`,
  other: `us usa nyse nasdaq amex arca bats xnys xnas cn china sh sz sse szse xshg xshe shanghai shenzhen chinext sehkntl
    sehkszse hkcc northbound chinaconnect ashare ashares bshare bshares sg sgx singapore jp tse tsej jpx japan tokyo au asx
    australia uk lse london ca tsx canada my klse bursa bursamalaysia malaysia tw twse tpex taiwan kr krx kospi kosdaq korea
    th set thailand idx nse bse xetra euronext otc grey gray greymarket graymarket darkpool 美股 美國 美國市場 a股 b股 a股通 滬股
    深股 滬深 滬股通 深股通 中華通 中华通 上海 深圳 上交所 深交所 滬a 深a 新加坡 新加坡股 日股 日本 東京 东京 澳股 澳洲 英股 台股
    臺股 台灣 台湾 韓股 韩股 馬股 马股 暗盤 港股暗盤 場外`,
  any: `mainboard main mb smart cash securities equity equities stock stocks etf ets warrants futures derivatives pos cas
    auction continuous market 主板 創業板 创业板 證券 股票 現貨 期貨`,
})

const CURRENCY_WORDS: Vocabulary<'hkd' | 'yuan' | 'usd' | 'other'> = inBothScripts({
  hkd: 'hkd hk 港元 港幣 港紙',
  yuan: 'cny cnh rmb 人民幣',
  usd: 'usd us 美元 美金',
  other: `jpy sgd aud nzd cad gbp gbx eur chf krw twd ntd myr thb inr idr php vnd sek nok dkk 日圓 日元 台幣 新台幣 新加坡元
    澳元 英鎊 英镑 歐元 欧元 加元`,
})

/** The codes of the exchange's counters in yuan and in US dollars, and of its bonds. */
const COUNTERS = { yuan: /^8/, usd: /^(0[4-69]|[14])/ } as const
/** A stock's number, or an index future. */
const HONG_KONG_CODE: RegExp = /^(\d{5}$|HSI|MHI|HHI|MCH|HTI|VHS)/
const ABROAD: RegExp = /^(US|SH|SZ|SG|JP|AU)\.|[. ](US|SH|SS|SZ|SG|SI|JP|T|AX|CH)( EQUITY)?$/

/** Null if the cell names no market. Every part of `HKEX-MB` or `HK (Grey Market)` is checked. */
function marketNamed(cell: string): 'hong-kong' | 'other' | 'unknown' | null {
  if (isNothing(cell)) return null
  const wordsIn = (part: string): (string | null)[] => {
    const whole = meaningOf(part, MARKET_WORDS)
    if (whole) return [whole]
    const [first = '', ...rest] = part.split(/[\s./_-]+/)
    return rest.length > 0 ? [meaningOf(first, MARKET_WORDS), ...wordsIn(rest.join(' '))] : [null]
  }
  const parts = cell.split(/[()]/).flatMap((part) => (part.trim() ? wordsIn(part.trim()) : []))
  // Southbound Stock Connect orders, such as `港股通(滬)`, trade in Hong Kong whichever mainland link they use.
  if (cell.includes('港股通')) return 'hong-kong'
  if (parts.includes('other')) return 'other'
  if (parts.includes(null)) return 'unknown'
  return parts.includes('hong-kong') ? 'hong-kong' : null
}

/** The market that a row belongs to, or the problem that makes it unclear. */
export function marketOf(row: LogRow, { broker }: LogSheet): 'hong-kong' | 'other' | Problem {
  const market = marketNamed(row.cell('market'))
  if (market === 'hong-kong' || market === 'other') return market
  const code = vendorCode(row.cell('code'))
  const currency = isNothing(row.cell('currency')) ? 'blank' : meaningOf(row.cell('currency'), CURRENCY_WORDS)
  const counter = currency === 'yuan' || currency === 'usd' ? COUNTERS[currency] : null
  const isCode = /^[A-Z\d][A-Z\d. &/()-]*$/.test(code) && !isNothing(code)
  if (isCode && (ABROAD.test(code) || currency === 'other')) return 'other'
  if (isCode && !HONG_KONG_CODE.test(code) && (broker !== null || counter)) return 'other'
  const isCurrencyUnclear = currency === null || (counter && /^\d+$/.test(code) && !counter.test(code))
  const column = market === 'unknown' ? 'market' : isCurrencyUnclear ? 'currency' : null
  return column ? { cause: 'unknown-market', field: row.heading(column), value: row.cell(column) } : 'hong-kong'
}
