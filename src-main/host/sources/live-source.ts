import { liveSource, type SourceView } from '#shared/protocol/data-source'
import type { SupervisorRequest } from '#shared/protocol/desk-requests'
import type { Fault } from '#shared/protocol/problem'
import type { DealingReply, Reply } from '#shared/protocol/replies'
import type { DealingRequest } from '#shared/protocol/requests'
import type { RequestIds } from '../../oms/oms'
import type { MarketHost } from '../market/market-host'
import { marketViewOf } from '../market/shown-market'
import type { DataSource, Display, SourceDeskDay, SourceSeat } from './data-source'
import { DONE } from './replies'
import { simulatedDeskDay, simulatedFeed } from './simulated-feed'

const FULL_VIEW: SourceView = liveSource(false)
const REAL_FEED_VIEW: SourceView = liveSource(true)

/** The host's own running market, whichever market that is at the time. */
export class LiveSource implements DataSource {
  constructor(
    private readonly marketHost: MarketHost,
    private readonly seat: SourceSeat,
  ) {}

  get view(): SourceView {
    return this.seat.realFeed ? REAL_FEED_VIEW : FULL_VIEW
  }

  /** Why the journal cannot be written. Only an instructor is told where the host keeps its files. */
  get journalFault(): Fault | null {
    const { journalFault } = this.marketHost.live
    return journalFault && (this.seat.trusted ? journalFault : { ...journalFault, file: null })
  }

  /** The host advances its market for all the seats together. */
  catchUp(): Display {
    const [{ live }, { broker, trusted, realFeed }] = [this.marketHost, this.seat]
    const { market } = live
    return {
      subject: live,
      timeline: market.ledger,
      feed: () => simulatedFeed(market, market.ledger.blotter(broker), realFeed),
      snapshot: () => ({
        live: live.id,
        market: marketViewOf(market.recording, broker, trusted, trusted ? market.notes : undefined),
        replay: null,
      }),
    }
  }

  get deskDay(): SourceDeskDay {
    const { market } = this.marketHost.live
    return simulatedDeskDay(market, market.oms.risk)
  }

  submit(request: DealingRequest, ids: RequestIds): DealingReply {
    return this.marketHost.live.market.submit(request, this.seat, ids)
  }

  supervise(request: SupervisorRequest): Reply | Promise<Reply> {
    return this.durably(() => this.marketHost.live.market.supervise(request, this.seat.user))
  }

  /** It needs no journal, so it is answered even while the journal cannot be written or the seat is in a replay. */
  answerRepeat(ids: RequestIds): DealingReply | undefined {
    return this.marketHost.live.market.oms.answerRepeat(this.seat.liveBroker, ids)
  }

  /** Changes the market, and replies only once the change is on the disk. If it cannot be written, it is undone. */
  durably(change: () => Reply | Promise<Reply>): Reply | Promise<Reply> {
    const { live } = this.marketHost
    const reply = live.journalFault ? DONE : change()
    live.commit()
    const fault = this.journalFault
    return fault ? { outcome: 'fault', fault } : reply
  }
}
