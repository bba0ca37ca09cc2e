import { formatPrice, parsePrice } from '#shared/market/price'
import { refusalReason } from '#shared/market/refusal'
import { parseTime } from '#shared/market/time'
import { dayRulesOf } from '#shared/rules/day-rules'
import { priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { readScenario } from '../adapters/scenario/scenario-file'
import { Exchange } from '../engine/exchange'

const TYPES = { AO: 'at-auction', ALO: 'at-auction-limit', LO: 'limit', ELO: 'enhanced-limit', SLO: 'special-limit' }

export const HARBOUR = { code: '00101', class: 'equity', lot: 100, previousClose: '10.00' }

export function scenarioOf(fields = {}) {
  const scenario = { format: 1, date: '2020-12-21', pin: { match: '09:21' }, instruments: [HARBOUR], ...fields }
  return readScenario({ name: 'test.json', bytes: Buffer.from(JSON.stringify(scenario)) })
}

/** `A buy 100 ALO 10.00 exempt`: id, side, quantity, type, then any price and flags. */
export function orderOf(line: string, code = '00101') {
  const [id, side, qty, type, ...rest] = line.split(' ')
  const price = rest.find((word) => /^\d/.test(word))
  const flags = Object.fromEntries(rest.filter((word) => word !== price).map((flag) => [flag, true]))
  return {
    do: 'new',
    id,
    code,
    broker: `b${id}`,
    side,
    type: TYPES[type],
    qty: Number(qty),
    price: price ? parsePrice(price) : null,
    ...flags,
  }
}

function describeEvent(event) {
  switch (event.event) {
    case 'accepted':
      return `accepted ${event.order.id}`
    case 'refused':
      return `refused ${event.command.id ?? event.command.do} ${refusalReason(event.refusal)}`
    case 'amended':
      return `amended ${event.id} ${event.keptPlace ? 'in place' : 'to the back'}`
    case 'cancelled':
      return `cancelled ${event.id} ${event.why.cause}`
    case 'trade':
      return `${event.buy} buys ${event.qty} from ${event.sell} at ${formatPrice(event.price)} ${event.flag}`.trim()
    case 'indicative':
      return event.indicative ? `IEP ${formatPrice(event.indicative.price)}` : 'no IEP'
    case 'phase':
      return event.phase
    default:
      return event.event
  }
}

/** An exchange driven in a dealer's shorthand. Every method returns the complete list of events that it caused. */
export class TestMarket {
  readonly events = []
  readonly exchange: Exchange

  constructor(fields = {}) {
    const { day, instruments } = scenarioOf(fields)
    this.exchange = new Exchange(dayRulesOf(day, instruments), (event) => this.events.push(event))
  }

  get listing() {
    return [...this.exchange.listings.values()][0]
  }

  /** The sentence for the latest refusal or cancellation. */
  get said() {
    const event = this.events.findLast(({ refusal, why }) => refusal ?? why)
    const format = priceFormat(this.exchange.listings.get(event.code)?.terms)
    return event.refusal ? text.refusal(event.refusal, format) : text.cancellation(event.why, format)
  }

  book(side) {
    return this.listing.book[side].orders().map(({ id, remaining }) => `${id} ${remaining}`)
  }

  at(time: string) {
    return this.eventsCausedBy(() => this.exchange.advanceTo(parseTime(time)))
  }

  send(...commands) {
    return this.eventsCausedBy(() => {
      for (const each of commands)
        this.exchange.apply(typeof each === 'string' ? orderOf(each, this.listing.code) : each)
    })
  }

  amend(id: string, { price, qty }: { price?: string; qty?: number }) {
    return this.send({ do: 'amend', id, qty, price: price && parsePrice(price) })
  }

  private eventsCausedBy(act) {
    const before = this.events.length
    act()
    return this.events.slice(before).map(describeEvent)
  }
}

export function marketAt(time: string, fields = {}) {
  const market = new TestMarket(fields)
  market.at(time)
  return market
}
