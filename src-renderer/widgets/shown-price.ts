import type { Price } from '#shared/market/price'
import { priceFormat, type ReferenceData } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'

/** `AO` for auction orders while there is no COP to show them at. */
export function shownPrice(terms: ReferenceData, price: Price | null): string {
  return price === null ? text.names.atAuction : priceFormat(terms)(price)
}
