import type { CancellationFacts } from '../../market/cancellation'
import type { BrokerCommand } from '../../market/commands'
import type { CoolingOff } from '../../market/cooling-off'
import type { OrderType, Side } from '../../market/order'
import type { Phase } from '../../market/phase'
import type { RefusalFacts } from '../../market/refusal'
import { formatMinute, formatSecond } from '../../market/time'
import { QUOTATION_SPREADS, REACH_SPREADS } from '../../rules/continuous-rules'
import { auctionIn } from '../../rules/permissions'
import { type PriceFormat, priceFormat } from '../../rules/reference-data'
import { count } from '../format/numbers'
import { type Sentences, say } from '../format/sentences'
import { deskRefusals, money } from './desk-refusals'
import { capital, list, plural } from './grammar'
import * as names from './names'
import { gatewayText } from './wire'

function typeName(type: OrderType): string {
  return names.orderType[type].toLowerCase()
}

function beyondLimit({ price, limit, stage, limits }: RefusalFacts['price-limit'], px: PriceFormat): string {
  const [above, { stage1, stage2 }] = [price > limit, limits]
  const breach = `${px(price)} is ${above ? 'above' : 'below'} the stage ${stage} ${above ? 'upper' : 'lower'} limit of ${px(limit)}`
  if (stage === 2 && stage2) {
    if (stage2.highestBid === null) return `${breach}.`
    const bid = stage2.highestBid === stage2.lowestAsk ? above : limit === stage2.highestBid
    return `${breach}, the ${bid ? 'highest bid' : 'lowest ask'} at ${formatMinute(stage2.fixedAt)}.`
  }
  if (!stage1) return `${breach}.`
  return `${breach}, which is the ${names.auctionReference[limits.auction]} of ${px(stage1.reference)} ${above ? 'plus' : 'less'} ${stage1.percent}%.`
}

function beyondMultiple({ price, nominal, multiple }: RefusalFacts['price-multiple'], px: PriceFormat): string {
  const distance = price > nominal ? `${multiple} times or more` : `1/${multiple} or less of`
  return `${px(price)} is ${distance} the nominal price of ${px(nominal)}.`
}

const NOT_ALLOWED: Readonly<Record<BrokerCommand['do'], readonly [string, string]>> = {
  new: ['Orders cannot be entered', 'Entry'],
  activate: ['Orders cannot be activated', 'Activating'],
  amend: ['Orders cannot be amended', 'Amending'],
  cancel: ['Orders cannot be cancelled', 'Cancelling'],
  'manual-trade': ['Manual trades cannot be reported', 'Reporting'],
  'reject-trade': ['Manual trades cannot be rejected', 'Rejecting'],
}

function notAllowedNow({ action, phase, since, until }: RefusalFacts['not-allowed-now']): string {
  const [notAllowed, doing] = NOT_ALLOWED[action]
  const when = phase === 'closed' ? 'while the market is closed' : `in ${names.period[phase]}`
  const stopped = since === null ? null : `stopped at ${formatMinute(since)}`
  const resumes = until === null ? null : `${since === null ? 'starts' : 'resumes'} at ${formatMinute(until)}`
  const times = [stopped, resumes].filter((part) => part !== null)
  return `${notAllowed} ${when}.${times.length > 0 ? ` ${doing} ${list(times)}.` : ''}`
}

function bestOpposite(side: Side): string {
  return side === 'buy' ? 'best ask' : 'best bid'
}

function tooAggressive({ price, limit, best, side, type }: RefusalFacts['too-aggressive'], px: PriceFormat): string {
  const beyond = `${side === 'buy' ? 'above' : 'below'} the ${bestOpposite(side)} of ${px(best)}`
  return type === 'limit'
    ? `${px(price)} is ${beyond}. A limit order trades only at its own price; an enhanced limit order can go further.`
    : `${px(price)} is ${REACH_SPREADS + 1} or more spreads ${beyond}. An enhanced limit order can go as far as ${px(limit)}.`
}

function outsideQuotation(facts: RefusalFacts['quotation'], px: PriceFormat): string {
  const { price, limit, anchor, side, percent, fromOwnSide } = facts
  const [way, own, extreme] = side === 'buy' ? ['below', 'bid', 'lowest'] : ['above', 'ask', 'highest']
  const from = fromOwnSide
    ? `the best ${own} of ${px(anchor)}`
    : `${px(anchor)}, which with no ${own}s is the ${extreme} of the ${bestOpposite(side)}, the previous close and the day's trades`
  return `${px(price)} is ${way} the quotation limit of ${px(limit)}: ${percent === null ? `${QUOTATION_SPREADS} spreads` : `${percent}%`} ${way} ${from}.`
}

