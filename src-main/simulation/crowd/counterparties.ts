import type { Trade } from '#shared/market/events'
import { after, NEVER, SECOND, type Time } from '#shared/market/time'
import { checkTradeRejection } from '#shared/rules/manual-trades'
import { spreadsFromNominal } from '#shared/rules/price-rules'
import type { Exchange } from '../../engine/exchange'

const TIME_TO_NOTICE: number = 20 * SECOND

/** Simulated brokers reject a manual trade reported against them at a price far from the market. */
export class Counterparties {
  private readonly disputed: { readonly id: string; readonly at: Time }[] = []

  constructor(private readonly exchange: Exchange) {}

  get nextAt(): Time {
    return this.disputed[0]?.at ?? NEVER
  }

  consider({ at, code, price, buy: id }: Trade): void {
    if (spreadsFromNominal(price, this.exchange.listing(code)) !== null)
      this.disputed.push({ id, at: after(at, TIME_TO_NOTICE) })
  }

  forget(): void {
    this.disputed.length = 0
  }

  act(): void {
    const record = this.exchange.manualTrades.records.get(this.disputed.shift()?.id ?? '')
    if (!record || record.rejected || checkTradeRejection(record, this.exchange.listing(record.trade.code))) return
    this.exchange.apply({ do: 'reject-trade', id: record.trade.buy })
  }
}
