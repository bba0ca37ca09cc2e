import type { LogColumn } from '#shared/protocol/order-log'
import { meaningOf, type Vocabulary, wordOf } from '../tables/sheet-layout'
import { headingKey, type Row } from '../tables/table-file'
import { BROKER_LAYOUTS, type BrokerLayout } from './broker-layouts'
import { HEADINGS_BY_RANK, type Heading } from './heading-words'
import { writtenTimestamp } from './timestamp'
import { ACTION_WORDS, SIDE_WORDS } from './value-words'

/**
 * If two columns match one of these equally well, the user must choose. For other meanings, the first column is used.
 */
const NEVER_GUESSED: readonly Heading[] = ['time', 'code', 'side', 'qty', 'price', 'type', 'id']
const VAGUE: RegExp = /^(sent|received|created|event|eventtype|事件|reference|refno|referenceno|[參参]考[編编][號号])$/
const SAMPLE_ROWS: number = 20

interface Claim {
  readonly meaning: Heading
  readonly rank: number
}

/** The broker's order layout that these headings match. Statement layouts are not considered. */
export function brokerOf(headings: readonly string[]): BrokerLayout | null {
  return BROKER_LAYOUTS.find((layout) => !layout.section && matchesLayout(headings, layout)) ?? null
}

export function matchesLayout(headings: readonly string[], { markerHeadings }: BrokerLayout): boolean {
  return headings.some((heading) => markerHeadings.split(' ').includes(headingKey(heading)))
}

/** `Time (sent)` is tried whole before it is tried as `Time`, and `Price 價格` by each language. */
function claimOf(heading: string, ranked: readonly Vocabulary<Heading>[]): Claim | null {
  const halves = /\p{sc=Han}/u.test(heading) ? [/\p{sc=Han}/gu, /\P{sc=Han}/gu] : []
  const forms = [
    heading.replace(/[()]/g, ''),
    heading.split('\n')[0] ?? '',
    heading,
    ...halves.map((other) => heading.replace(other, '')),
  ]
  for (const form of forms) {
    for (const [rank, vocabulary] of ranked.entries()) {
      const meaning = meaningOf(form, vocabulary)
      if (meaning) return { meaning, rank }
    }
  }
  return null
}

function bestClaims(claims: readonly (Claim | null)[], cellsOf: (place: number) => string): (Heading | null)[] {
  return claims.map((claim, place) => {
    if (!claim) return null
    const beaten = claims.some((other, otherPlace) => {
      if (other?.meaning !== claim.meaning) return false
      if (other.rank !== claim.rank || otherPlace >= place) return other.rank < claim.rank
      return cellsOf(place) === cellsOf(otherPlace) || !NEVER_GUESSED.includes(claim.meaning)
    })
    return beaten ? null : claim.meaning
  })
}

/** An ambiguous heading is used only if its cells fit: `Sent` may hold Y or N, and `Reference` a client's name. */
function fitsCells({ meaning }: Claim, heading: string, cells: readonly string[]): boolean {
  if (cells.length === 0 || !VAGUE.test(headingKey(heading))) return true
  if (meaning === 'id') return new Set(cells).size === cells.length
  return cells.some((cell) => (meaning === 'action' ? wordOf(cell, ACTION_WORDS) : writtenTimestamp(cell)) !== null)
}

/** What each heading means, given its neighbours and the rows below it. */
export function columnsOf(
  headings: readonly string[],
  below: readonly Row[],
  broker: BrokerLayout | null,
): (LogColumn | null)[] {
  const sample = (place: number): string[] => below.slice(0, SAMPLE_ROWS).flatMap(({ cells }) => cells[place] || [])
  const ranked = [broker?.headings ?? {}, ...HEADINGS_BY_RANK]
  const claims = headings.map((heading, place) => {
    const claim = claimOf(heading, ranked)
    return claim && fitsCells(claim, heading, sample(place)) ? claim : null
  })
  const isSide = (cell: string): boolean => wordOf(cell, SIDE_WORDS) !== null
  if (!claims.some((claim) => claim?.meaning === 'side')) {
    // Many files put the side under the heading "Action" or "Type".
    const place = claims.findIndex(
      (claim, each) => (claim?.meaning === 'action' || claim?.meaning === 'type') && sample(each).some(isSide),
    )
    if (place >= 0) claims[place] = { meaning: 'side', rank: 0 }
  }
  const columns = bestClaims(claims, (place) => [headings[place], ...sample(place)].join('\n'))
  const has = (meaning: Heading): boolean => columns.includes(meaning)
  const change = (from: Heading, to: Heading | null): void => {
    for (const [place, meaning] of columns.entries()) if (meaning === from) columns[place] = to
  }

  if (has('sentTime')) change('time', has('receivedTime') ? null : 'receivedTime')
  change('sentTime', 'time')
  if (!has('time')) change('receivedTime', 'time')
  if (!has('time') && !has('fillTime') && sample(columns.indexOf('date')).some((cell) => writtenTimestamp(cell)?.time))
    change('date', 'time')
  // Next to a fill price and a fill time, "filled" means the quantity of that fill.
  if (has('fillPrice') && has('fillTime') && !has('fillQty') && !has('averagePrice')) change('filled', 'fillQty')
  // A list of trades may call their size and price plain `Quantity` and `Price`.
  const ofTrades = (has('fillPrice') && !has('price')) || (has('fillTime') && !has('time') && !has('fillPrice'))
  if (ofTrades && !(['fillQty', 'type', 'filled', 'status'] as const).some(has)) {
    change('qty', 'fillQty')
    change('price', 'fillPrice')
  }
  return columns.map((meaning) => (meaning === 'sentTime' ? 'time' : meaning))
}

/** True if the rows are trades with no order details. */
export function listsFills(columns: readonly (LogColumn | null)[]): boolean {
  return columns.includes('fillQty') && !columns.includes('qty')
}
