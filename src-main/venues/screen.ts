import { present } from '#shared/market/assert'
import { PROTOCOL_VERSION, type Update } from '#shared/protocol/messages'
import type { Fault } from '#shared/protocol/problem'
import { momentOf } from '../replay/timeline'
import { discreetMoment, discreetReplay } from '../room/discretion'
import { Feed } from '../session/feed'
import type { Ledger } from '../session/ledger'
import { marketViewOf } from '../session/shown-market'
import type { Seat } from './seat'
import type { Terminal } from './venue'

/** Keeps one terminal in step with whatever its seat is shown. */
export class Screen {
  private feed: Feed | null = null
  private watched: readonly string[] = []
  /** What it was last told of. */
  private known: { readonly subject: object; readonly ledger: Ledger; readonly realFeed: boolean } | null = null
  private trouble: Fault | null = null

  constructor(
    readonly terminal: Terminal,
    readonly seat: Seat,
    private readonly plainLaunch: boolean,
  ) {}

  watch(codes: readonly string[]): void {
    this.watched = codes
    this.feed?.watch(codes)
  }

  /** A busy terminal is passed over, and later gets all that it missed in one update. */
  refresh(): void {
    const { investigation, shown, realFeed, stage } = this.seat
    const subject = investigation?.view ?? stage.live
    const introduced = this.known?.subject === subject && this.known.realFeed === realFeed
    if (introduced && this.terminal.isBusy?.()) return
    investigation?.shown.catchUp()
    const jumped = !introduced || this.known?.ledger !== shown.ledger
    if (jumped) this.feed = new Feed(shown, this.seat.desk, this.watched, realFeed)
    this.known = { subject, ledger: shown.ledger, realFeed }

    const update = this.nextUpdate()
    if (!introduced) this.introduce(present(update, 'a first update'))
    else if (update) this.terminal.send({ type: 'update', update: jumped ? { ...update, afresh: true } : update })
    const { trouble } = stage.live
    if (trouble !== (introduced ? this.trouble : null))
      this.terminal.send({ type: 'journal', trouble: this.seat.journalTrouble })
    this.trouble = trouble
  }

  private introduce(update: Update): void {
    const { name, role, realFeed, trusted, broker, investigation, shown, stage } = this.seat
    const view = investigation?.view ?? null
    this.terminal.send({
      type: 'market',
      version: PROTOCOL_VERSION,
      live: stage.live.id,
      seat: { name, role, realFeed, plainLaunch: this.plainLaunch },
      market: marketViewOf(shown.recording, broker, trusted),
      replay: view && !trusted ? discreetReplay(view, shown.recording, stage.live.market.ledger.desk(broker)) : view,
      update,
    })
  }

  private nextUpdate(): Update | null {
    const { investigation, shown, trusted, desk } = this.seat
    const update = this.feed?.next() ?? null
    if (!update || !investigation) return update
    const entry = shown.recording.entries[shown.position - 1]
    return {
      ...update,
      moment: entry ? (trusted ? momentOf(entry) : discreetMoment(momentOf(entry), entry, desk)) : null,
    }
  }
}
