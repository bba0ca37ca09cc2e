import { isManual, type MarketEvent, type Refused, type Trade } from '#shared/market/events'
import { opposite, SIDES } from '#shared/market/order'
import type { Time } from '#shared/market/time'
import type { Notice, OrderEvent } from '#shared/protocol/views'
import type { MarketState } from '../../engine/market-state'
import type { Order } from '../../engine/order'
import type { ExecutionReport, OrderState } from '../desk/execution-report'

/** Where the exchange sends a broker's reports. Undefined for a broker that has no terminal, such as a simulated trader. */
export type Recipients = (broker: string) => { apply(report: ExecutionReport): void } | undefined

function stateOf(order: Order): OrderState {
  const { id, code, account, side, type, price, qty, filled, allOrNothing, exempt, marketMaker, validity } = order
  const { enteredAt, status, refusal, cancellation, converted } = order
  const instruction = { side, type, price, qty, allOrNothing, exempt, marketMaker, validity }
  return {
    id,
    code,
    account,
    ...instruction,
    filled,
    enteredAt,
    status,
    refusal,
    cancellation,
    converted,
    outlook: null,
  }
}

/** The simulated exchange's side of the line to its brokers. It turns each event into their execution reports. */
export class ExchangeReports {
  constructor(
    private readonly market: MarketState,
    private readonly to: Recipients,
    /** How many trades the instrument has had today, with the one that is being reported. */
    private readonly tradeCount: (code: string) => number,
  ) {}

  /** The market must stand as it did at the event. */
  report(event: MarketEvent): void {
    const { at, code } = event
    switch (event.event) {
      case 'accepted':
        this.reportEntry(event.order.id, event.order.broker, event.order.inactive === true, at)
        break
      case 'amended':
      case 'activated':
        this.reportOrder(event.id, event.event, at)
        break
      case 'cancelled':
        this.reportOrder(event.id, 'cancelled', at, { kind: 'cancelled', at, code, order: event.id, why: event.why })
        break
      case 'converted': {
        const { id, price, atCop } = event
        const notice = { kind: 'converted', at, code, order: id, price, atCop } as const
        this.reportOrder(id, price === null ? 'inactivated' : 'converted', at, notice)
        break
      }
      case 'refused':
        this.reportRefusal(event)
        break
      case 'trade':
        this.reportTrade(event)
        break
      case 'trade-rejected':
        this.notify([event.trade.buyer, event.trade.seller], {
          kind: 'trade-rejected',
          at,
          code,
          order: event.trade.buy,
        })
        break
    }
  }

  private notify(brokers: readonly (string | undefined)[], notice: Notice): void {
    for (const broker of new Set(brokers)) if (broker !== undefined) this.to(broker)?.apply({ kind: 'notice', notice })
  }

  private reportEntry(id: string, broker: string, inactive: boolean, at: Time): void {
    const recipient = this.to(broker)
    const order = recipient && this.market.orders.get(id)
    if (!order) return
    const status = inactive && order.entry.do === 'new' ? 'inactive' : order.status
    recipient.apply({ kind: 'order', order: { ...stateOf(order), status }, event: { what: 'entered', at } })
  }

  private reportOrder(id: string, what: OrderEvent['what'], at: Time, notice?: Notice): void {
    const order = this.market.orders.get(id)
    const recipient = order && this.to(order.broker)
    if (!recipient) return
    recipient.apply({ kind: 'order', order: stateOf(order), event: { what, at } })
    if (notice) recipient.apply({ kind: 'notice', notice })
  }

  private reportRefusal({ at, code, command, refusal }: Refused): void {
    if (!('id' in command)) return
    const { id } = command
    const notice = { kind: 'refused', at, code, order: id, refusal } as const
    if ('broker' in command) {
      if (refusal.cause !== 'duplicate-id') this.reportOrder(id, 'rejected', at)
      this.notify([command.broker], notice)
    } else if (command.do === 'manual-trade') {
      this.notify([command.reporter], notice)
    } else {
      const { trade, report } = this.market.manualTrades.records.get(id) ?? {}
      const counterparties = [trade?.buyer, trade?.seller].filter((broker) => broker !== report?.reporter)
      this.notify([this.market.orders.get(id)?.broker, ...counterparties], notice)
    }
  }

  private reportTrade(trade: Trade): void {
    const { at, code, price, qty, flag } = trade
    const brokers = { buy: trade.buyer, sell: trade.seller }
    for (const side of SIDES) {
      const recipient = this.to(brokers[side])
      if (!recipient) continue
      const id = trade[side]
      const manual = isManual(flag) ? this.market.manualTrades.records.get(id) : undefined
      const order = manual ? undefined : this.market.orders.get(id)
      const isReporter = manual?.report.reporter === brokers[side]
      const fill = {
        // Both sides of a trade share its number. The letter keeps the two fills of a cross apart.
        execId: `${code}-${this.tradeCount(code)}${side === 'buy' ? 'B' : 'S'}`,
        ...{ at, code, order: id, side: order?.side ?? side, price, qty },
        account: isReporter ? manual.report.account : order?.account,
        counterparty: this.market.listing(code).terms.contract ? null : brokers[opposite(side)],
        flag,
        rejectable: manual && !isReporter ? { betweenTwoBrokers: manual.betweenTwoBrokers, inCas: manual.inCas } : null,
      }
      if (order) recipient.apply({ kind: 'order', order: stateOf(order) })
      recipient.apply({ kind: 'fill', fill })
    }
  }
}
