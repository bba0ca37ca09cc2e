import type { Candidate } from '#shared/market/auction'
import type { BySide } from '#shared/market/order'
import { asPrice, type Band, highest, lowest, type Price } from '#shared/market/price'
import type { BookSide } from './book-side'

type Book = BySide<BookSide>

/** From the lowest ask to the highest bid, if they cross. */
function crossedRange({ buy, sell }: Book): Band | null {
  const lower = sell.bestPrice
  const upper = buy.bestPrice
  return lower === null || upper === null || upper < lower ? null : { lower, upper }
}

function candidateAt({ buy, sell }: Book, price: Price): Candidate {
  return { price, buy: buy.qtyAtOrBetter(price), sell: sell.qtyAtOrBetter(price) }
}

function above(book: Book, price: Price, { upper }: Band): Candidate | null {
  const next = lowest(book.buy.priceBeside(price, 'better'), book.sell.priceBeside(price, 'worse'))
  return next === null || next > upper ? null : candidateAt(book, next)
}

function below(book: Book, price: Price, { lower }: Band): Candidate | null {
  const next = highest(book.buy.priceBeside(price, 'worse'), book.sell.priceBeside(price, 'better'))
  return next === null || next < lower ? null : candidateAt(book, next)
}

/** Each limit price from the highest bid down to the lowest ask. Costs the crossed levels, never the orders. */
export function allCandidates(book: Book): readonly Candidate[] {
  const range = crossedRange(book)
  if (!range) return []
  const candidates: Candidate[] = []
  for (let next: Candidate | null = candidateAt(book, range.upper); next; next = below(book, next.price, range))
    candidates.push(next)
  return candidates
}

/**
 * The candidates that can win, highest first: one on each side of where the surplus turns from sellers to buyers, and
 * any neighbour that matches as much. Further out, no more is matched and the imbalance is greater.
 * It costs the levels between `near` and that turn.
 */
export function finalists(book: Book, near?: Price): readonly Candidate[] {
  const range = crossedRange(book)
  if (!range) return []
  const start = Math.min(range.upper, Math.max(range.lower, near ?? range.upper))
  let upper = above(book, asPrice(start), range)
  let lower = below(book, asPrice(start + 1), range)
  while (upper && upper.buy >= upper.sell) {
    lower = upper
    upper = above(book, upper.price, range)
  }
  while (lower && lower.buy < lower.sell) {
    upper = lower
    lower = below(book, lower.price, range)
  }
  const higher = upper && !book.buy.levelAt(upper.price) ? above(book, upper.price, range) : null
  const deeper = lower && !book.sell.levelAt(lower.price) ? below(book, lower.price, range) : null
  return [higher, upper, lower, deeper].filter((candidate) => candidate !== null)
}
