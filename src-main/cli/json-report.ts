import { imbalanceAt, matchedAt } from '#shared/market/auction'
import { formatMoney, type Money, NO_MONEY } from '#shared/market/money'
import { bySide } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import { refusalReason } from '#shared/market/refusal'
import { formatTime } from '#shared/market/time'
import type { Note } from '#shared/protocol/note'
import { limitAt } from '#shared/rules/auction-limits'
import { auctionIn, permissionsOf } from '#shared/rules/permissions'
import { type PriceFormat, priceFormat } from '#shared/rules/terms'
import { text } from '#shared/text/catalogue'
import type { Listing } from '../engine/listing'
import type { Order } from '../engine/order'
import { firstOrders, waitingQueues } from '../engine/waiting-list'
import type { Played } from '../replay/play'

// Outside scripts rely on these fields. Add to them freely; never rename or remove one.
const REPORT_FORMAT: number = 1

function instrumentState(listing: Listing, turnover: Money): object {
  const format = priceFormat(listing.terms)
  const price = (value: Price | null | undefined): string | null => (value == null ? null : format(value))
  const { indicative, coolingOff, afterHoursLimit: night } = listing
  const limits = auctionIn(listing.phase) && listing.limits
  return {
    phase: listing.phase,
    allowed: permissionsOf(listing),
    iep: price(indicative?.price),
    iev: indicative && matchedAt(indicative),
    imbalance: indicative && imbalanceAt(indicative),
    nominal: price(listing.nominal),
    bestBid: price(listing.bid),
    bestAsk: price(listing.ask),
    limits:
      limits?.stage1 || limits?.stage2
        ? bySide((side) => [price(limitAt(limits, side, 'lower')), price(limitAt(limits, side, 'upper'))])
        : null,
    firstWaitingList: bySide((side) => firstOrders(waitingQueues(listing, side)).map(({ id }) => id)),
    book: bySide((side) =>
      listing.book[side].orders().map((order) => ({ id: order.id, price: price(order.price), qty: order.remaining })),
    ),
    open: price(listing.open),
    high: price(listing.high),
    low: price(listing.low),
    last: price(listing.last),
    reference: price(listing.reference),
    close: price(listing.close),
    turnover: formatMoney(turnover),
    coolingOff: coolingOff && {
      start: formatTime(coolingOff.start),
      end: formatTime(coolingOff.end),
      reference: price(coolingOff.reference),
      lower: price(coolingOff.lower),
      upper: price(coolingOff.upper),
    },
    ...(listing.terms.contract && { afterHoursLimit: night && [price(night.lower), price(night.upper)] }),
    ...(listing.terms.class === 'cbbc' && { called: listing.called }),
  }
}

function orderState({ status, filled, refusal, cancellation, converted }: Order): object {
  return {
    status,
    filled,
    reason: refusal ? refusalReason(refusal) : (cancellation?.cause ?? null),
    ...(converted && { mark: converted }),
  }
}

export function jsonReport(
  { date, exchange, refusals, trades, turnover }: Played,
  notes: readonly Note[] = [],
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
    orders: Object.fromEntries(Array.from(exchange.orders, ([id, order]) => [id, orderState(order)])),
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
    ...(notes.length > 0 && { notes: notes.map((note) => ({ note: note.cause, message: text.note(null, note) })) }),
  }
}
