import type { IsoDate } from '#shared/market/date'
import { bySide, SIDES } from '#shared/market/order'
import { earliest, formatTime, type Time } from '#shared/market/time'
import type { Note } from '#shared/protocol/note'
import type { BookView, Quote, Tick } from '#shared/protocol/views'
import { priceFormat, type ReferenceData } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import type { Capture } from '../../adapters/capture/capture'
import { securityCode } from '../../adapters/omd/codes'
import { FeedState } from '../../adapters/omd/terminal/feed-state'
import { instrumentsOn, termsOn } from '../../adapters/omd/terminal/instruments'
import { occupiedRows } from '../../market-data/depth'
import { notesReport, publishedState, REPORT_FORMAT } from './json-report'
import { instrumentsTable } from './text-report'
import { figures, textTable, words } from './text-table'

/** A capture, played to some instant. */
export interface PlayedCapture {
  readonly date: IsoDate
  readonly now: Time
  readonly securities: readonly (Quote & { readonly terms: ReferenceData; readonly book: BookView })[]
  /** Without those that were cancelled. */
  readonly trades: readonly (Tick & { readonly code: string })[]
  readonly notes: readonly Note[]
}

export function playCapture(capture: Capture, until: Time = capture.end): PlayedCapture {
  const [{ date }, now, feedState] = [capture, earliest(until, capture.end), new FeedState()]
  const trades = new Map<string, Tick & { readonly code: string }>()
  capture.play(feedState, 0, capture.positionAt(now), (message) => {
    if (message.kind !== 'ticker' && message.kind !== 'trade' && message.kind !== 'trade-cancel') return
    const [code, key] = [securityCode(message.code), `${feedState.day} ${message.code} ${message.id}`]
    const left = message.kind === 'trade-cancel' ? 0 : message.qty
    const tick =
      trades.get(key) ?? feedState.securities.get(code)?.prints.ticks.find(({ serial }) => serial === message.id)
    if (tick && left > 0) trades.set(key, { ...tick, code, qty: left })
    else trades.delete(key)
  })
  Object.assign(feedState, { date, now })
  const securities = Array.from(instrumentsOn(feedState, date, termsOn(feedState, date)).values(), (each) => ({
    ...each.quote(),
    terms: each.terms,
    book: each.book(),
  }))
  return { date, now, securities, trades: [...trades.values()], notes: capture.notes }
}

/** A field is null if feeds do not carry it or this capture does not have it. */
export function captureJson({ date, securities, trades, notes }: PlayedCapture): object {
  const formats = new Map(securities.map(({ code, terms }) => [code, priceFormat(terms)]))
  const price = (code: string, value: Tick['price']): string => (formats.get(code) ?? priceFormat(undefined))(value)
  const instruments = securities.map((security) => {
    const { code, lacks = [], turnover, book } = security
    const depth = bySide((side) =>
      occupiedRows(book.depth[side]).map((row) => ({ ...row, price: price(code, row.price) })),
    )
    return [
      code,
      {
        ...publishedState(security, lacks.includes('statistics') ? null : turnover),
        ...(lacks.includes('phase') && { phase: null, allowed: null }),
        ...(lacks.includes('imbalance') && { imbalance: null }),
        ...(lacks.includes('limits') && { limits: null }),
        firstWaitingList: null,
        book: null,
        depth,
        depthIsPartial: SIDES.some((side) => book.depth[side].partial),
        brokerQueue: bySide((side) => book.depth[side].brokerQueue),
      },
    ]
  })
  return {
    format: REPORT_FORMAT,
    date,
    instruments: Object.fromEntries(instruments),
    orders: {},
    rejections: [],
    trades: trades.map(({ at, code, qty, flag, price: value }) => ({
      at: formatTime(at),
      code,
      price: price(code, value),
      qty,
      buy: null,
      sell: null,
      flag,
    })),
    ...notesReport(notes),
  }
}

export function captureText({ date, now, securities }: PlayedCapture): string {
  const { columns, names, commandLine } = text
  const depths = securities.map(({ code, terms, book }) =>
    textTable(
      commandLine.headings.book(code),
      SIDES.flatMap((side) => occupiedRows(book.depth[side]).map((row) => ({ ...row, side }))),
      [
        words(columns.side, ({ side }) => names.side[side]),
        figures(columns.price, ({ price }) => priceFormat(terms)(price)),
        figures(columns.qty, ({ qty }) => count(qty)),
        figures(columns.orders, ({ orders }) => count(orders)),
      ],
    ),
  )
  return [
    commandLine.headings.asAt(text.date(date), formatTime(now)),
    instrumentsTable(securities, ({ turnover }) => turnover),
    ...depths,
  ]
    .filter(Boolean)
    .join('\n\n')
}
