import { asPrice, type Price } from '#shared/market/price'
import type { Random } from '#shared/market/random'
import { SECOND, type Time } from '#shared/market/time'
import type { ReferenceData } from '#shared/rules/reference-data'
import type { Listing } from '../../engine/listing'

/** Moves are counted in hundredths of a basis point, so that a small one is not rounded away. */
const POINT: number = 100
const WHOLE: number = 10_000 * POINT

const OWN_GAP_POINTS: number = 60
const STEP: number = 10 * SECOND
/** About 1.5% over a day's trading. */
const STEP_DEVIATION: number = 3.5 * POINT
/** How far opinion strays from the value early in an auction, at each turn. */
const WHIM_DEVIATION: number = 12 * POINT

/** Sudden news. */
export interface Shock {
  readonly at: Time
  readonly percent: number
}

export interface Valuation {
  /** Call it once a turn. `doubt`, from 0 to 100, is how much opinion may still wander. */
  opinion(now: Time, doubt: number): Price
  /** Takes the market's word for it, so that a day taken up again goes on without a jump. */
  settleAt(price: Price, now: Time): void
}

/** What an instrument is really worth, which no terminal is told, and what its traders think it is worth. */
export class FairValue implements Valuation {
  private readonly base: Price
  private move: number
  private whim: number
  private walkedTo: Time | null = null

  constructor(
    terms: ReferenceData,
    private readonly random: Random,
    marketGapPoints: number,
    private readonly shock: Shock | null,
  ) {
    this.base = terms.previousClose ?? asPrice(random.between(40, 240) * 100)
    this.move = (marketGapPoints + random.bell(OWN_GAP_POINTS)) * POINT
    // Traders lean toward yesterday's close, and learn the overnight move as the auction goes on.
    this.whim = Math.round(-this.move / 3)
  }

  opinion(now: Time, doubt: number): Price {
    this.walkTo(now)
    const memory = 88 + (7 * doubt) / 100
    this.whim = Math.round((this.whim * memory) / 100) + this.random.bell((WHIM_DEVIATION * doubt) / 100)
    return asPrice(Math.round((this.base * (WHOLE + this.move + this.whim + this.newsBy(now))) / WHOLE))
  }

  settleAt(price: Price, now: Time): void {
    this.move = Math.round((price * WHOLE) / this.base) - WHOLE - this.newsBy(now)
    this.whim = 0
  }

  private newsBy(now: Time): number {
    return this.shock && now >= this.shock.at ? this.shock.percent * 100 * POINT : 0
  }

  private walkTo(now: Time): void {
    const steps = Math.floor(now / STEP) - Math.floor((this.walkedTo ?? now) / STEP)
    if (steps > 0) this.move = Math.max(-WHOLE / 2, this.move + this.random.bell(STEP_DEVIATION * Math.sqrt(steps)))
    this.walkedTo = now
  }
}

/**
 * Moves with another instrument, in proportion to that one's distance from `strike`.
 * A mini future has none. A CBBC's is its call price, so it moves far more than its underlying.
 */
export class DerivedValue implements Valuation {
  constructor(
    private readonly terms: ReferenceData,
    private readonly underlying: Listing,
    private readonly strike: number,
    private readonly otherwise: Valuation,
  ) {}

  opinion(now: Time, doubt: number): Price {
    const [own, then, current] = [
      this.terms.previousClose,
      this.underlying.terms.previousClose,
      this.underlying.nominal,
    ]
    if (own === null || then === null || current === null || then === this.strike)
      return this.otherwise.opinion(now, doubt)
    return asPrice(Math.round(own * ((current - this.strike) / (then - this.strike))))
  }

  settleAt(price: Price, now: Time): void {
    this.otherwise.settleAt(price, now)
  }
}
