import { isDeepStrictEqual } from 'node:util'
import { present } from '#shared/market/assert'
import type { SourceView } from '#shared/protocol/data-source'
import { PROTOCOL_VERSION, type Update } from '#shared/protocol/messages'
import type { Fault } from '#shared/protocol/problem'
import type { WireView } from '#shared/protocol/wire'
import { NO_LIMITS, type RiskLimits, sameLimits } from '#shared/risk/limits'
import type { Seat } from '../seats/seat'
import type { Display } from '../sources/data-source'
import type { Terminal } from '../transport/host'
import { type Subscriptions, UpdateBuilder } from './update-builder'

/** A link's counts change with every packet, so they are sent only this often. */
const COUNTS_MILLISECONDS: number = 500

function statesOf(wire: WireView | null): unknown {
  return [wire?.attached, wire?.links.map(({ state }) => state)]
}

/** Keeps one terminal up to date with its seat's data source. */
export class ClientSession {
  private updates: UpdateBuilder | null = null
  private subscriptions: Subscriptions = { codes: [] }
  /** What the terminal was last told. */
  private sent: { readonly subject: object; readonly timeline: object; readonly source: SourceView } | null = null
  private sentJournalFault: Fault | null = null
  private sentLimits: RiskLimits = NO_LIMITS
  private sentWire: { readonly wire: WireView | null; readonly at: number } = { wire: null, at: 0 }

  constructor(
    readonly terminal: Terminal,
    readonly seat: Seat,
    private readonly plainLaunch: boolean,
  ) {}

  watch(subscriptions: Subscriptions): void {
    // Only an instructor may follow an order that belongs to another broker.
    this.subscriptions = this.seat.trusted ? subscriptions : { ...subscriptions, order: undefined }
    this.updates?.watch(this.subscriptions)
  }

  /** A busy terminal is skipped, and later gets all that it missed in one update. */
  refresh(): void {
    const { seat, terminal, sent } = this
    seat.leaveOutdatedSource()
    const display = seat.source.catchUp() ?? seat.live.catchUp()
    const [{ subject, timeline }, source] = [display, seat.source.view]
    const hasSnapshot = sent?.subject === subject && sent.source === source
    if (hasSnapshot && terminal.isBusy?.()) return
    const jumped = !hasSnapshot || sent.timeline !== timeline
    if (jumped) this.updates = new UpdateBuilder(display.feed(), this.subscriptions)
    this.sent = { subject, timeline, source }

    const { wire, limits } = seat
    if (!hasSnapshot || this.isWorthSending(wire)) {
      this.sentWire = { wire: structuredClone(wire), at: seat.marketHost.wall() }
      if (hasSnapshot) terminal.send({ type: 'wire', wire })
    }
    if (hasSnapshot && !sameLimits(limits, this.sentLimits)) terminal.send({ type: 'limits', limits })
    this.sentLimits = limits
    const update = this.nextUpdate(display)
    if (!hasSnapshot) this.sendSnapshot(display, present(update, 'a first update'), wire)
    else if (update) terminal.send({ type: 'update', update: jumped ? { ...update, afresh: true } : update })
    const { journalFault } = seat.marketHost.live
    if (journalFault !== (hasSnapshot ? this.sentJournalFault : null))
      terminal.send({ type: 'journal', trouble: seat.live.journalFault })
    this.sentJournalFault = journalFault
  }

  private isWorthSending(wire: WireView | null): boolean {
    const { wire: was, at } = this.sentWire
    if (this.seat.marketHost.wall() - at >= COUNTS_MILLISECONDS) return !isDeepStrictEqual(wire, was)
    return !isDeepStrictEqual(statesOf(wire), statesOf(was))
  }

  private sendSnapshot({ snapshot: introduction }: Display, update: Update, wire: WireView | null): void {
    const { name, role, limits, source } = this.seat
    const { live, market, replay } = introduction()
    const realFeed = source.view.lacks['full-book'] !== undefined
    this.terminal.send({
      type: 'market',
      version: PROTOCOL_VERSION,
      live,
      seat: { name, role, realFeed, plainLaunch: this.plainLaunch },
      market,
      replay,
      update,
      ...(wire && { wire }),
      source: source.view,
      limits,
    })
  }

  private nextUpdate({ moment }: Display): Update | null {
    const update = this.updates?.next() ?? null
    return update && moment ? { ...update, moment: moment() } : update
  }
}
