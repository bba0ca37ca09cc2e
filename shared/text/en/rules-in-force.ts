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
import { count } from '../format/numbers'
import { list, longDate } from './grammar'
import * as names from './names'
import { preview } from './trading-panels'

function period({ from, to }: Period): string {
  return `${formatMinute(from)}–${formatMinute(to)}`
}

function prices({ terms, nominal }: InstrumentState): string {
  const { spreadTable, priceMultiple } = terms.rules
  const here = nominal === null ? '' : `, which is ${formatPrice(spreadsOf(terms).spreadAt(nominal))} at this price`
  return `Spread table ${spreadTable}${here}. A price at ${priceMultiple} times the nominal price or 1/${priceMultiple} of it, or beyond, is refused.`
}

function preOpening({ terms: { rules } }: InstrumentState): string | null {
  if (rules.preOpening === 'none') return null
  return rules.preOpening === 'fixed'
    ? 'Orders from 09:00; only at-auction orders, and no cancelling, from 09:15; the match at 09:20. No price limits.'
    : `Orders from 09:00 within ${rules.posLimitPercent}% of the previous close. From 09:15 no cancelling, and no buy above or sell below the best bid and ask of that moment. The match is at random from 09:20 to 09:22.`
}

function continuous({ terms: { rules } }: InstrumentState): string {
  const wider = rules.quotationPercent > 0 ? ` or ${rules.quotationPercent}%, whichever is wider,` : ''
  return `Orders match by price, then by time. Enhanced and special limit orders reach ${REACH_SPREADS + 1} price queues. An order may rest up to ${QUOTATION_SPREADS} spreads${wider} behind the best price.`
}

function shortSelling({ terms }: InstrumentState): string | null {
  if (!terms.shortSell) return null
  const { shortSellInPos, shortSellInCas, shortSellFloor } = terms.rules
  const floor = (name: string): string => (shortSellFloor ? ` at or above the ${name}` : '')
  const places = [
    terms.inPos && shortSellInPos && `before the open${floor('previous close')}`,
    `in continuous trading${floor('best ask')}`,
    terms.inCas && shortSellInCas && `in the closing auction${floor('reference price')}`,
  ]
  return `Allowed ${list(places.filter((place) => place !== false))}.${shortSellFloor ? '' : ' There is no price floor.'}`
}

function vcm({ terms, hours }: InstrumentState): string | null {
  if (terms.vcmPercent === null || hours.watches.length === 0) return null
  const repeats = terms.rules.vcmRepeats
    ? 'It can trigger more than once.'
    : 'It triggers at most once in the morning and once in the afternoon.'
  return `A fill more than ${terms.vcmPercent ? `${terms.vcmPercent}%` : "its tier's percentage"} from the last trade five minutes earlier starts a five-minute cooling-off. Monitored ${list(hours.watches.map(period))}. ${repeats}`
}

function closing({ terms }: InstrumentState): string {
  const median = 'median of five nominal prices over the last minute of trading'
  if (!terms.inCas) return `No closing auction: the closing price is the ${median}.`
  return `The reference price is the ${median}. The closing auction takes orders within ${CAS_LIMIT_PERCENT}% of it, then only between the best bid and ask, and matches at random in its last two minutes.`
}

export function chargeRate(rate: ChargeRate): string {
  if ('dollars' in rate) return `HK$${rate.dollars}`
  return `${rate.percent}%${rate.bounds ? ` (HK$${rate.bounds[0]} to HK$${rate.bounds[1]})` : ''}`
}

function charges({ terms }: InstrumentState, date: IsoDate): string {
  const rates = chargeRatesOn(date, terms.class).map(
    ([name, rate]) => `${preview.chargeNames[name]} ${chargeRate(rate)}`,
  )
  return `On each side of a trade: ${rates.join('; ')}.`
}

function futuresDay({ hours: { spans } }: InstrumentState): string {
  const trading = spans.flatMap(({ phase, start }, index) =>
    isTrading(phase) ? period({ from: start, to: spans[index + 1]?.start ?? start }) : [],
  )
  return `Trades ${list(trading) || 'at no time today'}. A limit order trades through any depth, in any whole number of contracts.`
}

