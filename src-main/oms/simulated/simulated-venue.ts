import type { BrokerCommand } from '#shared/market/commands'
import type { Price } from '#shared/market/price'
import type { Refusal } from '#shared/market/refusal'
import type { Time } from '#shared/market/time'
import type { DealingReply } from '#shared/protocol/replies'
import type { DealingRequest, TriedOrder } from '#shared/protocol/requests'
import type { Exchange } from '../../engine/exchange'
import type { Listing } from '../../engine/listing'
import type { DeskRecord } from '../../history/desk-record'
import type { HeldOrder } from '../../history/held-order'
import type { Simulation } from '../../simulation/simulation'
import { type DeskJournal, type ExecutionVenue, replyFor, type VenueRequest } from '../desk/execution-venue'
import type { Ledger } from './ledger'
import { previewFor } from './previews'

function commandFor(request: VenueRequest, broker: string, id: string): BrokerCommand {
  if (request.do === 'new') return { do: 'new', id, broker, ...request.order }
  if (request.do !== 'manual-trade') return request
  const { side, counterparty, ...trade } = request
  const [buyer, seller] = side === 'buy' ? [broker, counterparty] : [counterparty, broker]
  return { ...trade, id, buyer, seller, reporter: broker }
}

/** The simulated exchange as the OMS sees it. The desk's records go into the market's own journal. */
export class SimulatedVenue implements ExecutionVenue<DealingReply>, DeskJournal {
  private readonly exchange: Exchange

  constructor(
    private readonly simulation: Simulation,
    private readonly ledger: Ledger,
  ) {
    this.exchange = simulation.exchange
  }

  get now(): Time {
    return this.exchange.now
  }

  instrument(code: string): Listing | undefined {
    return this.exchange.listings.get(code)
  }

  iepWith(tried: TriedOrder, broker: string): Price | null {
    return previewFor(tried, broker, this.exchange)?.indicative?.price ?? null
  }

  /** A broker can act only on its own orders and trades. */
  check(request: DealingRequest, broker: string): Refusal | null {
    const blotter = this.ledger.blotter(broker)
    if (request.do === 'new') {
      const phase = this.instrument(request.order.code)?.phase
      return phase && phase !== (request.ifPhase ?? phase) ? { cause: 'phase-changed', phase } : null
    }
    if (!('id' in request)) return null
    const { id } = request
    if (request.do === 'reject-trade') return blotter.isCounterpartyTo(id) ? null : { cause: 'unknown-trade', id }
    const isHeld = request.do !== 'activate' && this.ledger.desk.held.get(id)?.order.broker === broker
    return isHeld || blotter.orders.has(id) ? null : { cause: 'unknown-order', id }
  }

  nextId(kind: 'order' | 'trade'): string {
    return this.simulation.ids.next(kind === 'order' ? 'T' : 'M')
  }

  send(request: VenueRequest, broker: string, id: string): DealingReply {
    const command = commandFor(request, broker, id)
    return replyFor(command.id, this.exchange.apply(command))
  }

  write(record: DeskRecord): void {
    this.simulation.recorder?.addDeskRecord(record)
  }

  writeHeld(held: HeldOrder): void {
    this.simulation.recorder?.hold(held)
  }

  flush(): void {
    this.simulation.recorder?.flushDeskRecords()
  }
}
