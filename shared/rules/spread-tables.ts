import { present } from '../market/assert'
import { asPrice, MAX_PRICE, type Price, parsePrice } from '../market/price'
import { SpreadTable } from './spread-table'

export type SpreadTableName = 'A0' | 'A1' | 'A2' | 'B' | 'D'

function price(text: string | undefined): Price {
  return present(parsePrice(text ?? ''), `the price ${text}`)
}

/** Bands are written `upper bound:spread`. */
function table(lowest: string, bands: string): SpreadTable {
  const pairs = bands.split(' ').map((band) => band.split(':'))
  return new SpreadTable(
    price(lowest),
    pairs.map(([to, spread]) => [price(to), price(spread)]),
  )
}

const A_FROM_50: string = '100:0.05 200:0.1 500:0.2 1000:0.5 2000:1 5000:2 9995:5'

export const SPREAD_TABLES: Readonly<Record<SpreadTableName, SpreadTable>> = {
  A0: table('0.01', `0.25:0.001 0.5:0.005 10:0.01 20:0.02 ${A_FROM_50}`),
  A1: table('0.01', `0.25:0.001 0.5:0.005 20:0.01 50:0.02 ${A_FROM_50}`),
  A2: table('0.01', `0.25:0.001 10:0.005 20:0.01 50:0.02 ${A_FROM_50}`),
  B: table('0.5', '9999.95:0.05'),
  D: table('0.01', '1:0.001 5:0.002 10:0.005 20:0.01 100:0.02 200:0.05 500:0.1 1000:0.2 2000:0.5 9999:1'),
}

const tickTables: Map<Price, SpreadTable> = new Map()

/** A future has one tick at every price. */
export function tickTable(tick: Price): SpreadTable {
  const table = tickTables.get(tick) ?? new SpreadTable(tick, [[asPrice(MAX_PRICE - (MAX_PRICE % tick)), tick]])
  tickTables.set(tick, table)
  return table
}
