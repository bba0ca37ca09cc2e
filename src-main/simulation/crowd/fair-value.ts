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
/** The standard deviation of the noise added to the estimate at each turn, early in an auction. */
const NOISE_DEVIATION: number = 12 * POINT

/** Sudden news. */
export interface Shock {
  readonly at: Time
  readonly percent: number
}

export interface Valuation {
  /** Call once per turn. `uncertainty`, from 0 to 100, scales the noise in the estimate. */
  estimate(now: Time, uncertainty: number): Price
  /** Resets the value to a market price, so that a resumed day continues without a jump. */
  settleAt(price: Price, now: Time): void
}

/** An instrument's hidden true value, and the traders' noisy estimate of it. */
export class FairValue implements Valuation {
  private readonly base: Price
  private move: number
  private noise: number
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
    this.noise = Math.round(-this.move / 3)
  }

  estimate(now: Time, uncertainty: number): Price {
    this.walkTo(now)
    const memory = 88 + (7 * uncertainty) / 100
    this.noise = Math.round((this.noise * memory) / 100) + this.random.bell((NOISE_DEVIATION * uncertainty) / 100)
    return asPrice(Math.round((this.base * (WHOLE + this.move + this.noise + this.newsBy(now))) / WHOLE))
  }

  settleAt(price: Price, now: Time): void {
    this.move = Math.round((price * WHOLE) / this.base) - WHOLE - this.newsBy(now)
    this.noise = 0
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
 * A value that moves in proportion to another instrument's distance from `strike`. A mini future's strike is zero. A
 * CBBC's strike is its call price, so it moves much more than its underlying.
 */
export class DerivedValue implements Valuation {
  constructor(
    private readonly terms: ReferenceData,
    private readonly underlying: Listing,
    private readonly strike: number,
    private readonly otherwise: Valuation,
  ) {}

  estimate(now: Time, uncertainty: number): Price {
    const [own, then, current] = [
      this.terms.previousClose,
      this.underlying.terms.previousClose,
      this.underlying.nominal,
    ]
    if (own === null || then === null || current === null || then === this.strike)
      return this.otherwise.estimate(now, uncertainty)
    return asPrice(Math.round(own * ((current - this.strike) / (then - this.strike))))
  }

  settleAt(price: Price, now: Time): void {
    this.otherwise.settleAt(price, now)
  }
}
