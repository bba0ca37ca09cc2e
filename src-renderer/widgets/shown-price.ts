import type { Price } from '#shared/market/price'
import { priceFormat, type Terms } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'

/** `AO` for auction orders while there is no COP to show them at. */
export function shownPrice(terms: Terms, price: Price | null): string {
  return price === null ? text.names.atAuction : priceFormat(terms)(price)
}
