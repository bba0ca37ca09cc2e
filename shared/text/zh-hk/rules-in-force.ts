import type { Topic } from '../../market/assumptions'
import type { IsoDate } from '../../market/date'
import { isTrading } from '../../market/phase'
import { formatPrice } from '../../market/price'
import { formatMinute, type Period } from '../../market/time'
import { CAS_LIMIT_PERCENT } from '../../rules/auction-limits'
import { type ChargeRate, chargeRatesOn } from '../../rules/charges'
import { AFTER_HOURS_PERCENT, QUOTATION_SPREADS, REACH_SPREADS } from '../../rules/continuous-rules'
import { lastTradingDayOf, listedMonths, PRODUCTS_WITH_MONTHS } from '../../rules/contract-months'
import type { InstrumentState } from '../../rules/instrument-state'
import { PRE_OPENING_DEADLINE } from '../../rules/manual-trades'
import { spreadsOf } from '../../rules/reference-data'
import type { Catalogue } from '../en'
import { count } from '../format/numbers'
import { list, longDate, orderCount } from './grammar'
import * as names from './names'
import { preview } from './trading-panels'

function period({ from, to }: Period): string {
  return `${formatMinute(from)}–${formatMinute(to)}`
}

function prices({ terms, nominal }: InstrumentState): string {
  const { spreadTable, priceMultiple } = terms.rules
  const here = nominal === null ? '' : `，現價的價位為 ${formatPrice(spreadsOf(terms).spreadAt(nominal))}`
  return `採用價位表 ${spreadTable}${here}。價格如達按盤價的 ${priceMultiple} 倍或以上，或 1/${priceMultiple} 或以下，會被拒絕。`
}

function preOpening({ terms: { rules } }: InstrumentState): string | null {
  if (rules.preOpening === 'none') return null
  return rules.preOpening === 'fixed'
    ? '09:00 起接受買賣盤；09:15 起只接受競價盤，且不可取消；09:20 對盤。不設價格限制。'
    : `09:00 起接受買賣盤，價格限於上日收市價上下 ${rules.posLimitPercent}%。09:15 起不可取消，並以當時最佳買賣價構成的範圍為限：買盤不得高於上限，賣盤不得低於下限。09:20 至 09:22 之間隨機對盤。`
}

function continuous({ terms: { rules } }: InstrumentState): string {
  const wider = rules.quotationPercent > 0 ? `或 ${rules.quotationPercent}%（以較闊者為準）` : ''
  return `先按價格，再按時間排序。增強限價盤及特別限價盤最多可與 ${REACH_SPREADS + 1} 條輪候隊伍配對。掛盤價最多可落後最佳價格 ${QUOTATION_SPREADS} 個價位${wider}。`
}

function shortSelling({ terms }: InstrumentState): string | null {
  if (!terms.shortSell) return null
  const { shortSellInPos, shortSellInCas, shortSellFloor } = terms.rules
  const floor = (name: string): string => (shortSellFloor ? `（不低於${name}）` : '')
  const places = [
    terms.inPos && shortSellInPos && `開市前時段${floor('上日收市價')}`,
    `持續交易時段${floor('最佳賣出價')}`,
    terms.inCas && shortSellInCas && `收市競價交易時段${floor('參考價')}`,
  ]
  return `可在${list(places.filter((place) => place !== false))}賣空。${shortSellFloor ? '' : '不設價格下限。'}`
}

function vcm({ terms, hours }: InstrumentState): string | null {
  if (terms.vcmPercent === null || hours.watches.length === 0) return null
  const repeats = terms.rules.vcmRepeats ? '觸發次數不限。' : '早市及午市各限觸發一次。'
  return `成交價如偏離五分鐘前的成交價超過${terms.vcmPercent ? ` ${terms.vcmPercent}%` : '所屬級別的百分比'}，即觸發五分鐘冷靜期。監測時間為 ${list(hours.watches.map(period))}。${repeats}`
}

function closing({ terms }: InstrumentState): string {
  const median = '最後一分鐘交易內五個按盤價的中位數'
  if (!terms.inCas) return `不設收市競價：收市價是${median}。`
  return `參考價是${median}。收市競價先接受參考價上下 ${CAS_LIMIT_PERCENT}% 以內的買賣盤，其後只限最佳買賣價之間，並在最後兩分鐘內隨機對盤。`
}

function chargeRate(rate: ChargeRate): string {
  if ('dollars' in rate) return `${rate.dollars} 港元`
  return `${rate.percent}%${rate.bounds ? `（${rate.bounds[0]} 至 ${rate.bounds[1]} 港元）` : ''}`
}

