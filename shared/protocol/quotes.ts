import { present } from '../market/assert'
import type { Quote } from './views'

/**
 * An immutable map of quotes by code. It uses an array, because copying a whole market's `Map` every frame is too slow.
 */
export class Quotes {
  constructor(
    private readonly places: ReadonlyMap<string, number> = new Map(),
    private readonly quotes: readonly Quote[] = [],
  ) {}

  get(code: string): Quote | undefined {
    const place = this.places.get(code)
    return place === undefined ? undefined : this.quotes[place]
  }

  values(): Iterable<Quote> {
    return this.quotes
  }

  with(newer: readonly Quote[]): Quotes {
    if (newer.length === 0) return this
    const added = newer.filter(({ code }) => !this.places.has(code))
    const count = this.quotes.length
    const places =
      added.length === 0
        ? this.places
        : new Map([...this.places, ...added.map(({ code }, index) => [code, count + index] as const)])
    const quotes = this.quotes.concat(added)
    for (const quote of newer) quotes[present(places.get(quote.code), "a quote's place")] = quote
    return new Quotes(places, quotes)
  }
}
