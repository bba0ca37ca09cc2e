import type { CarriedOrder, NewOrder } from '#shared/market/commands'
import type { MarketEvent } from '#shared/market/events'
import type { StoryEvent } from '#shared/protocol/explanation'
import type { ReferenceData } from '#shared/rules/reference-data'
import type { JournalRecord, Recording } from '../../history/recording'
import { noSuchOrder } from './branch'

export function isAbout(event: MarketEvent, id: string): event is StoryEvent {
  if (event.event === 'accepted') return event.order.id === id
  if (event.event === 'trade') return event.buy === id || event.sell === id
  if (event.event === 'refused') return 'id' in event.command && event.command.id === id
  return 'id' in event && event.id === id
}

function isRepeat(event: MarketEvent | undefined): boolean {
  return event?.event === 'refused' && event.refusal.cause === 'duplicate-id'
}

function orderIn({ command, events }: JournalRecord): NewOrder | CarriedOrder | null {
  return (command?.do === 'new' || command?.do === 'carry') && !isRepeat(events[0]) ? command : null
}

/** These instruments and those that their prices depend on: a CBBC's underlying, and a future's spot month. */
export function withDependencies(terms: readonly ReferenceData[], wanted: readonly string[]): Set<string> {
  const byCode = new Map(terms.map((each) => [each.code, each]))
  const codes = new Set(wanted)
  for (const code of codes) {
    const { call, contract } = byCode.get(code) ?? {}
    codes.add(call?.underlying ?? contract?.spotMonth ?? code)
  }
  return codes
}

/** The part of a day that can affect one order: its instrument, that instrument's dependencies, and the weather. */
export interface OrderScope {
  readonly order: NewOrder | CarriedOrder
  readonly serial: number
  readonly recording: Recording
  /** The position of each entry in the full recording. */
  readonly positions: readonly number[]
}

export function orderScopeOf(whole: Recording, id: string): OrderScope {
  const orders = whole.entries.flatMap((entry) => orderIn(entry) ?? [])
  const serial = orders.findIndex((order) => order.id === id)
  const order = orders[serial]
  if (!order) throw noSuchOrder(id)

  // A market needs one instrument even to refuse an unknown code.
  const own = whole.rules.terms.find(({ code }) => code === order.code) ?? whole.rules.terms[0]
  const codes = withDependencies(whole.rules.terms, own ? [own.code] : [])
  const isRelevant = (event: MarketEvent): boolean =>
    isAbout(event, id) ||
    event.event === 'weather' ||
    (event.code !== null && codes.has(event.code) && !isRepeat(event))

  const [entries, positions]: [JournalRecord[], number[]] = [[], []]
  for (const [index, entry] of whole.entries.entries()) {
    if (!entry.hours && !entry.events.some(isRelevant)) continue
    entries.push(entry.events.every(isRelevant) ? entry : { ...entry, events: entry.events.filter(isRelevant) })
    positions.push(index + 1)
  }
  const rules = { ...whole.rules, terms: whole.rules.terms.filter(({ code }) => codes.has(code)) }
  return { order, serial, recording: { ...whole, rules, entries }, positions }
}
