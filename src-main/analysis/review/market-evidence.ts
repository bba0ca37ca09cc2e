import type { IsoDate } from '#shared/market/date'
import { greatestDivisor } from '#shared/market/divisor'
import type { Instrument } from '#shared/market/instrument'
import type { Price } from '#shared/market/price'
import { PRICE_KINDS } from '#shared/market/price-source'
import type { Period } from '#shared/market/time'
import type { AuctionStage, Certainty, MissingFact } from '#shared/protocol/order-review'
import { tradablePrices } from '../../market-data/adjustment'
import { type DayPrices, hasTrades, isDaily } from '../../market-data/day-prices'
import { type AuctionEvidence, auctionEvidence } from './auction-evidence'
import { TradeIndex } from './trade-index'
import { assumedInstrument, TradingDay } from './trading-day'

/** Most board lots are a multiple of this. */
const COMMON_LOT: number = 100
/** With fewer distinct volumes, their common divisor may be a coincidence. */
const VOLUMES_TO_TELL_LOT: number = 50

const COVERAGE_ORDER: readonly Certainty[] = ['certain', 'inferred', 'unknown']

/** Only board lots trade on the book, so every volume is a multiple of the lot. */
function lotFrom(indexes: readonly TradeIndex[]): { readonly lot: number; readonly isKnown: boolean } {
  const volumes = new Set(indexes.find(({ prices }) => !isDaily(prices))?.bars.map(({ volume }) => volume ?? 0))
  const divisor = [...volumes].reduce(greatestDivisor, 0)
  if (divisor > 1 && volumes.size >= VOLUMES_TO_TELL_LOT) return { lot: divisor, isKnown: true }
  return { lot: divisor === 1 ? COMMON_LOT : greatestDivisor(divisor, COMMON_LOT), isKnown: false }
}

/** Vendors report a missing day as a day with zero volume. */
function isUsable(prices: DayPrices): boolean {
  return !prices.adjusted && !(isDaily(prices) && !prices.bars.some(hasTrades))
}

/** All that the sources show of one security on one day. */
export class MarketEvidence {
  readonly day: TradingDay
  readonly listed: boolean
  /** The most detailed source comes first. */
  readonly indexes: readonly TradeIndex[]
  readonly auctions: Readonly<Record<AuctionStage, AuctionEvidence | null>>
  /** The reference price that breaks ties in each auction, if a capture gives it. */
  readonly references: Readonly<Record<AuctionStage, Price | null>>
  /** The board lot, or its likeliest value. */
  readonly lot: number
  readonly isLotKnown: boolean
  /** Whether a price is on the spread table of any class that the security may be of. */
  readonly isTradable: (price: Price) => boolean
  /** The data to ask the user for when the prices give no evidence. */
  readonly lacking: MissingFact

  constructor(code: string, date: IsoDate, sources: readonly DayPrices[], fromList?: Instrument) {
    const usable = sources
      .filter(isUsable)
      .sort((a, b) => PRICE_KINDS.indexOf(a.source.kind) - PRICE_KINDS.indexOf(b.source.kind))
    const feed = usable.find(({ instrument }) => instrument)
    const instrument = feed?.instrument ?? fromList
    const previousClose = usable.find((each) => each.previousClose !== null)?.previousClose ?? null
    this.listed = instrument !== undefined
    this.day = new TradingDay({ ...(instrument ?? assumedInstrument(code)), previousClose }, date)
    this.indexes = usable.map((prices) => new TradeIndex(prices, this.day))
    this.auctions = {
      'opening-auction': auctionEvidence('opening-auction', this.indexes, this.day),
      'closing-auction': auctionEvidence('closing-auction', this.indexes, this.day),
    }
    this.references = { 'opening-auction': feed?.previousClose ?? null, 'closing-auction': feed?.reference ?? null }
    const { lot, isKnown } = instrument ? { lot: instrument.lot, isKnown: true } : lotFrom(this.indexes)
    this.lot = lot
    this.isLotKnown = isKnown
    this.isTradable = tradablePrices(date)
    const isAdjusted = sources.some(({ adjusted }) => adjusted)
    this.lacking = usable.length > 0 ? 'more-prices' : isAdjusted ? 'unadjusted-prices' : 'prices'
  }

  /** The most detailed source among those that best cover a period. */
  covering(period: Period): { readonly index: TradeIndex; readonly coverage: Certainty } | null {
    let best: ReturnType<MarketEvidence['covering']> = null
    for (const index of this.indexes) {
      const coverage = index.coverage(period)
      if (!best || COVERAGE_ORDER.indexOf(coverage) < COVERAGE_ORDER.indexOf(best.coverage)) best = { index, coverage }
    }
    return best
  }

  /** The time within which an auction matched. */
  matchTime(stage: AuctionStage): Period | null {
    return this.auctions[stage]?.at ?? this.day.auctions[stage]?.match ?? null
  }
}
