import { parseBroker } from '#shared/market/broker'
import { parseDate } from '#shared/market/date'
import type { InstrumentClass } from '#shared/market/instrument'
import { formatPrice } from '#shared/market/price'
import { formatTime, parseTime } from '#shared/market/time'
import { plain, typedPrice, typedQty } from '#shared/market/typed'
import type { Wanted } from '#shared/protocol/problem'
import { text } from '#shared/text/catalogue'
import { wrongValue } from '../parts/labelled'

const { orderImport: words } = text

/** The name that faults in a described market come back under. No file can have it. */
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

/** Why a description cannot be played. `unfinished` is no mistake. */
export class Lack {
  constructor(
    readonly message: string,
    readonly unfinished: boolean,
  ) {}
}

function read<T>(field: string, typed: string, wanted: Wanted, parse: (typed: string) => T | null): T {
  const value = parse(plain(typed))
  if (value !== null) return value
  if (typed.trim() === '') throw new Lack(words.needs(field), true)
  throw new Lack(wrongValue(field, typed, wanted), false)
}

function pinOf(field: string, typed: string): string | undefined {
  return typed.trim() === '' ? undefined : formatTime(read(field, typed, 'time', parseTime))
}

function instrumentOf(code: string, { class: kind, lot, previousClose }: DescribedInstrument): object {
  const future = kind === 'future'
  const closeField = words.of(text.columns.previousClose, code)
  return {
    code,
    class: kind,
    lot: future ? undefined : read(words.of(words.lot, code), lot, 'lot', (typed) => typedQty(typed, 0) || null),
    // Left blank by mistake, it would take away the price limits and the tie-break.
    previousClose: /^[-–—]$/.test(plain(previousClose))
      ? undefined
      : formatPrice(read(closeField, previousClose, 'positive-price', (typed) => typedPrice(typed) || null)),
    shortSell: !future,
    cas: !future,
  }
}

/** As a scenario, so that the host reads it as it would any other. */
export function scenarioOf(description: Description, codes: readonly string[]): string | Lack {
  try {
    return JSON.stringify({
      format: 1,
      date: read(text.simulation.date, description.date, 'date', parseDate),
      dealer:
        description.dealer.trim() === '' ? undefined : read(words.dealer, description.dealer, 'broker', parseBroker),
      pin: { match: pinOf(words.match, description.match), close: pinOf(words.close, description.close) },
      instruments: codes.map((code) => instrumentOf(code, instrumentIn(description, code))),
    })
  } catch (error) {
    if (error instanceof Lack) return error
    throw error
  }
}
