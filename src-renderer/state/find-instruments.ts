import { type Instrument, vendorCode } from '#shared/market/instrument'
import { plain } from '#shared/market/typed'

/** The exact code first, then codes that start with what was typed, then names that contain it. */
export function findInstruments<T extends Pick<Instrument, 'code' | 'name'>>(all: readonly T[], typed: string): T[] {
  const query = plain(typed).toUpperCase()
  if (query === '') return []
  const ranks: readonly ((instrument: T) => boolean)[] = [
    ({ code }) => code.toUpperCase() === vendorCode(query),
    ({ code }) => [code, code.replace(/^0+/, '')].some((form) => form.toUpperCase().startsWith(query)),
    ({ name }) => name.toUpperCase().includes(query),
  ]
  return [...new Set(ranks.flatMap((rank) => all.filter(rank)))]
}
