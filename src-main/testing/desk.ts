import { parsePlan } from '#shared/market/order-plan'
import { parseTime } from '#shared/market/time'
import { TestHost } from './host'
import { HARBOUR, scenarioOf } from './market'

/** 1,000 shares at market for the close, unless `fields` say otherwise. `plan` is as a dealer would type it. */
export function clientOrder({ plan = 'close', ...fields } = {}) {
  const order = { reference: 'K1', received: 0, code: '00101', side: 'buy', qty: 1000, price: null, ...fields }
  const legs = parsePlan(plan, { qty: order.qty, lot: 100, hasPrice: order.price !== null })
  if (typeof legs === 'string') throw new Error(`${plan}: ${legs}`)
  return { do: 'client-order', clientOrder: { ...order, plan: legs } }
}

export function account(id, { buyingPower = null, orderLimit = null, positionLimit = null, ...fields } = {}) {
  const limits = { HKD: { buyingPower, orderLimit, positionLimit } }
  return { id, name: id, language: 'en', bcan: null, commission: null, restricted: [], limits, ...fields }
}

/** Another broker's order, as a scenario's action. Its type follows from the time. */
export function other(at, side, price, qty, fields = {}) {
  const time = parseTime(at)
  const inAuction = time < parseTime('9:30') || time > parseTime('16:00')
  const type = inAuction ? 'at-auction-limit' : 'limit'
  return { at, do: 'new', id: `${side}${at}-${price}`, code: 101, broker: 7, side, type, price, qty, ...fields }
}

export function deskDay(actions = [], fields = {}) {
  const instruments = [{ ...HARBOUR, shortSell: true }]
  const pin = { match: '9:21', close: '16:09' }
  return scenarioOf({ date: '2026-12-21', pin, start: '8:45', instruments, actions, ...fields })
}

/** A host whose owner deals in client orders. */
export class TestDesk extends TestHost {
  until(time: string) {
    this.wait(parseTime(time) - this.marketHost.live.market.state.now)
    return this
  }

  parent(reference = 'K1') {
    return this.client.clientOrders.get(reference)
  }

  children(reference = 'K1') {
    const { orders } = this.client
    return this.parent(reference).children.map((id) => orders.get(id))
  }
}

export function causeOf(reply) {
  return reply.refusal?.cause ?? reply.fault?.problem.cause ?? reply.outcome
}