function contractMonths({ terms: { contract } }: InstrumentState, date: IsoDate): string | null {
  if (!contract || !PRODUCTS_WITH_MONTHS.includes(contract.product)) return null
  const months = listedMonths(date)
  const { month = months[0] } = contract
  const whose = contract.month ? `This contract is for ${month}, and its` : "The spot month's"
  return `Listed: ${list(months)}. ${whose} last trading day is ${longDate(lastTradingDayOf(month))}, the second-last business day of the month.`
}

/** Each gives null where its topic does not apply to the instrument, so that its assumptions are not shown either. */
const RULES: Readonly<Record<Topic, (state: InstrumentState, date: IsoDate) => string | null>> = {
  prices,
  charges,
  orders: ({ terms: { lot, rules } }) =>
    `Whole lots of ${count(lot)}, up to ${count(rules.maxLots)} lots. A price queue holds ${count(rules.queueCap)} orders. The auctions ${rules.marketMakersInAuctions ? 'take' : 'refuse'} market makers' orders.`,
  'pre-opening': preOpening,
  continuous,
  'short-selling': shortSelling,
  vcm,
  closing,
  'manual-trades': () =>
    `They can be reported whenever orders are accepted. A trade made before the open must be reported before ${formatMinute(PRE_OPENING_DEADLINE)}. The other broker may reject a report.`,
  halts: ({ terms: { call } }) =>
    call
      ? `Called when ${call.underlying} trades or closes at or ${call.bull ? 'below' : 'above'} ${formatPrice(call.price)}.`
      : 'A suspended instrument takes no orders or reports.',
  'futures-day': futuresDay,
  'contract-months': contractMonths,
  cop: ({ terms }) =>
    terms.inPos
      ? 'Six rules choose the COP, which is recalculated on every order. Unmatched auction orders become limit orders and keep their time.'
      : null,
  'after-hours': ({ hours }) =>
    hours.spans.some(({ phase }) => phase === 'after-hours')
      ? `No buy more than ${AFTER_HOURS_PERCENT}% above the spot month's last trade of the day, and no sell more than ${AFTER_HOURS_PERCENT}% below it.`
      : null,
  settlement: ({ terms }) =>
    terms.contract?.product === 'VHS'
      ? 'The mean of one-minute readings over the last half hour, rounded down to two decimals.'
      : 'Index and stock futures settle at the mean of the five-minute readings and the closing value.',
  weather: ({ terms }) =>
    terms.rules.tradesInSevereWeather
      ? null
      : `${names.signal['typhoon-8']} or a black rainstorm delays the start. Signal 8 during the day stops trading 15 minutes later.`,
}

export const rulesInForce = {
  title: 'Rules in force',
  subject: (code: string, date: string, timetable: string): string =>
    `for ${code} on ${date} (${timetable.toLowerCase()})`,
  assumed: 'Assumed',
  topics: {
    prices: 'Prices',
    orders: 'Orders',
    'pre-opening': 'Pre-opening',
    continuous: 'Continuous trading',
    'short-selling': 'Short selling',
    vcm: 'Volatility control',
    closing: 'Closing',
    'manual-trades': 'Manual trades',
    halts: 'Halts',
    charges: 'Charges',
    weather: 'Weather',
    'futures-day': 'Hours and orders',
    'contract-months': 'Contract months',
    cop: 'Opening price',
    'after-hours': 'After-hours',
    settlement: 'Final settlement',
  } satisfies Record<Topic, string>,
  describe: (topic: Topic, state: InstrumentState, date: IsoDate): string | null => RULES[topic](state, date),
  notApplying: (topic: Topic): string =>
    topic === 'weather'
      ? 'The market trades as usual in severe weather.'
      : 'Does not apply to this instrument on this date.',
  partDay: 'Part day',
  thisDate: 'This date',
  latestChange: 'Latest change',
  since: (date: string, change: string, basis: string): string => `From ${date}: ${change} Basis: ${basis}.`,
}
