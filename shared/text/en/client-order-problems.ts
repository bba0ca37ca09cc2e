import type { PlanProblem } from '../../market/order-plan'
import type { ClientOrderProblemFacts } from '../../protocol/client-order-problem'
import type { Sentences } from '../format/sentences'

const PLANS: Readonly<Record<PlanProblem, string>> = {
  unreadable: 'cannot be read. Write open, day, close, MOC, LOO, by hand, or a split such as "30% open, rest close".',
  'needs-price': 'needs a limit price.',
  'needs-no-price': 'is at market, but the order has a limit price. Remove the price, or change the plan.',
  'out-of-order': 'must name each session once, in the order open, day, close.',
  'wrong-total': 'does not add up to the order’s quantity.',
}

export const clientOrderProblems: Sentences<ClientOrderProblemFacts> = {
  'bad-plan': ({ plan, why }) => `The plan "${plan}" ${PLANS[why]}`,
  'received-other-day': ({ written, date }) =>
    `It was received on ${written}, but the trading date is ${date}. If it is for this date, give only a time.`,
  'bad-shares': ({ value }) => `Write a block’s accounts as "A1 3000; A2 2000" or "A1 60%; A2 40%", not "${value}".`,
  'shares-not-100': ({ percent }) => `The accounts’ shares add up to ${percent}%, not 100%.`,
  'repeated-reference': ({ reference, line }) => `Row ${line} already has the reference ${reference}.`,
  'block-differs': ({ block, line }) =>
    `Every row of block ${block} must have the code, side, limit and plan of row ${line}.`,
  'block-incomplete': ({ block, line }) => `Block ${block} waits until row ${line} is corrected.`,
  'block-needs-account': () => 'Each row of a block must name one client account.',
  'block-too-large': ({ most }) => `A block can have at most ${most} accounts.`,
  'type-disagrees': ({ type }) => `The order type "${type}" does not agree with this row’s limit or plan.`,
  'unsupported-type': ({ type }) =>
    `A client order cannot have the type "${type}". Use market, limit, MOO, MOC, LOO or LOC.`,
}
