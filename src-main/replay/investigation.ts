import type { RecordedOutcome } from '#shared/market/broker-record'
import { vendorCode } from '#shared/market/instrument'
import type { Note } from '#shared/protocol/note'
import type { Departure, Differences, FoundOrder, FoundOrders, ReplayView } from '#shared/protocol/replay'
import { FIRST_FOUND } from '#shared/protocol/replay-requests'
import type { WhatIf } from '#shared/protocol/requests'
import type { Order } from '../engine/order'
import type { Provenance } from '../explain/explain'
import type { Roster } from '../room/roster'
import type { WallClock } from '../session/market-clock'
import type { Recording } from '../session/recording'
import { branchOf, enters, noSuchOrder } from './branch'
import { differencesBetween } from './differences'
import { Replay } from './replay'
import { timelineOf } from './timeline'

/** A day to look into. */
export interface Evidence {
  readonly name: string | null
  readonly recording: Recording
  readonly notes: readonly Note[]
  /** Who sat in the room, if it was played in one. */
  readonly roster?: Roster | null
  /** By order id, where it was played from a log that says what became of its orders. */
  readonly outcomes?: ReadonlyMap<string, RecordedOutcome>
}

export function diverges({ notes }: Evidence): boolean {
  return notes.some(({ cause }) => cause === 'diverges')
}

interface Branch {
  readonly replay: Replay
  readonly departures: readonly Departure[]
  readonly differences: Differences
}

function foundOrderOf(order: Order): FoundOrder {
  const { id, code, broker, account, side, type, price, qty, filled, status, enteredAt } = order
  return { id, code, broker, account, side, type, price, qty, filled, status, enteredAt }
}

/** A recorded day, and perhaps a branch of it, of which one is on show. */
export class Investigation {
  shown: Replay
  private readonly recorded: Replay
  private branch: Branch | null = null
  private described: ReplayView | null = null

  constructor(
    readonly evidence: Evidence,
    private readonly wall: WallClock,
  ) {
    this.recorded = new Replay(evidence.recording, wall)
    this.shown = this.recorded
    this.shown.seekTime(evidence.recording.end)
    if (diverges(evidence)) this.compareWith(branchOf(evidence.recording), [{ do: 'this-release' }])
  }

  /** Another object after each change. */
  get view(): ReplayView {
    this.described ??= this.describe()
    return this.described
  }

  private describe(): ReplayView {
    const { branch, evidence, shown } = this
    return {
      name: evidence.name,
      notes: evidence.notes,
      timeline: timelineOf(shown.recording),
      branch: branch && {
        departures: branch.departures,
        differences: branch.differences,
        shown: shown === branch.replay,
      },
    }
  }

  get provenance(): Provenance {
    if (this.shown !== this.recorded) return 'what-if'
    return diverges(this.evidence) ? 'divergent' : 'recorded'
  }

  /** Changes add up while the branch is on show. Otherwise it starts a new one. */
  ask(whatIf: WhatIf): void {
    const earlier = this.shown === this.branch?.replay ? this.branch.departures : []
    this.compareWith(branchOf(this.shown.recording, whatIf), [...earlier, whatIf])
    this.show(earlier.length > 0)
  }

  compareWith(recording: Recording, departures: readonly Departure[]): void {
    const named = departures.flatMap((each) => ('id' in each ? each.id : []))
    const differences = differencesBetween(this.recorded.recording, recording, named)
    this.branch = { replay: new Replay(recording, this.wall), departures, differences }
    this.described = null
  }

  /** The other is shown at the same instant. */
  show(branch: boolean): void {
    const { now } = this.shown.state
    const wanted = (branch && this.branch?.replay) || this.recorded
    if (wanted === this.shown) return
    this.shown.clock.setPaused(true)
    this.shown = wanted
    this.described = null
    this.shown.seekTime(now)
  }

  dropBranch(): void {
    this.show(false)
    this.branch = null
    this.described = null
  }

  seekOrder(id: string): void {
    const index = this.shown.recording.entries.findIndex(({ command }) => enters(command, id))
    if (index < 0) throw noSuchOrder(id)
    this.shown.seekPosition(index + 1)
  }

  /** Each word must be an order's code or broker, or part of its id or account. */
  findOrders(typed: string, most: number = FIRST_FOUND): FoundOrders {
    const words = typed.normalize('NFKC').toLowerCase().split(/\s+/).filter(Boolean)
    const sought = words.map((word) => ({ word, asCode: vendorCode(word) }))
    const matches = [...this.shown.orders()].filter(({ id, code, broker, account = '' }) =>
      sought.every(
        ({ word, asCode }) =>
          code === asCode || broker.toLowerCase() === word || `${id} ${account}`.toLowerCase().includes(word),
      ),
    )
    const exact = matches.filter(({ id }) => words.includes(id.toLowerCase()))
    const orders = [...new Set([...exact, ...matches.slice(-most).reverse()])].slice(0, most)
    return { orders: orders.map(foundOrderOf), matches: matches.length }
  }
}
