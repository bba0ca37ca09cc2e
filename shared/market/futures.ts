import type { Price } from './price'

export const PRODUCTS = [
  'HSI',
  'HHI',
  'MHI',
  'MCH',
  'HTI',
  'CHH',
  'DHS',
  'DHH',
  'VHS',
  'BOV',
  'SAF',
  'BSE',
  'MCX',
  'SECTOR',
  'STOCK',
  'CURRENCY',
  'INTEREST',
  'LRA',
  'LRC',
  'LRN',
  'LRP',
  'LRS',
  'LRZ',
] as const
export type Product = (typeof PRODUCTS)[number]

/** As `YYYY-MM`, so that months compare as strings. */
export type ContractMonth = string & { readonly brand: 'ContractMonth' }

/** One month of a futures product. */
export interface Contract {
  readonly product: Product
  readonly tick: Price
  /** Dollars per point. */
  readonly multiplier: number
  /** Set if the scenario or the code gives it. */
  readonly month?: ContractMonth
  readonly lastTradingDay: boolean
  /** The code of the month whose last trade sets the after-hours limit. */
  readonly spotMonth: string
}

/** `MHIZ6` is a Mini Hang Seng future. A code that names no product is read as a Hang Seng Index future. */
export function productOf(code: string): Product {
  return PRODUCTS.find((product) => code.toUpperCase().startsWith(product)) ?? 'HSI'
}
