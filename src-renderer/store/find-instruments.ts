import { type Instrument, normalCode } from '#shared/market/instrument'

/** The exact code first, then codes that start with what was typed, then names that contain it. */
export function findInstruments<T extends Pick<Instrument, 'code' | 'name'>>(all: readonly T[], typed: string): T[] {
  const query = typed
    .normalize('NFKC')
    .trim()
    .toUpperCase()
    .replace(/^HK\.|\.HK$/, '')
  if (query === '') return []
  const ranks: readonly ((instrument: T) => boolean)[] = [
    ({ code }) => code.toUpperCase() === normalCode(query),
    ({ code }) => [code, code.replace(/^0+/, '')].some((form) => form.toUpperCase().startsWith(query)),
    ({ name }) => name.toUpperCase().includes(query),
  ]
  return [...new Set(ranks.flatMap((rank) => all.filter(rank)))]
}
