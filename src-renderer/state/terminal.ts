import { create } from 'zustand'
import { byCode, type ClientState, EMPTY_CLIENT_STATE, updated } from '#shared/protocol/client-state'
import {
  attachedSource,
  CAPTURE_SOURCE,
  liveSource,
  REPLAY_SOURCE,
  type SourceView,
} from '#shared/protocol/data-source'
import type { LinkError, MarketMessage, Update } from '#shared/protocol/messages'
import type { Fault } from '#shared/protocol/problem'
import type { ReplayView } from '#shared/protocol/replay'
import type { DealingRequest } from '#shared/protocol/requests'
import type { SeatView } from '#shared/protocol/room'
import type { MarketView } from '#shared/protocol/views'
import type { WireView } from '#shared/protocol/wire'
import type { RiskLimits } from '#shared/risk/limits'
import type { ReferenceData } from '#shared/rules/reference-data'

export type Link =
  | { readonly state: 'connecting' | 'live' }
  | { readonly state: 'lost'; readonly error: LinkError }
  | { readonly state: 'stopped'; readonly detail: string }

export interface TerminalState extends ClientState {
  readonly link: Link
  readonly seat: SeatView
  /** The id of the host's live market. */
  readonly live: string
  readonly market: MarketView | null
  /** Null while the market on screen is live. */
  readonly replay: ReplayView | null
  readonly source: SourceView
  readonly wire: WireView | null
  /** The limits that the host enforces for this seat. Null if the host keeps none. */
  readonly hostLimits: RiskLimits | null
  /** Why the journal cannot be written. */
  readonly journalFault: Fault | null
  /** By serial: requests that were in flight when the link failed, and whose results are not yet known. */
  readonly unknown: ReadonlyMap<number, DealingRequest>
  /** Increases with each new market, so that panels reset. */
  readonly generation: number
  readonly terms: ReadonlyMap<string, ReferenceData>
  /** The code of the instrument on screen. */
  readonly selected: string
}

const SELECTED_KEY: string = 'uncross.selected'

/** The terminal's store. Only the host's messages change its market data. */
export const useTerminal = create<TerminalState>(() => ({
  ...EMPTY_CLIENT_STATE,
  link: { state: 'connecting' },
  seat: { name: null, role: 'observer', realFeed: false, plainLaunch: false },
  live: '',
  market: null,
  replay: null,
  source: liveSource(false),
  wire: null,
  hostLimits: null,
  journalFault: null,
  unknown: new Map(),
  generation: 0,
  terms: new Map(),
  // A change of language reloads the page, which should come back on the same instrument.
  selected: sessionStorage.getItem(SELECTED_KEY) ?? '',
}))

/** The first release's host does not send `source`, so infer it. */
function inferredSource({ seat, market, replay, wire }: MarketMessage): SourceView {
  if (wire?.attached) return attachedSource(wire.attached.orders !== 'none')
  if (replay) return market.instruments[0]?.onFeed ? CAPTURE_SOURCE : REPLAY_SOURCE
  return liveSource(seat.realFeed)
}

export function startMarket(message: MarketMessage): void {
  const { live, seat, market, replay, update, wire, source = inferredSource(message), limits } = message
  useTerminal.setState((was) => {
    const snapshot = {
      ...updated(EMPTY_CLIENT_STATE, update),
      link: { state: 'live' },
      seat,
      source,
      wire: wire ?? null,
      hostLimits: limits ?? null,
      journalTrouble: null,
    } as const
    // The same market after a reconnection keeps its panels, and what is typed in the ticket.
    if (live === was.live && market.dealer === was.market?.dealer && !replay && !was.replay) return snapshot
    const terms = new Map(byCode(market.instruments))
    const fresh = market.lesson && live !== was.live && was.live !== ''
    const selected = terms.has(was.selected) && !fresh ? was.selected : (market.instruments[0]?.code ?? '')
    return { ...snapshot, live, market, replay, generation: was.generation + 1, terms, selected }
  })
}

export function applyUpdate(update: Update): void {
  useTerminal.setState((state) => updated(state, update))
}

export function select(code: string): void {
  sessionStorage.setItem(SELECTED_KEY, code)
  useTerminal.setState(({ terms, selected }) => ({ selected: terms.has(code) ? code : selected }))
}
