import { assert } from '#shared/market/assert'
import type { Candidate } from '#shared/market/auction'
import type { Side } from '#shared/market/order'
import { asPrice, MAX_PRICE, type Price } from '#shared/market/price'
import { countUpTo } from '#shared/market/search'

/** At-auction orders are stored with a price beyond all others, in a first or last row that always exists. */
const BELOW_ALL: number = -1
const ABOVE_ALL: number = MAX_PRICE + 1

/**
 * A row is three numbers: a price, the buy quantity at it and the sell quantity. A row is identified by its start
 * index.
 */
const ROW: number = 3
const BUY: number = 1
const SELL: number = 2
const EMPTY: readonly number[] = [BELOW_ALL, 0, 0, ABOVE_ALL, 0, 0]

/**
 * A book's cumulative demand and supply at each limit price, lowest first. They are in one flat array, because reading
 * each price's queue causes too many cache misses in a large market.
 */
export class Curves {
  private cells: number[] = [...EMPTY]

  clear(): void {
    this.cells = [...EMPTY]
  }

  /** `qty` is negative for quantity that leaves the book. The cost depends on the number of levels, not of orders. */
  change(side: Side, limit: Price | null, qty: number): void {
    assert(limit === null || (limit > BELOW_ALL && limit < ABOVE_ALL), 'a price is in range')
    if (qty === 0) return
    const { cells } = this
    const buying = side === 'buy'
    const price = limit ?? (buying ? ABOVE_ALL : BELOW_ALL)
    const column = buying ? BUY : SELL
    const step = buying ? ROW : -ROW
    let row = buying ? 0 : this.top
    for (; buying ? this.price(row) < price : this.price(row) > price; row += step)
      cells[row + column] = this.cell(row + column) + qty
    if (this.price(row) !== price) {
      if (!buying) row += ROW
      cells.splice(row, 0, price, this.buy(row), this.sell(row - ROW))
    }
    cells[row + column] = this.cell(row + column) + qty
    if (qty < 0 && limit !== null && !this.hasBids(row) && !this.hasAsks(row)) cells.splice(row, ROW)
  }

  /** At any price, whether or not an order has it. */
  at(price: Price): Candidate {
    const row = this.firstRow((each) => this.price(each) >= price)
    return { price, buy: this.buy(row), sell: this.sell(this.price(row) === price ? row : row - ROW) }
  }

  /** Each limit price from the highest bid down to the lowest ask. */
  candidates(): Candidate[] {
    return this.crossedRows(this.top - ROW, ROW)
  }

  /**
   * The candidates that can win, highest first: one on each side of where the surplus turns from buyers to sellers,
   * and any neighbour that matches as much. Further out, no more is matched and the imbalance is greater.
   */
  finalists(): Candidate[] {
    const upper = this.firstRow(
      (row) => this.reachesAsks(row) && (this.buy(row) < this.sell(row) || !this.reachesBids(row)),
    )
    const lower = upper - ROW
    const highest = upper < this.top && !this.hasBids(upper) ? upper + ROW : upper
    return this.crossedRows(highest, lower > 0 && !this.hasAsks(lower) ? lower - ROW : lower)
  }

  private crossedRows(highest: number, lowest: number): Candidate[] {
    const candidates: Candidate[] = []
    for (let row = highest; row >= lowest; row -= ROW) {
      if (this.reachesBids(row) && this.reachesAsks(row))
        candidates.push({ price: asPrice(this.price(row)), buy: this.buy(row), sell: this.sell(row) })
    }
    return candidates
  }

  /** Binary search for the lowest limit price's row that passes. Returns the top row if none does. */
  private firstRow(passes: (row: number) => boolean): number {
    return ROW * (1 + countUpTo(this.top / ROW - 1, (index) => !passes(ROW * (1 + index))))
  }

  private hasBids(row: number): boolean {
    return this.buy(row) > this.buy(row + ROW)
  }

  private hasAsks(row: number): boolean {
    return this.sell(row) > this.sell(row - ROW)
  }

  /** Whether any limit order would buy there. */
  private reachesBids(row: number): boolean {
    return this.buy(row) > this.buy(this.top)
  }

  private reachesAsks(row: number): boolean {
    return this.sell(row) > this.sell(0)
  }

  private get top(): number {
    return this.cells.length - ROW
  }

  private price(row: number): number {
    return this.cell(row)
  }

  private buy(row: number): number {
    return this.cell(row + BUY)
  }

  private sell(row: number): number {
    return this.cell(row + SELL)
  }

  private cell(index: number): number {
    return this.cells[index] ?? 0
  }
}