export function vcmBand({ lower, upper, reference, percent }: CoolingOff, px: PriceFormat): string {
  return `${px(lower)} to ${px(upper)} (${px(reference)} ± ${percent}%)`
}

function triggered({ price, coolingOff }: RefusalFacts['vcm-trigger'], px: PriceFormat): string {
  return `A fill at ${px(price)} would be outside ${vcmBand(coolingOff, px)}, so it started a cooling-off until ${formatSecond(coolingOff.end)}.`
}

function auctionName(phase: Phase): string {
  return names.auction[auctionIn(phase) ?? 'pos']
}

function floorName(phase: Phase): string {
  const auction = auctionIn(phase)
  return auction ? names.auctionReference[auction] : 'best ask'
}

export function callReached({ call, price }: CancellationFacts['called'], px: PriceFormat): string {
  return `${call.underlying} reached ${px(price)}, at or ${call.bull ? 'below' : 'above'} the call price of ${px(call.price)}`
}

export const refusals: Sentences<RefusalFacts> = {
  'duplicate-id': ({ id }) => `The id ${id} has already been used today.`,
  'unknown-instrument': ({ code }) => `Nothing is listed under the code ${code}.`,
  'unknown-order': ({ id }) => `There is no order ${id}.`,
  'order-ended': ({ status }) => `The order is no longer open: it was ${names.status[status].toLowerCase()}.`,
  'not-allowed-now': notAllowedNow,
  'outside-pos': (facts) =>
    `${names.instrumentClasses[facts.class]} have no pre-opening session. Orders are taken from ${formatMinute(facts.until)}.`,
  suspended: () => 'Trading in this instrument is suspended.',
  called: () => 'This CBBC has been called, and no longer trades.',
  'not-suspended': () => 'This instrument is not suspended.',
  'late-pre-opening-trade': ({ deadline }) => `A pre-opening trade must be reported before ${formatMinute(deadline)}.`,
  'trade-within-broker': () => 'A trade within one broker has no counterparty to reject it.',
  'trade-before-cas': () => 'In the closing auction, only a trade reported during it can be rejected.',
  'unknown-trade': ({ id }) => `There is no manual trade ${id} to reject.`,
  'no-quantity': ({ qty }) => `The quantity must be above zero, not ${count(qty)}.`,
  'type-not-taken': ({ type, phase, taken, until }) =>
    `${capital(names.period[phase])} takes ${taken.length > 0 ? `only ${list(taken.map(typeName))}` : 'no'} orders. ${names.orderType[type]} orders are ${until === null ? 'not taken again today' : `taken from ${formatMinute(until)}`}.`,
  'phase-changed': ({ phase }) =>
    `Not sent: ${names.period[phase]} began while it was on its way. Check it and send it again.`,
  'phase-not-ahead': ({ phase }) => `${capital(names.period[phase])} does not start again today for this instrument.`,
  'not-inactive': () => 'The order is already active.',
  'no-manual-futures': () =>
    'Manual trades are only for securities. Uncross does not simulate block trades in futures.',
  'late-carry': () => "An earlier day's order must be carried in before today's first phase.",
  'not-carried': () => "Only a future's limit order lasts from one day to the next.",
  'futures-only': () => 'Only futures orders can be inactive, or have a validity other than Day.',
  'not-before-open': ({ type }) => `${names.orderType[type]} orders are not taken before the market opens.`,
  'not-simulated': ({ type }) => `Uncross does not simulate ${typeName(type)} orders.`,
  'validity-not-taken': ({ validity }) =>
    validity === 'good-till-cancel'
      ? 'An auction order lasts only the day, so it cannot be good till cancel.'
      : `"${names.validity[validity]}" is only for an active limit order in continuous trading.`,
  'after-hours-limit': ({ price, limit, band }, px) =>
    `${px(price)} is ${price > limit ? 'above' : 'below'} the after-hours limit of ${px(limit)}, which is ${band.percent}% from the spot month's last trade of ${px(band.reference)}.`,
  'priced-at-auction': () => 'An at-auction order cannot have a price.',
  'price-missing': ({ type }) => `${names.orderType[type]} orders need a price.`,
  'all-or-nothing-in-auction': () => 'An auction takes no all-or-nothing orders.',
  'market-maker-in-auction': () => "On this date an auction takes no market makers' orders.",
  'not-whole-lots': ({ qty, lot }) =>
    qty < lot
      ? `${count(qty)} is less than the board lot of ${count(lot)}.`
      : `${count(qty)} is not a whole number of board lots of ${count(lot)}. The nearest are ${count(qty - (qty % lot))} and ${count(qty - (qty % lot) + lot)}.`,
  'too-many-lots': ({ qty, lot, maxLots }) =>
    `${count(qty)} is ${plural(qty / lot, 'lot')}. An order may have at most ${count(maxLots)}, which is ${count(maxLots * lot)} shares.`,
  'too-many-contracts': ({ qty, most }) =>
    `${count(qty)} is more than the ${count(most)} contracts that an order may have.`,
  'not-above-filled': ({ qty, filled }) =>
    `The new total of ${count(qty)} must exceed the ${count(filled)} already filled.`,
  'off-spread': ({ price, spread, below, above }, px) =>
    `${px(price)} is not a valid price: the spread here is ${px(spread).replace(/(\.\d\d)0$/, '$1')}. The nearest are ${px(below)} and ${px(above)}.`,
  'off-table': ({ price, lower, upper }, px) =>
    `${px(price)} is outside the spread table, which runs from ${px(lower)} to ${px(upper)}.`,
  'short-not-designated': () => 'This security is not designated for short selling.',
  'short-future': () => 'A future is not sold short. Choose Sell.',
  'short-unpriced': () => 'A short sell needs a price, so it cannot be an at-auction order.',
  'short-in-auction': ({ phase }) => `On this date the ${auctionName(phase)} takes no short sells.`,
  'short-without-floor': ({ phase }) =>
    `The ${auctionName(phase)} takes no short sells in a security with no ${floorName(phase)}.`,
  'short-below-floor': ({ price, floor, phase }, px) =>
    `A short sell at ${px(price)} is below the ${floorName(phase)} of ${px(floor)}, which is its floor.`,
  'price-multiple': beyondMultiple,
  'price-limit': beyondLimit,
  'too-aggressive': tooAggressive,
  'not-marketable': ({ price, best, side }, px) =>
    `A special limit order must trade at once, and ${best === null ? `there is no ${side === 'buy' ? 'ask' : 'bid'}` : `${px(price)} does not reach the ${bestOpposite(side)} of ${px(best)}`}.`,
  quotation: outsideQuotation,
  'queue-full': ({ price, cap }, px) => `The queue at ${px(price)} is full: it holds ${plural(cap, 'order')}.`,
  'cooling-off': ({ price, coolingOff }, px) =>
    `${px(price)} is outside ${vcmBand(coolingOff, px)}, the cooling-off band until ${formatSecond(coolingOff.end)}.`,
  'all-or-nothing': ({ qty, available }) =>
    `The order is all-or-nothing, and only ${count(available)} of its ${count(qty)} could fill at once.`,
  'vcm-trigger': triggered,
  'over-order-limit': ({ value, limit, price, qty, currency = 'HKD' }, px) =>
    `Its value of ${money(value, currency)} is over your limit of ${money(String(limit), currency)} an order. It is valued as ${count(qty)} at ${px(price)}.`,
  'over-position-limit': ({ value, limit, price, qty, currency = 'HKD' }, px) =>
    `With your working orders, the account's position could reach ${money(value, currency)}, over your limit of ${money(String(limit), currency)}. That is ${count(qty)} at an average of ${px(price)}.`,
  'no-valuation-price': () => 'There is no price to value it at, so your limits cannot be checked.',
  gateway: (details) => gatewayText('Refused by the gateway', details),
  ...deskRefusals,
}

