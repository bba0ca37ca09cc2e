import type { Fault } from '#shared/protocol/problem'
import type { DealingReply } from '#shared/protocol/replies'
import type { DealingRequest } from '#shared/protocol/requests'
import type { LinkHealth } from '#shared/protocol/wire'
import type { MarketState } from '../../engine/market-state'
import type { JournalFolder } from '../../history/journal/folder'
import type { JournalRecord, Recording } from '../../history/recording'
import type { WallClock } from '../../platform/market-clock'
import type { Scenario } from '../../simulation/scenario'
import type { Oms, OrderSender, RequestIds } from '../oms'

/** As much of a market's id as fits in a message of HKEX's protocols. */
export function shortId(id: string): string {
  return id.slice(0, 13)
}

/** One of the exchange's own ports. It follows the journal, so it can send nothing that is not written. */
export interface ExchangePort {
  readonly health: readonly LinkHealth[]
  follow(): void
  close(): void
}

/** One day of the simulated exchange, as its ports see it. */
export interface HostedDay {
  readonly id: string
  /** Why the journal cannot be written, if it cannot. */
  readonly journalFault: Fault | null
  readonly market: {
    readonly scenario: Scenario
    readonly state: MarketState
    readonly recording: Recording
    readonly entries: readonly JournalRecord[]
    readonly ended: boolean
    readonly oms: Oms<DealingReply>
    submit(request: DealingRequest, sender: OrderSender, ids: RequestIds): DealingReply
  }
  commit(): void
}

/** What a port needs of the host that runs the exchange. */
export interface ExchangeHost {
  readonly live: HostedDay
  readonly folder: JournalFolder
  readonly wall: WallClock
  advance(): void
}
