import type { Quote } from './views'

/**
 * The latest quotes by code. Each change gives another object, so that its readers are drawn again. They all share one
 * map, since a whole market's is too large to copy for every frame: an older one is no record of the past.
 */
export class Quotes {
  constructor(private readonly byCode: Map<string, Quote> = new Map()) {}

  get(code: string): Quote | undefined {
    return this.byCode.get(code)
  }

  values(): Iterable<Quote> {
    return this.byCode.values()
  }

  with(quotes: readonly Quote[]): Quotes {
    if (quotes.length === 0) return this
    // The empty one starts every market, and stays empty.
    const byCode = this.byCode.size === 0 ? new Map<string, Quote>() : this.byCode
    for (const quote of quotes) byCode.set(quote.code, quote)
    return new Quotes(byCode)
  }
}
