import { parseBroker } from '#shared/market/broker'
import { type IsoDate, parseDate } from '#shared/market/date'
import type { InstrumentClass } from '#shared/market/instrument'
import { formatPrice } from '#shared/market/price'
import { formatTime, parseTime } from '#shared/market/time'
import { plain, typedPrice, typedQty } from '#shared/market/typed'
import type { ValueKind } from '#shared/protocol/problem'
import { checkTradingDay } from '#shared/rules/calendar'
import { rulesOn } from '#shared/rules/rulebook'
import { text } from '#shared/text/catalogue'
import { wrongValue } from '../ui/labelled'

const { orderImport: words } = text

/** The file name that marks a market typed into the dialog. No real file can have this name. */
export const DESCRIBED: string = '/'

export interface DescribedInstrument {
  readonly class: InstrumentClass
  readonly lot: string
  readonly previousClose: string
}

/** A market as typed into the dialog. */
export interface Description {
  readonly date: string
  readonly dealer: string
  readonly match: string
  readonly close: string
  readonly instruments: ReadonlyMap<string, DescribedInstrument>
}

export function instrumentIn({ instruments }: Description, code: string): DescribedInstrument {
  return instruments.get(code) ?? { class: /^\d+$/.test(code) ? 'equity' : 'future', lot: '', previousClose: '' }
}

/** Why a described market cannot be played. `unfinished` means that a field is blank, not wrong. */
export class DescriptionError {
  constructor(
    readonly message: string,
    readonly unfinished: boolean,
  ) {}
}

function read<T>(field: string, typed: string, wanted: ValueKind, parse: (typed: string) => T | null): T {
  const value = parse(plain(typed))
  if (value !== null) return value
  if (typed.trim() === '') throw new DescriptionError(words.needs(field), true)
  throw new DescriptionError(wrongValue(field, typed, wanted), false)
}

function pinOf(field: string, typed: string): string | undefined {
  return typed.trim() === '' ? undefined : formatTime(read(field, typed, 'time', parseTime))
}

function tradingDayOf(typed: string): IsoDate {
  const date = read(text.simulation.date, typed, 'date', parseDate)
  const problem = checkTradingDay(date)
  if (problem) throw new DescriptionError(text.problem(problem), false)
  return date
}

/** The required fields that are blank. */
function blanksIn(description: Description, codes: readonly string[]): string[] {
  const blank = (label: string, field: 'lot' | 'previousClose'): string[] => {
    const lacking = codes.filter((code) => {
      const instrument = instrumentIn(description, code)
      return instrument[field].trim() === '' && (field !== 'lot' || instrument.class !== 'future')
    })
    return lacking.length > 0 ? [words.ofEach(label, lacking)] : []
  }
  const date = description.date.trim() === '' ? [text.simulation.date] : []
  return [...date, ...blank(words.lot, 'lot'), ...blank(text.columns.previousClose, 'previousClose')]
}

function instrumentOf(date: IsoDate, code: string, { class: kind, lot, previousClose }: DescribedInstrument): object {
  const future = kind === 'future'
  const closeField = words.of(text.columns.previousClose, code)
  return {
    code,
    class: kind,
    lot: future ? undefined : read(words.of(words.lot, code), lot, 'lot', (typed) => typedQty(typed, 0) || null),
    // Require a dash for "none". A field left blank by mistake would remove the price limits and the tie-break.
    previousClose: /^[-–—]$/.test(plain(previousClose))
      ? undefined
      : formatPrice(read(closeField, previousClose, 'positive-price', (typed) => typedPrice(typed) || null)),
    shortSell: !future,
    // Set only for dates that had a closing-auction list. Otherwise a what-if must state this as its own assumption.
    cas: rulesOn(date, kind).closingAuction === 'if-listed' || undefined,
  }
}

/** Builds a scenario file, so that the host reads the market like any other scenario. */
export function scenarioOf(description: Description, codes: readonly string[]): string | DescriptionError {
  try {
    const date = tradingDayOf(description.date)
    return JSON.stringify({
      format: 1,
      date,
      dealer:
        description.dealer.trim() === '' ? undefined : read(words.dealer, description.dealer, 'broker', parseBroker),
      pin: { match: pinOf(words.match, description.match), close: pinOf(words.close, description.close) },
      instruments: codes.map((code) => instrumentOf(date, code, instrumentIn(description, code))),
    })
  } catch (error) {
    if (!(error instanceof DescriptionError)) throw error
    const [first, ...others] = error.unfinished ? blanksIn(description, codes) : []
    return first ? new DescriptionError([words.needs(first), ...others.map(words.alsoNeeds)].join(' '), true) : error
  }
}
