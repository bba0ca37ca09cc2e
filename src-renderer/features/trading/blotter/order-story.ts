import { averagePrice } from '#shared/market/money'
import type { Ending } from '#shared/market/order'
import { formatMinute } from '#shared/market/time'
import type { OrderView } from '#shared/protocol/views'
import { nextSpanOf } from '#shared/rules/hours'
import { text } from '#shared/text/catalogue'
import { formatFor, quotedIn } from '../../../state/selectors'
import type { TerminalState } from '../../../state/terminal'
import { breachOf, type Exposure } from '../ticket/pre-trade-checks'
import { currentExposure } from '../ticket/use-exposure'
import { whyCannotActivate } from './order-actions'

const { blotter, futures } = text

function endingOf({ code, validity }: OrderView, state: TerminalState): Ending {
  const { hours, terms, phase } = quotedIn(state, code)
  if (phase !== 'continuous' && phase !== 'suspended' && nextSpanOf(hours, 'continuous')) return 'continuous'
  if (validity === 'good-till-cancel' && !terms.contract?.lastTradingDay) return 'stays'
  return nextSpanOf(hours, 'cas-reference') ? 'closing-auction' : 'expires'
}

function heldStory(order: OrderView, state: TerminalState, exposure: Exposure): string {
  if (!order.goesAt) return blotter.goesAt(null)
  const time = formatMinute(order.goesAt)
  // Today's limits say nothing about an order in a replay.
  const breach = state.replay ? null : breachOf(order, quotedIn(state, order.code), exposure)
  return breach === null ? blotter.goesAt(time) : blotter.willBeStopped(time, breach)
}

/** What happens next to a live order, or why an ended one ended. */
export function storyOf(order: OrderView, state: TerminalState, exposure?: Exposure): string {
  const price = formatFor(order.code)
  if (order.awaiting) return text.wire.awaitedStory
  if (order.status === 'held') return heldStory(order, state, exposure ?? currentExposure())
  if (order.status === 'inactive') {
    return (
      whyCannotActivate(order, state, exposure ?? currentExposure()) ??
      (order.converted ? futures.conversion(null, false, price) : futures.outsideBook)
    )
  }
  if (order.refusal) return text.refusal(order.refusal, price)
  if (order.cancellation) return text.cancellation(order.cancellation, price)
  if (order.outlook) return blotter.outlook(order, order.outlook, endingOf(order, state), price)
  if (order.status === 'open') return text.room.queued
  const fills = state.fills.filter((fill) => fill.order === order.id)
  if (fills.length === 0) return ''
  return blotter.filledAt(price(averagePrice(fills)), new Set(fills.map((fill) => fill.price)).size > 1)
}
