import { present } from '#shared/market/assert'
import type { ManualTrade } from '#shared/market/commands'
import type { Trade } from '#shared/market/events'
import type { Refusal } from '#shared/market/refusal'
import { checkManualTrade, checkTradeRejection, manualFlag, type Reported } from '#shared/rules/manual-trades'
import { auctionIn } from '#shared/rules/permissions'
import type { Listing } from './listing'

export interface ManualRecord extends Reported {
  readonly trade: Trade
  readonly report: ManualTrade
  readonly rejected: boolean
}

/** The day's reported trades. They add to turnover and set no price. */
export class ManualTrades {
  readonly records: Map<string, ManualRecord> = new Map()

  has(id: string): boolean {
    return this.records.size > 0 && this.records.has(id)
  }

  report(listing: Listing, report: ManualTrade): Refusal | null {
    const { now } = listing.context
    const refusal = checkManualTrade(report, now, listing)
    if (refusal) return refusal
    const { id, code, price, qty, buyer, seller } = report
    const trade = { at: now, code, price, qty, buy: id, sell: id, buyer, seller, flag: manualFlag(report, now) }
    listing.context.emit({ event: 'trade', ...trade })
    return null
  }

  reject(listing: Listing | undefined, id: string): Refusal | null {
    const record = this.records.get(id)
    if (!listing || !record || record.rejected) return { cause: 'unknown-trade', id }
    const refusal = checkTradeRejection(record, listing)
    if (refusal) return refusal
    listing.context.emit({ event: 'trade-rejected', at: listing.context.now, code: listing.code, trade: record.trade })
    return null
  }

  add({ phase }: Listing, trade: Trade, report: ManualTrade): void {
    const betweenTwoBrokers = report.buyer !== report.seller
    this.records.set(report.id, {
      trade,
      report,
      betweenTwoBrokers,
      inCas: auctionIn(phase) === 'cas',
      rejected: false,
    })
  }

  markRejected(id: string): void {
    this.records.set(id, { ...present(this.records.get(id), 'the trade'), rejected: true })
  }
}
