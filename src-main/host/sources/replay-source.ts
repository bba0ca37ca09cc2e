import { REPLAY_SOURCE, type SourceView } from '#shared/protocol/data-source'
import type { Moment } from '#shared/protocol/replay'
import type { Investigation } from '../../analysis/replay/investigation'
import { momentOf } from '../../history/timeline'
import type { JournalledMarket } from '../market/journalled-market'
import type { MarketHost } from '../market/market-host'
import { marketViewOf } from '../market/shown-market'
import { redactMoment, redactReplay } from '../room/redaction'
import type { DataSource, Display, SourceDeskDay, SourceSeat } from './data-source'
import { simulatedDeskDay, simulatedFeed } from './simulated-feed'

/** A recorded day, or a what-if of one. */
export class ReplaySource implements DataSource {
  readonly view: SourceView = REPLAY_SOURCE
  private readonly openedOver: JournalledMarket
  private readonly hadEnded: boolean

  constructor(
    readonly investigation: Investigation,
    private readonly marketHost: MarketHost,
    private readonly seat: SourceSeat,
  ) {
    this.openedOver = marketHost.live
    this.hadEnded = marketHost.live.market.ended
  }

  /** A new live market calls every seat back. The real-feed switch and the end of a lesson call back the trainees. */
  get isOutdated(): boolean {
    const [{ live }, { trusted, realFeed }] = [this.marketHost, this.seat]
    const lessonEnded = live.market.scenario.lesson !== undefined && live.market.ended !== this.hadEnded
    return live !== this.openedOver || realFeed || (!trusted && lessonEnded)
  }

  get deskDay(): SourceDeskDay | null {
    return this.seat.trusted ? simulatedDeskDay(this.investigation.shown) : null
  }

  catchUp(): Display {
    const [{ shown, view }, { live }, { broker, trusted }] = [this.investigation, this.marketHost, this.seat]
    shown.catchUp()
    return {
      subject: view,
      timeline: shown.ledger,
      feed: () => simulatedFeed(shown, shown.ledger.blotter(broker)),
      snapshot: () => ({
        live: live.id,
        market: marketViewOf(shown.recording, broker, trusted),
        replay: trusted ? view : redactReplay(view, shown.recording, live.market.ledger.blotter(broker)),
      }),
      moment: () => this.moment(),
    }
  }

  private moment(): Moment | null {
    const [{ shown }, { broker, trusted }] = [this.investigation, this.seat]
    const entry = shown.recording.entries[shown.position - 1]
    if (!entry) return null
    return trusted ? momentOf(entry) : redactMoment(momentOf(entry), entry, shown.ledger.blotter(broker))
  }
}
