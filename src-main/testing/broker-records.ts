import { averagePrice } from '#shared/market/money'
import { formatPrice } from '#shared/market/price'
import { clock, formatSecond, formatTime, MINUTE } from '#shared/market/time'

const TICK_TYPES = {
  '': 'AUTO_MATCH',
  Y: 'INTER_AUTO_MATCH',
  U: 'AUCTION',
  M: 'NON_AUTO_MATCH',
  X: 'INTER_NON_AUTO_MATCH',
  P: 'LATE',
}
const OPEN = clock(9, 30)

export function isOnBook({ flag }) {
  return ['', 'Y', 'U'].includes(flag)
}

export function stageOf({ flag, at }) {
  return flag !== 'U' ? 'continuous' : at < OPEN ? 'opening-auction' : 'closing-auction'
}

/** The true outcome of each order of a simulated day, and every trade. */
export function truthOf(recording) {
  const [orders, trades, closes] = [new Map(), [], new Map()]
  const enter = (at, command, refusal = null) =>
    orders.set(command.id, { ...command, at, refusal, fills: [], amendments: [], end: null })
  for (const event of recording.entries.flatMap(({ events }) => events)) {
    if (event.event === 'accepted') enter(event.at, event.order)
    if (event.event === 'refused' && event.command.do === 'new') enter(event.at, event.command, event.refusal)
    if (event.event === 'amended')
      orders.get(event.id).amendments.push({ at: event.at, price: event.price ?? undefined, qty: event.qty })
    if (event.event === 'cancelled') orders.get(event.id).end = { at: event.at, cause: event.why.cause }
    if (event.event === 'close') closes.set(event.code, event.price)
    if (event.event === 'trade') trades.push(event)
    if (event.event === 'trade' && isOnBook(event))
      for (const id of [event.buy, event.sell]) orders.get(id).fills.push(event)
  }
  return { orders: [...orders.values()], trades, closes, date: recording.rules.day.date, terms: recording.rules.terms }
}

/** Levels of detail in back-office records, from everything down to one line per order with times to the minute. */
export const RECORDS = {
  full: { resolution: 1, fillRows: true, cancelTimes: true },
  blotter: { resolution: 1000, fillRows: false, cancelTimes: true },
  bare: { resolution: MINUTE, fillRows: false, cancelTimes: false },
}

/** One order as its broker would have recorded it. */
export function recordOf(order, date, { resolution, fillRows, cancelTimes }) {
  const cut = (at) => at - (at % resolution)
  const { id, code, broker, side, type, price, qty, fills, end, refusal } = order
  const expired = ['end-of-day', 'auction-unmatched'].includes(end?.cause)
  const status = refusal ? 'rejected' : !end ? 'filled' : expired ? 'expired' : 'cancelled'
  const outcome = {
    status,
    filled: fills.reduce((sum, fill) => sum + fill.qty, 0),
    averagePrice: fills.length > 0 ? formatPrice(averagePrice(fills)) : null,
    fills: fillRows ? fills.map((fill) => ({ at: cut(fill.at), price: fill.price, qty: fill.qty })) : [],
    rejectText: null,
    cancelledAt: status === 'cancelled' && cancelTimes ? cut(end.at) : null,
  }
  const amendments = order.amendments.map((each) => ({ ...each, at: cut(each.at) }))
  const times = { receivedAt: null, sentAt: cut(order.at), timeResolution: resolution }
  return {
    id,
    line: 0,
    date,
    code,
    broker,
    account: null,
    side,
    type,
    price,
    qty,
    ...times,
    amendments,
    fillOnly: false,
    outcome,
  }
}

function ohlc(trades) {
  const prices = trades.map(({ price }) => price)
  const range = [
    prices[0],
    prices.reduce((a, b) => Math.max(a, b)),
    prices.reduce((a, b) => Math.min(a, b)),
    prices.at(-1),
  ]
  return { range, volume: trades.reduce((sum, { qty }) => sum + qty, 0) }
}

function ticks({ trades, date }, time = formatSecond) {
  const rows = trades.map(
    ({ code, at, price, qty, flag }) =>
      `HK.${code},${date} ${time(at)},${formatPrice(price)},${qty},${TICK_TYPES[flag]}`,
  )
  return ['code,time,price,volume,type', ...rows]
}

/** As Futu has them: stamped at their end, with the auctions in the first and the last, and a bar for every minute. */
function bars({ trades, date, terms }, close) {
  const stamps = []
  for (let at = OPEN; at <= close; at += MINUTE) if (at <= clock(12, 0) || at > clock(13, 0)) stamps.push(at)
  const rows = terms.flatMap(({ code, previousClose }) => {
    const byStamp = new Map(stamps.map((at) => [at, []]))
    for (const trade of trades.filter((each) => each.code === code && isOnBook(each)))
      byStamp.get(Math.min(close, Math.max(OPEN, trade.at - (trade.at % MINUTE) + MINUTE))).push(trade)
    let last = previousClose
    return stamps.map((at) => {
      const { range, volume } =
        byStamp.get(at).length > 0 ? ohlc(byStamp.get(at)) : { range: Array(4).fill(last), volume: 0 }
      const row = [
        `HK.${code}`,
        `${date} ${formatSecond(at)}`,
        ...range.map((price) => formatPrice(price)),
        volume,
        formatPrice(last),
      ]
      last = range[3]
      return row.join()
    })
  })
  return ['code,time_key,open,high,low,close,volume,last_close', ...rows]
}

/** As Yahoo has them, with the official close. */
function daily({ trades, date, terms, closes }) {
  const rows = terms.flatMap(({ code }) => {
    const own = trades.filter((each) => each.code === code && isOnBook(each))
    if (own.length === 0) return []
    const { range, volume } = ohlc(own)
    return [code, date, ...[...range.slice(0, 3), closes.get(code)].map((price) => formatPrice(price)), volume].join()
  })
  return ['Symbol,Date,Open,High,Low,Close,Volume', ...rows]
}

/** The day's published prices in each form, as files. */
export function priceFilesOf(truth, close = clock(16, 0)) {
  const files = {
    ticks: ticks(truth),
    'exact ticks': ticks(truth, formatTime),
    bars: bars(truth, close),
    daily: daily(truth),
  }
  return Object.entries(files).map(([name, lines]) => ({ name, bytes: Buffer.from(lines.join('\n')) }))
}
