import type { BrokerCommand, NewOrder } from '#shared/market/commands'
import type { Price } from '#shared/market/price'
import type { Time } from '#shared/market/time'
import type { DealingReply } from '#shared/protocol/replies'
import type { TriedOrder } from '#shared/protocol/requests'
import type { Exchange } from '../../engine/exchange'
import type { Listing } from '../../engine/listing'
import type { HeldOrder } from '../../history/held-order'
import type { Simulation } from '../../simulation/simulation'
import type { Blotter } from '../blotter'
import { type ExecutionVenue, replyFor, type VenueRequest } from '../execution-venue'
import type { HoldingVenue } from '../held-orders'
import type { Ledger } from './ledger'
import { previewFor } from './previews'

/** The simulated exchange as the OMS sees it. A broker can act only on its own orders and trades. */
export class SimulatedVenue implements ExecutionVenue<DealingReply>, HoldingVenue {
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

  blotter(broker: string): Blotter {
    return this.ledger.blotter(broker)
  }

  instrument(code: string): Listing | undefined {
    return this.exchange.listings.get(code)
  }

  listing(code: string): Listing {
    return this.exchange.listing(code)
  }

  iepWith(tried: TriedOrder, broker: string): Price | null {
    return previewFor(tried, broker, this.exchange)?.indicative?.price ?? null
  }

  nextPhaseAt(code: string): Time {
    return this.exchange.schedule.nextPhaseAt(this.listing(code))
  }

  nextOrderId(): string {
    return this.simulation.ids.next('T')
  }

  recordHeld(held: HeldOrder): void {
    this.simulation.recordHeld(held)
    this.ledger.recordHeld(held, this.now)
  }

  release(order: NewOrder): void {
    this.exchange.apply(order)
  }

  send(request: VenueRequest, broker: string): DealingReply {
    const blotter = this.blotter(broker)
    switch (request.do) {
      case 'new': {
        const phase = this.instrument(request.order.code)?.phase
        if (phase && phase !== (request.ifPhase ?? phase))
          return { outcome: 'refused', refusal: { cause: 'phase-changed', phase } }
        return this.apply({ do: 'new', id: this.nextOrderId(), broker, ...request.order })
      }
      case 'amend':
      case 'cancel':
      case 'activate': {
        const { id } = request
        return blotter.orders.has(id) ? this.apply(request) : replyFor(id, { cause: 'unknown-order', id })
      }
      case 'manual-trade': {
        const { side, counterparty, ...trade } = request
        const [buyer, seller] = side === 'buy' ? [broker, counterparty] : [counterparty, broker]
        return this.apply({ ...trade, id: this.simulation.ids.next('M'), buyer, seller, reporter: broker })
      }
      case 'reject-trade': {
        const { id } = request
        return blotter.isCounterpartyTo(id) ? this.apply(request) : replyFor(id, { cause: 'unknown-trade', id })
      }
    }
  }

  private apply(command: BrokerCommand): DealingReply {
    return replyFor(command.id, this.exchange.apply(command))
  }
}