export const cancellations: Sentences<CancellationFacts> = {
  unsent: ({ why }, px) => `Its time ran out before the rest could be sent. ${say(refusals, why, px)}`,
  'open-ended': () => 'The open is over, and the order was only for the open.',
  user: () => 'Cancelled on request.',
  'auction-unmatched': ({ price }, px) =>
    price === null
      ? 'The auction found no price, and an at-auction order does not carry over.'
      : `The other side ran out at ${px(price)}, and what is left of an at-auction order does not carry over.`,
  'price-multiple': (facts, px) => `Not carried into continuous trading: ${beyondMultiple(facts, px)}`,
  'price-limit': (facts, px) => `Not carried into the closing auction: ${beyondLimit(facts, px)}`,
  'special-limit': () => 'Any part of a special limit order that cannot fill at once is cancelled.',
  'immediate-or-cancel': () => 'Any part of an immediate-or-cancel order that cannot fill at once is cancelled.',
  vcm: (facts, px) =>
    facts.triggered
      ? triggered(facts, px)
      : `Cancelled as a cooling-off started: ${px(facts.price)} is beyond ${vcmBand(facts.coolingOff, px)}.`,
  'end-of-day': () => 'Still unfilled when the day ended.',
  called: (facts) => `The CBBC was called: ${callReached(facts, priceFormat(undefined))}.`,
  suspended: () => 'Cancelled when trading was suspended.',
  gateway: (details) => gatewayText(details.expired ? 'Expired' : 'Cancelled, not at your request', details),
}
