import { imbalanceAt, matchedAt } from '#shared/market/auction'
import { formatMoney, type Money, NO_MONEY } from '#shared/market/money'
import { bySide } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import type { RecordCheck } from '#shared/market/record-check'
import { refusalReason } from '#shared/market/refusal'
import { formatTime } from '#shared/market/time'
import type { Note } from '#shared/protocol/note'
import type { Quote } from '#shared/protocol/views'
import { limitAt } from '#shared/rules/auction-limits'
import { auctionIn, permissionsOf } from '#shared/rules/permissions'
import { type PriceFormat, priceFormat, type ReferenceData } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import type { Reconciliation } from '../../analysis/reconciliation/reconciliation'
import type { Listing } from '../../engine/listing'
import type { Order } from '../../engine/order'
import { firstOrders, waitingQueues } from '../../engine/waiting-list'
import type { Played } from '../../simulation/play'

// Outside scripts rely on these fields. Add to them freely; never rename or remove one.
export const REPORT_FORMAT: number = 1

/** An instrument's public data, from the engine or from a feed. */
export type Published = Omit<Quote, 'top' | 'volume' | 'turnover'> & { readonly terms: ReferenceData }

function priceIn(terms: ReferenceData): (value: Price | null | undefined) => string | null {
  return (value) => (value == null ? null : priceFormat(terms)(value))
}

export function publishedState(published: Published, turnover: string | null): object {
  const { terms, phase, indicative, coolingOff, afterHoursLimit: night } = published
  const price = priceIn(terms)
  const limits = auctionIn(phase) && published.limits
  return {
    phase,
    allowed: permissionsOf(published),
    iep: price(indicative?.price),
    iev: indicative && matchedAt(indicative),
    imbalance: indicative && imbalanceAt(indicative),
    nominal: price(published.nominal),
    bestBid: price(published.bid),
    bestAsk: price(published.ask),
    limits:
      limits?.stage1 || limits?.stage2
        ? bySide((side) => [price(limitAt(limits, side, 'lower')), price(limitAt(limits, side, 'upper'))])
        : null,
    open: price(published.open),
    high: price(published.high),
    low: price(published.low),
    last: price(published.last),
    reference: price(published.reference),
    close: price(published.close),
    turnover,
    coolingOff: coolingOff && {
      start: formatTime(coolingOff.start),
      end: formatTime(coolingOff.end),
      reference: price(coolingOff.reference),
      lower: price(coolingOff.lower),
      upper: price(coolingOff.upper),
    },
    ...(terms.contract && { afterHoursLimit: night && [price(night.lower), price(night.upper)] }),
    ...(terms.class === 'cbbc' && { called: terms.onFeed ? null : published.called }),
  }
}

function instrumentState(listing: Listing, turnover: Money): object {
  const price = priceIn(listing.terms)
  return {
    ...publishedState(listing, formatMoney(turnover)),
    firstWaitingList: bySide((side) => firstOrders(waitingQueues(listing, side)).map(({ id }) => id)),
    book: bySide((side) =>
      listing.book[side].orders().map((order) => ({ id: order.id, price: price(order.price), qty: order.remaining })),
    ),
  }
}

export function notesReport(notes: readonly Note[]): object {
  return notes.length > 0 ? { notes: notes.map((note) => ({ note: note.cause, message: text.note(null, note) })) } : {}
}

function recordState({
  outcome: { status, filled, averagePrice, partFilled, unread },
  discrepancies,
}: RecordCheck): object {
  return { recorded: { status, filled, averagePrice, partFilled, unread }, differs: discrepancies }
}

function orderState({ status, filled, refusal, cancellation, converted }: Order, record?: RecordCheck): object {
  return {
    status,
    filled,
    reason: refusal ? refusalReason(refusal) : (cancellation?.cause ?? null),
    ...(converted && { mark: converted }),
    ...(record && recordState(record)),
  }
}

export function jsonReport(
  { date, exchange, refusals, trades, turnover }: Played,
  notes: readonly Note[] = [],
  reconciliation?: Reconciliation,
): object {
  const formatOf = (code: string | null): PriceFormat => priceFormat(exchange.listings.get(code ?? '')?.terms)
  return {
    format: REPORT_FORMAT,
    date,
    instruments: Object.fromEntries(
      Array.from(exchange.listings, ([code, listing]) => [
        code,
        instrumentState(listing, turnover.get(code) ?? NO_MONEY),
      ]),
    ),
    orders: Object.fromEntries(
      Array.from(exchange.orders.values(), (order) => [
        order.id,
        orderState(order, reconciliation?.recordOf(order.id)),
      ]),
    ),
    rejections: refusals.map(({ at, code, command, refusal }) => ({
      at: formatTime(at),
      do: command.do,
      id: 'id' in command ? command.id : null,
      reason: refusalReason(refusal),
      message: text.refusal(refusal, formatOf(code)),
    })),
    trades: trades.map(({ at, code, price, qty, buy, sell, flag }) => ({
      at: formatTime(at),
      code,
      price: formatOf(code)(price),
      qty,
      buy,
      sell,
      flag,
    })),
    ...notesReport(reconciliation?.counts.recorded ? [reconciliation.note, ...notes] : notes),
  }
}
