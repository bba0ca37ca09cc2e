import { present } from '#shared/market/assert'
import { PROTOCOL_VERSION, type Update } from '#shared/protocol/messages'
import type { Fault } from '#shared/protocol/problem'
import type { WireView } from '#shared/protocol/wire'
import type { Seat } from '../seats/seat'
import { showingAt } from '../seats/seat-source'
import type { DataSource } from '../sources/data-source'
import type { Terminal } from '../transport/host'
import { type Subscriptions, UpdateBuilder } from './update-builder'

/** A link's counts move with every packet, and are worth sending only this often. */
const COUNTS_MILLISECONDS: number = 500

/** Keeps one terminal in step with whatever its seat is shown. */
export class ClientSession {
  private feed: UpdateBuilder | null = null
  private watched: Subscriptions = { codes: [] }
  /** What it was last told of. */
  private known: { readonly subject: object; readonly thread: object; readonly realFeed: boolean } | null = null
  private trouble: Fault | null = null
  private wire: { readonly standing: string; readonly whole: string; readonly at: number } = {
    standing: '',
    whole: 'null',
    at: 0,
  }

  constructor(
    readonly terminal: Terminal,
    readonly seat: Seat,
    private readonly plainLaunch: boolean,
  ) {}

  watch(watched: Subscriptions): void {
    // Anyone else's own orders are listed already, and they may not ask after another's.
    this.watched = this.seat.trusted ? watched : { ...watched, order: undefined }
    this.feed?.watch(this.watched)
  }

  /** A busy terminal is passed over, and later gets all that it missed in one update. */
  refresh(): void {
    const showing = this.seat.outside?.showing ?? showingAt(this.seat)
    const { subject, realFeed } = showing
    const introduced = this.known?.subject === subject && this.known.realFeed === realFeed
    if (introduced && this.terminal.isBusy?.()) return
    const thread = showing.catchUp()
    const jumped = !introduced || this.known?.thread !== thread
    if (jumped) this.feed = new UpdateBuilder(showing.source(), this.watched)
    this.known = { subject, thread, realFeed }

    const { wire } = this.seat
    if (this.isNews(wire) && introduced) this.terminal.send({ type: 'wire', wire })
    const update = this.nextUpdate(showing)
    if (!introduced) this.introduce(showing, present(update, 'a first update'), wire)
    else if (update) this.terminal.send({ type: 'update', update: jumped ? { ...update, afresh: true } : update })
    const { trouble } = this.seat.marketHost.live
    if (trouble !== (introduced ? this.trouble : null))
      this.terminal.send({ type: 'journal', trouble: this.seat.journalTrouble })
    this.trouble = trouble
  }

  private isNews(wire: WireView | null): boolean {
    const [at, whole] = [this.seat.marketHost.wall(), JSON.stringify(wire)]
    const standing = JSON.stringify([wire?.attached, wire?.links.map(({ state }) => state)])
    if (whole === this.wire.whole || (standing === this.wire.standing && at - this.wire.at < COUNTS_MILLISECONDS))
      return false
    this.wire = { standing, whole, at }
    return true
  }

  private introduce({ realFeed, introduction }: DataSource, update: Update, wire: WireView | null): void {
    const { name, role } = this.seat
    const { live, market, replay } = introduction()
    const seat = { name, role, realFeed, plainLaunch: this.plainLaunch }
    this.terminal.send({
      type: 'market',
      version: PROTOCOL_VERSION,
      live,
      seat,
      market,
      replay,
      update,
      ...(wire && { wire }),
    })
  }

  private nextUpdate({ moment }: DataSource): Update | null {
    const update = this.feed?.next() ?? null
    return update && moment ? { ...update, moment: moment() } : update
  }
}
