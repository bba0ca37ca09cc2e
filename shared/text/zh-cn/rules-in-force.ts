// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.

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
import { preview } from './desk'
import { list, longDate, orderCount } from './grammar'
import * as names from './names'

function period({ from, to }: Period): string {
  return `${formatMinute(from)}–${formatMinute(to)}`
}

function prices({ terms, nominal }: InstrumentState): string {
  const { spreadTable, priceMultiple } = terms.rules
  const here = nominal === null ? '' : `，现价的价位为 ${formatPrice(spreadsOf(terms).spreadAt(nominal))}`
  return `采用价位表 ${spreadTable}${here}。价格如达按盘价的 ${priceMultiple} 倍或以上，或 1/${priceMultiple} 或以下，会被拒绝。`
}

function preOpening({ terms: { rules } }: InstrumentState): string | null {
  if (rules.preOpening === 'none') return null
  return rules.preOpening === 'fixed'
    ? '09:00 起接受买卖盘；09:15 起只接受竞价盘，且不可取消；09:20 对盘。不设价格限制。'
    : `09:00 起接受买卖盘，价格限于上日收市价上下 ${rules.posLimitPercent}%。09:15 起不可取消，并以当时最佳买卖价构成的范围为限：买盘不得高于上限，卖盘不得低于下限。09:20 至 09:22 之间随机对盘。`
}

function continuous({ terms: { rules } }: InstrumentState): string {
  const wider = rules.quotationPercent > 0 ? `或 ${rules.quotationPercent}%（以较宽者为准）` : ''
  return `先按价格，再按时间排序。增强限价盘及特别限价盘最多可与 ${REACH_SPREADS + 1} 条轮候队伍配对。挂盘价最多可落后最佳价格 ${QUOTATION_SPREADS} 个价位${wider}。`
}

function shortSelling({ terms }: InstrumentState): string | null {
  if (!terms.shortSell) return null
  const { shortSellInPos, shortSellInCas, shortSellFloor } = terms.rules
  const floor = (name: string): string => (shortSellFloor ? `（不低于${name}）` : '')
  const places = [
    terms.inPos && shortSellInPos && `开市前时段${floor('上日收市价')}`,
    `持续交易时段${floor('最佳卖出价')}`,
    terms.inCas && shortSellInCas && `收市竞价交易时段${floor('参考价')}`,
  ]
  return `可在${list(places.filter((place) => place !== false))}卖空。${shortSellFloor ? '' : '不设价格下限。'}`
}

function vcm({ terms, hours }: InstrumentState): string | null {
  if (terms.vcmPercent === null || hours.watches.length === 0) return null
  const repeats = terms.rules.vcmRepeats ? '触发次数不限。' : '早市及午市各限触发一次。'
  return `成交价如偏离五分钟前的成交价超过${terms.vcmPercent ? ` ${terms.vcmPercent}%` : '所属级别的百分比'}，即触发五分钟冷静期。监测时间为 ${list(hours.watches.map(period))}。${repeats}`
}

function closing({ terms }: InstrumentState): string {
  const median = '最后一分钟交易内五个按盘价的中位数'
  if (!terms.inCas) return `不设收市竞价：收市价是${median}。`
  return `参考价是${median}。收市竞价先接受参考价上下 ${CAS_LIMIT_PERCENT}% 以内的买卖盘，其后只限最佳买卖价之间，并在最后两分钟内随机对盘。`
}

function chargeRate(rate: ChargeRate): string {
  if ('dollars' in rate) return `${rate.dollars} 港元`
  return `${rate.percent}%${rate.bounds ? `（${rate.bounds[0]} 至 ${rate.bounds[1]} 港元）` : ''}`
}

function charges({ terms }: InstrumentState, date: IsoDate): string {
  const rates = chargeRatesOn(date, terms.class).map(
    ([name, rate]) => `${preview.chargeNames[name]} ${chargeRate(rate)}`,
  )
  return `每宗交易买卖双方各付：${rates.join('；')}。`
}

