import type { RecordedOutcome } from '#shared/market/broker-record'
import type { RecordCheck } from '#shared/market/record-check'
import type { Note } from '#shared/protocol/note'
import { inputError } from '#shared/protocol/problem'
import type { Departure, FoundOrder, FoundOrders, ReplayView } from '#shared/protocol/replay'
import { FIRST_FOUND, type OrderSearch } from '#shared/protocol/replay-requests'
import type { WhatIf } from '#shared/protocol/requests'
import type { Order } from '../../engine/order'
import { departing, derivationNotes, drawnPins } from '../../history/derivation'
import type { Recording } from '../../history/recording'
import type { Roster } from '../../history/roster'
import { timelineOf } from '../../history/timeline'
import type { WallClock } from '../../platform/market-clock'
import { playBack } from '../../simulation/play'
import type { Provenance } from '../explain/explain'
import { originOf, skippedRowsIn } from '../reconciliation/origin'
import { checkLog, type Reconciliation } from '../reconciliation/reconciliation'
import { branchOf, enters, noSuchOrder } from '../what-if/branch'
import { Comparison } from '../what-if/comparison'
import { matcherFor, searchWords } from './order-search'
import { Replay } from './replay'

/** A recorded day to investigate. */
export interface Evidence {
  readonly name: string | null
  readonly recording: Recording
  readonly notes: readonly Note[]
  /** The room's participants, if the day was played in a room. */
  readonly roster?: Roster | null
  /** By order id, if it was played from a log. Empty if the log does not say what happened to its orders. */
  readonly outcomes?: ReadonlyMap<string, RecordedOutcome>
}

export function diverges({ notes }: Evidence): boolean {
  return notes.some(({ cause }) => cause === 'diverges')
}

interface Branch {
  readonly replay: Replay
  readonly comparison: Comparison
}

function foundOrderOf(order: Order, record: RecordCheck | undefined): FoundOrder {
  const { id, code, broker, account, side, type, price, qty, filled, status, enteredAt } = order
  return { id, code, broker, account, side, type, price, qty, filled, status, enteredAt, ...(record && { record }) }
}

/** A recorded day and an optional what-if branch. One of the two is displayed. */
export class Investigation {
  shown: Replay
  readonly recorded: Replay
  private readonly reconciliation: Reconciliation | undefined
  private branch: Branch | null = null
  private described: ReplayView | null = null

  constructor(
    readonly evidence: Evidence,
    private readonly wall: WallClock,
  ) {
    const { recording, outcomes, notes } = evidence
    const log = outcomes && checkLog(outcomes, () => playBack(recording), skippedRowsIn(notes))
    this.recorded = new Replay(log ? { ...recording, derived: { ...recording.derived, log } } : recording, wall)
    this.reconciliation = originOf(this.recorded.recording).reconciliation
    this.shown = this.recorded
    this.shown.seekTime(evidence.recording.end)
    if (diverges(evidence)) this.compareWith(branchOf(evidence.recording), [{ do: 'this-release' }])
  }

  /** Returns a new object after each change, so callers can compare by identity. */
  get view(): ReplayView {
    this.described ??= this.describe()
    return this.described
  }

  private describe(): ReplayView {
    const { branch, evidence, shown, reconciliation } = this
    return {
      name: evidence.name,
      notes: [
        ...(reconciliation ? [reconciliation.note] : []),
        ...derivationNotes(this.recorded.recording.derived),
        // The reconciliation note above already covers these causes.
        ...evidence.notes.filter(
          ({ cause }) => !reconciliation || (cause !== 'fix-differs' && cause !== 'rows-skipped'),
        ),
      ],
      timeline: timelineOf(shown.recording),
      branch: branch && { ...branch.comparison.view, shown: shown === branch.replay },
      ...(reconciliation && { log: reconciliation.counts }),
    }
  }

  get provenance(): Provenance {
    if (this.shown !== this.recorded) return 'what-if'
    return diverges(this.evidence) ? 'divergent' : 'recorded'
  }

  get comparison(): Comparison {
    if (!this.branch) throw inputError({ cause: 'no-branch' })
    return this.branch.comparison
  }

  /** If the branch is displayed, the change is added to it. Otherwise the change starts a new branch. */
  applyWhatIf(whatIf: WhatIf): void {
    const earlier = this.shown === this.branch?.replay ? this.branch.comparison.requested : []
    // A new date replaces any earlier change of date.
    const kept = earlier.filter((each) => each.do !== 'date' || whatIf.do !== 'date')
    this.compareWith(branchOf(this.shown.recording, whatIf, this.recorded.recording), [...kept, whatIf])
    this.show(earlier.length > 0)
  }

  compareWith(recording: Recording, departures: readonly Departure[]): void {
    const comparison = new Comparison(this.recorded.recording, recording, departures)
    const original = this.recorded.recording
    const date = original.derived?.ordersOf ?? original.rules.day.date
    const derived = {
      ...departing(recording.derived, comparison.departures),
      drawn: drawnPins(original.rules, original.derived),
      ordersOf: date === recording.rules.day.date ? undefined : date,
    }
    this.branch = { replay: new Replay({ ...recording, derived }, this.wall), comparison }
    this.described = null
  }

  /** Switches between the recorded day and the branch, at the same market time. */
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

  findOrders(search: OrderSearch, most: number = FIRST_FOUND): FoundOrders {
    const { reconciliation } = this
    const words = searchWords(search.words)
    const matches = [...this.shown.orders()].filter(matcherFor(search, reconciliation))
    const exact = matches.filter(({ id }) => words.includes(id.toLowerCase()))
    const orders = [...new Set([...exact, ...matches.slice(-most).reverse()])].slice(0, most)
    return {
      orders: orders.map((order) => foundOrderOf(order, reconciliation?.recordOf(order.id))),
      matches: matches.length,
    }
  }

  findChanged(search: OrderSearch, rule: string | undefined, most: number = FIRST_FOUND): FoundOrders {
    const matches = this.comparison.orders(rule).filter(matcherFor(search, this.reconciliation))
    return { orders: [], changed: matches.slice(0, most), matches: matches.length }
  }
}
