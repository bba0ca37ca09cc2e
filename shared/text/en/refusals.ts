import type { CancellationFacts } from '../../market/cancellation'
import type { OrderType } from '../../market/order'
import type { RefusalFacts } from '../../market/refusal'
import { formatMinute } from '../../market/time'
import type { PriceFormat } from '../../rules/terms'
import { count } from '../numbers'
import type { Sentences } from '../sentences'
import { capital, list, plural } from './grammar'
import * as names from './names'

function typeName(type: OrderType): string {
  return names.orderType[type].toLowerCase()
}

function beyondLimit({ price, limit, stage, limits }: RefusalFacts['price-limit'], px: PriceFormat): string {
  const [above, { stage1, stage2 }] = [price > limit, limits]
  const breach = `${px(price)} is ${above ? 'above' : 'below'} the stage ${stage} ${above ? 'upper' : 'lower'} limit of ${px(limit)}`
  if (stage === 2 && stage2) {
    const bid = stage2.highestBid === stage2.lowestAsk ? above : limit === stage2.highestBid
    return `${breach}, the ${bid ? 'highest bid' : 'lowest ask'} at ${formatMinute(stage2.fixedAt)}.`
  }
  if (!stage1) return `${breach}.`
  return `${breach}, which is the previous close of ${px(stage1.reference)} ${above ? 'plus' : 'less'} ${stage1.percent}%.`
}

function beyondMultiple({ price, nominal, multiple }: RefusalFacts['price-multiple'], px: PriceFormat): string {
  const distance = price > nominal ? `${multiple} times or more` : `1/${multiple} or less of`
  return `${px(price)} is ${distance} the nominal price of ${px(nominal)}.`
}

function notAllowedNow({ action, phase, since, until }: RefusalFacts['not-allowed-now']): string {
  const when = phase === 'closed' ? 'while the market is closed' : `in ${names.period[phase]}`
  const barred: Readonly<Record<typeof action, string>> = {
    new: 'Orders cannot be entered',
    amend: 'Orders cannot be amended',
    cancel: 'Orders cannot be cancelled',
  }
  const stopped = since === null ? null : `stopped at ${formatMinute(since)}`
  const resumes = until === null ? null : `${since === null ? 'starts' : 'resumes'} at ${formatMinute(until)}`
  const times = [stopped, resumes].filter((part) => part !== null)
  return `${barred[action]} ${when}.${times.length > 0 ? ` That ${list(times)}.` : ''}`
}

export const refusals: Sentences<RefusalFacts> = {
  'duplicate-id': ({ id }) => `The id ${id} has already been used today.`,
  'unknown-instrument': ({ code }) => `Nothing is listed under the code ${code}.`,
  'unknown-order': ({ id }) => `There is no order ${id}.`,
  'order-ended': ({ status }) => `The order is no longer open: it was ${names.status[status].toLowerCase()}.`,
  'not-allowed-now': notAllowedNow,
  'outside-pos': (facts) =>
    `${names.instrumentClasses[facts.class]} have no pre-opening session. Orders are taken from ${formatMinute(facts.until)}.`,
  'type-not-taken': ({ type, phase, taken, until }) =>
    `${capital(names.period[phase])} takes only ${list(taken.map(typeName))} orders. ${names.orderType[type]} orders are ${until === null ? 'not taken again today' : `taken from ${formatMinute(until)}`}.`,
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
  'not-above-filled': ({ qty, filled }) =>
    `The new total of ${count(qty)} must exceed the ${count(filled)} already filled.`,
  'off-spread': ({ price, spread, below, above }, px) =>
    `${px(price)} is not a valid price: the spread here is ${px(spread).replace(/(\.\d\d)0$/, '$1')}. The nearest are ${px(below)} and ${px(above)}.`,
  'off-table': ({ price, lower, upper }, px) =>
    `${px(price)} is outside the spread table, which runs from ${px(lower)} to ${px(upper)}.`,
  'short-not-designated': () => 'This security is not designated for short selling.',
  'short-unpriced': () => 'A short sell needs a price, so it cannot be an at-auction order.',
  'short-in-auction': () => 'On this date the pre-opening session takes no short sells.',
  'short-without-floor': () => 'The pre-opening session takes no short sells in a security with no previous close.',
  'short-below-floor': ({ price, floor }, px) =>
    `A short sell at ${px(price)} is below the previous close of ${px(floor)}, which is its floor.`,
  'price-multiple': beyondMultiple,
  'price-limit': beyondLimit,
}

export const cancellations: Sentences<CancellationFacts> = {
  user: () => 'Cancelled on request.',
  'auction-unmatched': ({ price }, px) =>
    price === null
      ? 'The auction found no price, and an at-auction order does not carry over.'
      : `The other side ran out at ${px(price)}, and what is left of an at-auction order does not carry over.`,
  'price-multiple': (facts, px) => `Not carried into continuous trading: ${beyondMultiple(facts, px)}`,
}