function futuresDay({ hours: { spans } }: InstrumentState): string {
  const trading = spans.flatMap(({ phase, start }, index) =>
    isTrading(phase) ? period({ from: start, to: spans[index + 1]?.start ?? start }) : [],
  )
  return `${trading.length > 0 ? `交易时间为 ${list(trading)}` : '今日不设交易'}。限价盘可跨越任何数目的价位成交，张数可为任何整数。`
}

function contractMonths({ terms: { contract } }: InstrumentState, date: IsoDate): string | null {
  if (!contract || !PRODUCTS_WITH_MONTHS.includes(contract.product)) return null
  const months = listedMonths(date)
  const { month = months[0] } = contract
  const whose = contract.month ? `此合约的月份是 ${month}，` : '现货月的'
  return `挂牌月份为 ${list(months)}。${whose}最后交易日是 ${longDate(lastTradingDayOf(month))}，即该月最后一个营业日之前的营业日。`
}

const RULES: Readonly<Record<Topic, (standing: InstrumentState, date: IsoDate) => string | null>> = {
  prices,
  charges,
  orders: ({ terms: { lot, rules } }) =>
    `每手 ${count(lot)} 股，须为整手，最多 ${count(rules.maxLots)} 手。每个价格最多可有 ${orderCount(rules.queueCap)}轮候。竞价时段${rules.marketMakersInAuctions ? '接受' : '不接受'}庄家盘。`,
  'pre-opening': preOpening,
  continuous,
  'short-selling': shortSelling,
  vcm,
  closing,
  'manual-trades': () =>
    `凡接受买卖盘的时段均可申报；开市前达成的交易须在 ${formatMinute(PRE_OPENING_DEADLINE)} 前申报。对方经纪可以反驳。`,
  halts: ({ terms: { call } }) =>
    call
      ? `${call.underlying} 的成交价或收市价等于或${call.bull ? '低于' : '高于'} ${formatPrice(call.price)} 时即被收回。`
      : '停牌的产品不接受买卖盘或交易申报。',
  'futures-day': futuresDay,
  'contract-months': contractMonths,
  cop: ({ terms }) =>
    terms.inPos
      ? '拟定开市价（COP）按六条规则厘定，每收到买卖盘便重新计算。未配对的竞价盘会转为限价盘，并保留原有的时间次序。'
      : null,
  'after-hours': ({ hours }) =>
    hours.spans.some(({ phase }) => phase === 'after-hours')
      ? `以现货月日间最后成交价为基准，买盘最多可高 ${AFTER_HOURS_PERCENT}%，卖盘最多可低 ${AFTER_HOURS_PERCENT}%。`
      : null,
  settlement: ({ terms }) =>
    terms.contract?.product === 'VHS'
      ? '取最后半小时内每分钟读数的平均值，向下调整至两位小数。'
      : '指数及股票期货按每五分钟的读数连同收市数值的平均值结算。',
  weather: ({ terms }) =>
    terms.rules.tradesInSevereWeather
      ? null
      : `${names.signal['typhoon-8']}或黑色暴雨警告会令开市延迟。交易期间发出八号信号，15 分钟后即停止交易。`,
}

export const rulesInForce: Catalogue['rulesInForce'] = {
  title: '适用规则',
  subject: (code: string, date: string, timetable: string): string => `${code}，${date}，${timetable}`,
  assumed: '假设',
  topics: {
    prices: '价格',
    orders: '买卖盘',
    'pre-opening': '开市前时段',
    continuous: '持续交易时段',
    'short-selling': '卖空',
    vcm: '市调机制',
    closing: '收市',
    'manual-trades': '人手交易',
    halts: '停止交易',
    charges: '费用',
    weather: '天气',
    'futures-day': '时间及买卖盘',
    'contract-months': '合约月份',
    cop: '拟定开市价',
    'after-hours': '收市后交易',
    settlement: '最后结算',
  },
  describe: (topic: Topic, standing: InstrumentState, date: IsoDate): string | null => RULES[topic](standing, date),
  notApplying: (topic: Topic): string => (topic === 'weather' ? '恶劣天气下市场照常交易。' : '当日不适用于此产品。'),
  partDay: '部分时段停市',
  thisDate: '当日情况',
  latestChange: '最近修订',
  since: (date: string, change: string, basis: string): string => `${date} 起：${change}依据：${basis}。`,
}