function charges({ terms }: InstrumentState, date: IsoDate): string {
  const rates = chargeRatesOn(date, terms.class).map(
    ([name, rate]) => `${preview.chargeNames[name]} ${chargeRate(rate)}`,
  )
  return `每宗交易買賣雙方各付：${rates.join('；')}。`
}

function futuresDay({ hours: { spans } }: InstrumentState): string {
  const trading = spans.flatMap(({ phase, start }, index) =>
    isTrading(phase) ? period({ from: start, to: spans[index + 1]?.start ?? start }) : [],
  )
  return `${trading.length > 0 ? `交易時間為 ${list(trading)}` : '今日不設交易'}。限價盤可跨越任何數目的價位成交，張數可為任何整數。`
}

function contractMonths({ terms: { contract } }: InstrumentState, date: IsoDate): string | null {
  if (!contract || !PRODUCTS_WITH_MONTHS.includes(contract.product)) return null
  const months = listedMonths(date)
  const { month = months[0] } = contract
  const whose = contract.month ? `此合約的月份是 ${month}，` : '現貨月的'
  return `掛牌月份為 ${list(months)}。${whose}最後交易日是 ${longDate(lastTradingDayOf(month))}，即該月最後一個營業日之前的營業日。`
}

const RULES: Readonly<Record<Topic, (state: InstrumentState, date: IsoDate) => string | null>> = {
  prices,
  charges,
  orders: ({ terms: { lot, rules } }) =>
    `每手 ${count(lot)} 股，須為整手，最多 ${count(rules.maxLots)} 手。每個價格最多可有 ${orderCount(rules.queueCap)}輪候。競價時段${rules.marketMakersInAuctions ? '接受' : '不接受'}莊家盤。`,
  'pre-opening': preOpening,
  continuous,
  'short-selling': shortSelling,
  vcm,
  closing,
  'manual-trades': () =>
    `凡接受買賣盤的時段均可申報；開市前達成的交易須在 ${formatMinute(PRE_OPENING_DEADLINE)} 前申報。對方經紀可以反駁。`,
  halts: ({ terms: { call } }) =>
    call
      ? `${call.underlying} 的成交價或收市價等於或${call.bull ? '低於' : '高於'} ${formatPrice(call.price)} 時即被收回。`
      : '停牌的產品不接受買賣盤或交易申報。',
  'futures-day': futuresDay,
  'contract-months': contractMonths,
  cop: ({ terms }) =>
    terms.inPos
      ? '擬定開市價（COP）按六條規則釐定，每收到買賣盤便重新計算。未配對的競價盤會轉為限價盤，並保留原有的時間次序。'
      : null,
  'after-hours': ({ hours }) =>
    hours.spans.some(({ phase }) => phase === 'after-hours')
      ? `以現貨月日間最後成交價為基準，買盤最多可高 ${AFTER_HOURS_PERCENT}%，賣盤最多可低 ${AFTER_HOURS_PERCENT}%。`
      : null,
  settlement: ({ terms }) =>
    terms.contract?.product === 'VHS'
      ? '取最後半小時內每分鐘讀數的平均值，向下調整至兩位小數。'
      : '指數及股票期貨按每五分鐘的讀數連同收市數值的平均值結算。',
  weather: ({ terms }) =>
    terms.rules.tradesInSevereWeather
      ? null
      : `${names.signal['typhoon-8']}或黑色暴雨警告會令開市延遲。交易期間發出八號信號，15 分鐘後即停止交易。`,
}

export const rulesInForce: Catalogue['rulesInForce'] = {
  title: '適用規則',
  subject: (code: string, date: string, timetable: string): string => `${code}，${date}，${timetable}`,
  assumed: '假設',
  topics: {
    prices: '價格',
    orders: '買賣盤',
    'pre-opening': '開市前時段',
    continuous: '持續交易時段',
    'short-selling': '賣空',
    vcm: '市調機制',
    closing: '收市',
    'manual-trades': '人手交易',
    halts: '停止交易',
    charges: '費用',
    weather: '天氣',
    'futures-day': '時間及買賣盤',
    'contract-months': '合約月份',
    cop: '擬定開市價',
    'after-hours': '收市後交易',
    settlement: '最後結算',
  },
  describe: (topic: Topic, state: InstrumentState, date: IsoDate): string | null => RULES[topic](state, date),
  notApplying: (topic: Topic): string => (topic === 'weather' ? '惡劣天氣下市場照常交易。' : '當日不適用於此產品。'),
  partDay: '部分時段停市',
  thisDate: '當日情況',
  latestChange: '最近修訂',
  since: (date: string, change: string, basis: string): string => `${date} 起：${change}依據：${basis}。`,
}
