import type { Currency } from '../../market/currency'
import type { DeskRefusalFacts } from '../../market/desk-refusal'
import { formatMinute } from '../../market/time'
import { count, grouped } from '../format/numbers'
import type { Sentences } from '../format/sentences'
import { plural } from './grammar'

const SYMBOLS: Readonly<Record<Currency, string>> = { HKD: 'HK$', RMB: 'RMB ', USD: 'US$' }

/** `amount` is a decimal string. */
export function money(amount: string, currency: Currency): string {
  return `${amount.startsWith('-') ? '−' : ''}${SYMBOLS[currency]}${grouped(amount.replace('-', ''))}`
}

export const deskRefusals: Sentences<DeskRefusalFacts> = {
  credit: ({ account, currency, value, limit, price, qty }, px) =>
    `${account} has ${money(limit, currency)} of buying power left, and this needs ${money(value, currency)}: ${count(qty)} at ${px(price)}.`,
  holdings: ({ account, qty, available, held, used }) =>
    `${account} can sell ${count(available)}, not ${count(qty)}. It holds ${count(held)}${used > 0 ? `, of which ${count(used)} are sold or on offer` : ''}.`,
  borrow: ({ account, qty, available, borrowed, used }) =>
    `${account} can sell ${count(available)} short, not ${count(qty)}. It has borrowed ${count(borrowed)}${used > 0 ? `, of which ${count(used)} are sold or on offer` : ''}.`,
  'account-order-limit': ({ account, currency, value, limit, price, qty }, px) =>
    `${account} has a limit of ${money(limit, currency)} an order, and this is worth ${money(value, currency)}: ${count(qty)} at ${px(price)}.`,
  'account-position-limit': ({ account, currency, value, limit, price, qty }, px) =>
    `${account} has a position limit of ${money(limit, currency)}. With its working orders, its position could reach ${money(value, currency)}: ${count(qty)} at an average of ${px(price)}.`,
  restricted: ({ account, code }) => `${code} is on the restricted list${account === null ? '' : ` of ${account}`}.`,
  'unknown-account': ({ account }) => `There is no account ${account}. A supervisor can add it in Accounts.`,
  'dealing-stopped': ({ by, reason }) => `Dealing was stopped by ${by}: ${reason}`,
  'day-closed': () => 'The day has been closed. A supervisor can reopen it.',
  'orders-working': ({ orders }) => `The day cannot be closed, because ${plural(orders, 'order')} can still trade.`,
  'not-overridable': () => 'That refusal can no longer be overridden. Send the order again.',
  'duplicate-reference': ({ reference }) => `There is already a client order ${reference} today.`,
  'unknown-reference': ({ reference }) => `There is no client order ${reference}.`,
  'client-future': () => 'A client order cannot be for a future. Use the ticket.',
  'plan-too-late': ({ endsAt }) => `It is too late for this plan: its last session ended at ${formatMinute(endsAt)}.`,
  'shares-differ': ({ qty, shared }) => `The accounts' parts add up to ${count(shared)}, not to ${count(qty)}.`,
  'block-accounts-fixed': () => 'An amendment cannot change which accounts an order is for.',
  'below-committed': ({ qty, filled, locked }) =>
    `It cannot go down to ${count(qty)}: ${count(filled)} have filled${locked > 0 ? `, and ${count(locked)} more cannot be cancelled in this phase` : ''}.`,
  'beyond-client-limit': ({ reference, limit }, px) => `The client's limit on ${reference} is ${px(limit)}.`,
  'exceeds-client-order': ({ reference, qty, left }) =>
    `${reference} has ${count(left)} left to send, not ${count(qty)}.`,
  'differs-from-client-order': ({ reference }) => `The instrument, side or account is not that of ${reference}.`,
  'worked-by-plan': ({ reference }) => `${reference} is being worked by its plan. Change the plan to By hand first.`,
  'child-refused': ({ times }) =>
    `The market refused ${plural(times, 'order')} for it, so no more are sent in this session. Amend it to try again.`,
  'nothing-to-trade-with': () => 'There is no order on the other side of the book.',
  'link-not-ready': ({ why }) =>
    ({
      'gateway-down': 'The order gateway is not logged on.',
      'feed-stale': 'The market data is stale.',
      'live-unconfirmed': 'You have not yet agreed to send orders on this live link.',
      'needs-bcan': 'The gateway needs a BCAN for this account. A supervisor can add it in Accounts.',
      other: 'The order could not be written down or sent.',
    })[why],
}
