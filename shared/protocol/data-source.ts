import type { Problem } from './problem'
import type { Request } from './requests'

/** Each seat uses exactly one data source. */
export type SourceKind = 'live' | 'replay' | 'attached' | 'capture'

export type Capability =
  /** Orders, held orders, client orders, and their supervision. */
  | 'orders'
  | 'inactive-orders'
  | 'manual-trades'
  /** Pause, change speed, and skip a phase. */
  | 'clock'
  | 'seek'
  | 'what-if'
  /** The history of one order, and why it filled or did not. */
  | 'explain'
  /** Exports and debriefs. */
  | 'reports'
  | 'restart'
  | 'open-market'
  | 'room'
  /** An instructor's news, shocks, suspensions and weather. */
  | 'market-events'
  /** Demand and supply at every price, from which the IEP and the fills can be worked out. */
  | 'full-book'
  /** What only the exchange knows: the time, price and size of each queued order, and the closing snapshots. */
  | 'exchange-records'

/** A terminal's data source, and the capabilities that it lacks. */
export interface SourceView {
  readonly kind: SourceKind
  /** The reason for each missing capability. */
  readonly lacks: Readonly<Partial<Record<Capability, Problem>>>
}

const DEALING: readonly Capability[] = ['orders', 'inactive-orders', 'manual-trades']
const NOT_ON_A_FEED: readonly Capability[] = ['explain', 'full-book', 'exchange-records']
const SIMULATED_ONLY: readonly Capability[] = ['what-if', 'reports', 'restart', 'market-events']

function lacking(problem: Problem, capabilities: readonly Capability[]): SourceView['lacks'] {
  return Object.fromEntries(capabilities.map((capability) => [capability, problem]))
}

/** `realFeed`: the instructor shows dealers only what a real feed would carry. */
export function liveSource(realFeed: boolean): SourceView {
  const withheld = lacking({ cause: 'real-feed' }, realFeed ? ['full-book'] : [])
  return { kind: 'live', lacks: { ...lacking({ cause: 'not-replaying' }, ['seek', 'what-if']), ...withheld } }
}

export const REPLAY_SOURCE: SourceView = {
  kind: 'replay',
  lacks: lacking({ cause: 'replaying' }, [...DEALING, 'market-events']),
}

export const CAPTURE_SOURCE: SourceView = {
  kind: 'capture',
  lacks: {
    ...lacking({ cause: 'replaying' }, DEALING),
    ...lacking({ cause: 'not-on-feed' }, [...NOT_ON_A_FEED, ...SIMULATED_ONLY]),
  },
}

export function attachedSource(hasGateway: boolean): SourceView {
  const dealing = hasGateway
    ? lacking({ cause: 'not-routed' }, ['inactive-orders', 'manual-trades'])
    : lacking({ cause: 'no-gateway' }, DEALING)
  const hosting = lacking({ cause: 'attached' }, [...SIMULATED_ONLY, 'clock', 'seek', 'open-market', 'room'])
  return { kind: 'attached', lacks: { ...dealing, ...hosting, ...lacking({ cause: 'not-on-feed' }, NOT_ON_A_FEED) } }
}

/** Every request is listed, so a new one does not compile until it is given a capability, or null for none. */
export const NEEDS: Readonly<Record<Request['do'], Capability | null>> = {
  new: 'orders',
  amend: 'orders',
  cancel: 'orders',
  hold: 'orders',
  batch: null,
  'client-order': 'orders',
  'amend-client-order': 'orders',
  'cancel-client-order': 'orders',
  'set-accounts': 'orders',
  override: 'orders',
  'stop-dealing': 'orders',
  'resume-dealing': 'orders',
  'close-day': 'orders',
  'reopen-day': 'orders',
  accounts: null,
  'identify-account-file': null,
  'read-account-file': null,
  'export-accounts': null,
  'check-outcome': null,
  'stop-effect': null,
  'most-allowed': null,
  'refused-checks': 'orders',
  'working-orders': null,
  'traded-accounts': null,
  'export-end-of-day': null,
  'export-contract-notes': null,
  activate: 'inactive-orders',
  'manual-trade': 'manual-trades',
  'reject-trade': 'manual-trades',

  pause: 'clock',
  speed: 'clock',
  'next-phase': 'clock',
  seek: 'seek',
  step: 'seek',
  'leave-replay': 'seek',
  'find-orders': 'what-if',
  branch: 'what-if',
  'show-branch': 'what-if',
  'drop-branch': 'what-if',
  'take-over': 'what-if',

  explain: 'explain',
  'export-case': 'explain',
  debrief: 'reports',
  'export-sheet': 'reports',
  'export-results': 'reports',
  'export-lesson': 'reports',

  restart: 'restart',
  simulate: 'open-market',
  'read-securities': 'open-market',
  open: 'open-market',
  attach: 'open-market',
  lesson: 'open-market',
  lessons: 'open-market',
  'read-orders': 'open-market',
  'scenario-file': 'open-market',
  journals: 'open-market',
  replay: 'open-market',
  'replay-journal': 'open-market',
  'resume-journal': 'open-market',
  'decline-journal': 'open-market',

  room: 'room',
  host: 'room',
  'add-seats': 'room',
  'remove-seat': 'room',
  'new-link': 'room',
  'real-feed': 'room',
  news: 'market-events',
  'large-order': 'market-events',
  shock: 'market-events',
  suspend: 'market-events',
  resume: 'market-events',
  weather: 'market-events',

  watch: null,
  'set-limits': null,
  preview: null,
  'read-basket': null,
  'read-client-orders': null,
  settle: null,
  detach: null,
  'agree-live': null,
  'identify-sheet': null,
  'review-log': null,
  'review-typed-order': null,
  'review-file': null,
  'review-typed-prices': null,
  'review-remove': null,
  'review-triage': null,
  'review-order': null,
  'review-report': null,
  'review-sheet': null,
}

/** Why this source cannot take the request. */
export function problemWith(request: Pick<Request, 'do'>, { lacks }: SourceView): Problem | null {
  const needed = NEEDS[request.do]
  return (needed && lacks[needed]) ?? null
}
