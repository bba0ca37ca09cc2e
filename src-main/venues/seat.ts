import { present } from '#shared/market/assert'
import { PROTOCOL_VERSION, type Update } from '#shared/protocol/messages'
import type { Fault } from '#shared/protocol/problem'
import { momentOf } from '../replay/timeline'
import { Feed } from '../session/feed'
import type { Ledger } from '../session/ledger'
import { marketViewOf } from '../session/shown-market'
import type { Stage } from './stage'
import type { Terminal } from './venue'

/** Keeps one terminal in step with whatever the stage shows. */
export class Seat {
  private feed: Feed | null = null
  private watched: readonly string[] = []
  /** What it was last told of. Each is compared by identity. */
  private known: { readonly subject: object; readonly ledger: Ledger } | null = null
  private trouble: Fault | null = null

  constructor(
    readonly terminal: Terminal,
    private readonly stage: Stage,
  ) {}

  watch(codes: readonly string[]): void {
    this.watched = codes
    this.feed?.watch(codes)
  }

  refresh(): void {
    const { live, investigation, shown } = this.stage
    const known = this.known
    const replay = investigation?.view ?? null
    const subject = replay ?? live
    const introduced = known?.subject === subject
    if (introduced && this.terminal.isBusy?.()) return
    const jumped = !introduced || known.ledger !== shown.ledger
    if (jumped) this.feed = new Feed(shown, this.watched)
    this.known = { subject, ledger: shown.ledger }

    const update = this.nextUpdate()
    if (!introduced) {
      const market = marketViewOf(shown.recording)
      this.terminal.send({
        type: 'market',
        version: PROTOCOL_VERSION,
        market,
        replay,
        update: present(update, 'a first update'),
      })
    } else if (update) {
      this.terminal.send({ type: 'update', update: jumped ? { ...update, afresh: true } : update })
    }
    if (live.trouble !== (introduced ? this.trouble : null))
      this.terminal.send({ type: 'journal', trouble: live.trouble })
    this.trouble = live.trouble
  }

  private nextUpdate(): Update | null {
    const { investigation, shown } = this.stage
    const update = this.feed?.next() ?? null
    if (!update || !investigation) return update
    const entry = shown.recording.entries[shown.position - 1]
    return { ...update, moment: entry ? momentOf(entry) : null }
  }
}
