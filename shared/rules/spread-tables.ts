import { present } from '../market/assert'
import { asPrice, MAX_PRICE, type Price, parsePrice } from '../market/price'
import { SpreadTable } from './spread-table'

export type SpreadTableName = 'A0' | 'A1' | 'A2' | 'B' | 'D'

const A_FROM_50: string = '100:0.05 200:0.1 500:0.2 1000:0.5 2000:1 5000:2 9995:5'

/** The lowest price, and then each band as `upper bound:spread`. */
export const SPREAD_BANDS: Readonly<Record<SpreadTableName, string>> = {
  A0: `0.01 0.25:0.001 0.5:0.005 10:0.01 20:0.02 ${A_FROM_50}`,
  A1: `0.01 0.25:0.001 0.5:0.005 20:0.01 50:0.02 ${A_FROM_50}`,
  A2: `0.01 0.25:0.001 10:0.005 20:0.01 50:0.02 ${A_FROM_50}`,
  B: '0.5 9999.95:0.05',
  D: '0.01 1:0.001 5:0.002 10:0.005 20:0.01 100:0.02 200:0.05 500:0.1 1000:0.2 2000:0.5 9999:1',
}

const tables: Map<string | Price, SpreadTable> = new Map()

function price(text: string | undefined): Price {
  return present(parsePrice(text ?? ''), `the price ${text}`)
}

function kept(key: string | Price, table: SpreadTable): SpreadTable {
  tables.set(key, table)
  return table
}

function parseBands(bands: string): SpreadTable {
  const [lowest, ...rest] = bands.split(' ')
  const pairs = rest.map((band) => band.split(':'))
  return new SpreadTable(
    price(lowest),
    pairs.map(([to, spread]) => [price(to), price(spread)]),
  )
}

export function spreadTable(bands: string): SpreadTable {
  return tables.get(bands) ?? kept(bands, parseBands(bands))
}

/** A future has one tick at every price. */
export function tickTable(tick: Price): SpreadTable {
  return tables.get(tick) ?? kept(tick, new SpreadTable(tick, [[asPrice(MAX_PRICE - (MAX_PRICE % tick)), tick]]))
}
