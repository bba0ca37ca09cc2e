import type { BrokerCommand } from '#shared/market/commands'
import type { Refusal } from '#shared/market/refusal'
import type { Reply } from '#shared/protocol/messages'
import type { DealingRequest } from '#shared/protocol/requests'
import { checkSide } from '#shared/rules/order-shape'
import type { Simulation } from '../simulation/simulation'
import type { Blotter } from './blotter'

function reply(id: string, refusal: Refusal | null): Reply {
  return refusal ? { outcome: 'refused', refusal } : { outcome: 'done', id }
}

/** Carries out a request from a desk, which acts under its own broker number and on nothing but its own business. */
export function deal(request: DealingRequest, desk: Blotter, simulation: Simulation): Reply {
  const { exchange, held } = simulation
  const { broker } = desk
  const send = (command: BrokerCommand): Reply => reply(command.id, exchange.apply(command))

  const terms = 'order' in request && exchange.listings.get(request.order.code)?.terms
  const wrongSide = terms && checkSide(request.order, terms)
  if (wrongSide) return { outcome: 'refused', refusal: wrongSide }

  switch (request.do) {
    case 'new': {
      const phase = exchange.listings.get(request.order.code)?.phase
      if (phase && phase !== (request.ifPhase ?? phase))
        return { outcome: 'refused', refusal: { cause: 'phase-changed', phase } }
      return send({ do: 'new', id: simulation.ids.next('T'), broker, ...request.order })
    }
    case 'hold': {
      const id = simulation.ids.next('T')
      return reply(id, held.hold({ do: 'new', id, broker, ...request.order }, request.until))
    }
    case 'amend':
    case 'cancel': {
      const { id } = request
      const holding = held.orders.get(id)
      if (holding?.order.broker === broker)
        return reply(id, request.do === 'amend' ? held.change(holding, request) : held.withdraw(holding))
      return desk.orders.has(id) ? send(request) : reply(id, { cause: 'unknown-order', id })
    }
    case 'activate':
      return desk.orders.has(request.id) ? send(request) : reply(request.id, { cause: 'unknown-order', id: request.id })
    case 'manual-trade': {
      const { side, counterparty, ...trade } = request
      const [buyer, seller] = side === 'buy' ? [broker, counterparty] : [counterparty, broker]
      return send({ ...trade, id: simulation.ids.next('M'), buyer, seller, reporter: broker })
    }
    case 'reject-trade':
      return desk.isCounterpartyTo(request.id)
        ? send(request)
        : reply(request.id, { cause: 'unknown-trade', id: request.id })
  }
}
