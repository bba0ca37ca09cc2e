import { present } from '../market/assert'
import { asPrice, type Band, type Price } from '../market/price'

interface SpreadBand {
  readonly from: number
  readonly to: number
  readonly spread: Price
  /** The index of `from` among the table's valid prices, counting from zero. */
  readonly tickIndex: number
}

const BASIS_POINTS: number = 10_000

/** The valid prices, numbered in one sequence across all the bands. */
export class SpreadTable implements Band {
  readonly upper: Price
  readonly bands: readonly SpreadBand[]
  private readonly top: SpreadBand
  /** The band used last. The checks on one order look up several prices, usually in the same band. */
  private recent: SpreadBand

  /** Each band is its upper bound, which it includes, and its spread. */
  constructor(
    readonly lower: Price,
    bands: readonly (readonly [Price, Price])[],
  ) {
    let from: number = lower
    let tickIndex = 0
    this.bands = bands.map(([to, spread]) => {
      const band = { from, to, spread, tickIndex }
      tickIndex += (to - from) / spread
      from = to
      return band
    })
    this.top = present(this.bands.at(-1), 'a band')
    this.recent = this.top
    this.upper = asPrice(from)
  }

  isValid(price: Price): boolean {
    return price >= this.lower && price <= this.upper && price % this.spreadAt(price) === 0
  }

  spreadAt(price: Price): Price {
    return this.bandOf(price).spread
  }

  /** Stops at the ends of the table, as `roundUp` and `step` do. */
  roundDown(thousandths: number): Price {
    if (thousandths <= this.lower) return this.lower
    const { from, to, spread } = this.bandOf(thousandths)
    return asPrice(Math.min(to, thousandths - ((thousandths - from) % spread)))
  }

  roundUp(thousandths: number): Price {
    if (thousandths >= this.upper) return this.upper
    const { from, to, spread } = this.bandOf(thousandths)
    return asPrice(Math.max(from, thousandths + ((to - thousandths) % spread)))
  }

  /** From a price that is not valid, the first step is to the next valid price. */
  step(price: Price, spreads: number): Price {
    const { from, to, spread } = this.bandOf(price)
    const withinBand = price + spreads * spread
    if (price % spread === 0 && price >= from && withinBand >= from && withinBand <= to) return asPrice(withinBand)
    const tickIndex = this.tickIndexOf(price)
    return this.priceAt((spreads > 0 ? Math.floor(tickIndex) : Math.ceil(tickIndex)) + spreads)
  }

  /** The steps it takes to reach `to`, negative if it is lower. */
  spreadsBetween(from: Price, to: Price): number {
    const start = this.tickIndexOf(from)
    return Math.round(this.tickIndexOf(to)) - (to > from ? Math.floor(start) : Math.ceil(start))
  }

  /** A percentage either side of `reference`, rounded inward to valid prices. */
  around(reference: Price, percent: number): Band {
    return {
      lower: this.percentAway(reference, percent, 'lower'),
      upper: this.percentAway(reference, percent, 'upper'),
    }
  }

  /** One end of `around`. */
  percentAway(reference: Price, percent: number, end: keyof Band): Price {
    const points = Math.round(percent * 100)
    return end === 'lower'
      ? this.roundUp(Math.ceil((reference * (BASIS_POINTS - points)) / BASIS_POINTS))
      : this.roundDown(Math.floor((reference * (BASIS_POINTS + points)) / BASIS_POINTS))
  }

  private bandOf(thousandths: number): SpreadBand {
    if (thousandths <= this.recent.from || thousandths > this.recent.to) this.recent = this.search(thousandths)
    return this.recent
  }

  private search(thousandths: number): SpreadBand {
    return this.bands.find(({ to }) => thousandths <= to) ?? this.top
  }

  private tickIndexOf(thousandths: number): number {
    const band = this.bandOf(thousandths)
    return band.tickIndex + (thousandths - band.from) / band.spread
  }

  private priceAt(tickIndex: number): Price {
    if (tickIndex <= 0) return this.lower
    for (const band of this.bands) {
      const price = band.from + (tickIndex - band.tickIndex) * band.spread
      if (price <= band.to) return asPrice(price)
    }
    return this.upper
  }
}
