import type { Command } from '../../market/commands'
import type { OrderType } from '../../market/order'
import { formatTime, type Time } from '../../market/time'
import type { AuctionShare, Explanation, Miss, Priority, Remedies } from '../../protocol/explanation'
import type { PriceFormat } from '../../rules/reference-data'
import { count } from '../format/numbers'
import type { Wording } from '../format/wording'
import { plural } from './grammar'
import * as names from './names'
import { record } from './record'

function outOfReach({ side, limit }: Miss, px: PriceFormat): string {
  return `The order would ${side === 'buy' ? 'pay no more' : 'take no less'} than ${limit && px(limit)}.`
}

function aheadSummary({ ahead: { orders, qty, identifying } }: Miss, forClient: boolean): string {
  return forClient && identifying ? plural(orders, 'order') : `${count(qty)} in ${plural(orders, 'order')}`
}

function missInTrading(miss: Miss, px: PriceFormat, { forClient, simulated }: Wording): string[] {
  if (miss.price === null)
    return [simulated ? 'None of the replayed orders traded while it waited.' : 'Nothing traded while it waited.']
  const [price, trade] = [px(miss.price), simulated ? 'simulated trade' : 'trade']
  if (!miss.reached) return [`The nearest ${trade} while it waited was at ${price}.`, outOfReach(miss, px)]
  return [
    forClient
      ? `There was a ${trade} at ${price} while it waited.`
      : `The last ${trade} at ${price} while it waited was at ${formatTime(miss.at)}.`,
    miss.ahead.qty === 0
      ? 'After it, the order was first in line.'
      : `After it, ${aheadSummary(miss, forClient)} remained ahead of it.`,
  ]
}

function missInAuction(miss: Miss & AuctionShare, px: PriceFormat, { forClient, simulated }: Wording): string[] {
  const auction = simulated ? 'The simulated auction' : 'The auction'
  if (miss.price === null) return [`${auction} found no price, so nothing matched.`]
  const price = px(miss.price)
  if (miss.matched === 0) return [`${auction} matched nothing: no buyer and seller met at ${price}.`]
  const matched = `${auction} matched ${forClient && miss.identifying ? '' : `${count(miss.matched)} `}at ${price}.`
  if (!miss.reached) return [matched, outOfReach(miss, px)]
  const others = miss.side === 'buy' ? 'sellers' : 'buyers'
  const left = `${miss.got === 0 ? 'none' : `only ${count(miss.got)}`} of its ${count(miss.wanted)}`
  return [
    matched,
    miss.ahead.qty === 0
      ? `The order was first in line, but the ${others} at that price could fill ${left}.`
      : `The order's price allowed that, but ${aheadSummary(miss, forClient)} stood ahead of it, so ${left} filled.`,
  ]
}

function miss(miss: Miss, px: PriceFormat, wording: Wording): string[] {
  if (miss.in === 'arrival') return []
  return miss.in === 'continuous' ? missInTrading(miss, px, wording) : missInAuction(miss, px, wording)
}

function remedies({ of, price, before, beforePhase, from }: Remedies, px: PriceFormat, wording: Wording): string[] {
  const filled = `it would have filled in full${wording.simulated ? ' in the simulation' : ''}.`
  const sooner = (time: Time): string => (wording.forClient && !beforePhase ? 'earlier' : `before ${formatTime(time)}`)
  const found = [
    price &&
      `${of === 'order' ? 'At' : 'Amended instead to'} ${px(price.price)}, ${plural(Math.abs(price.spreads), 'spread')} ${price.spreads > 0 ? 'higher' : 'lower'}, ${filled}`,
    before !== null &&
      `If ${of === 'order' ? 'it had joined the queue' : 'the amendment had been made'} ${sooner(before)}, ${filled}`,
    from !== null && `If it had been sent at ${formatTime(from)}, ${filled}`,
  ].filter((sentence) => typeof sentence === 'string')
  return found.length > 0
    ? found
    : ['No change of its price or time alone was found that would have filled it in full at that stage.']
}

export const explanation = {
  title: (id: string, instrument: string, date: string): string => `Order ${id} in ${instrument}, ${date}`,
  whatIfTitle: (title: string): string => `What-if: ${title}`,
  instruction: (order: string, type: OrderType, amendment: string): string =>
    `As entered: ${order}, ${names.orderType[type].toLowerCase()} order.${amendment && ` ${amendment}`}`,
  lastAmended: (qty: number, price: string | null): string =>
    `As amended: ${count(qty)}${price === null ? '' : ` at ${price}`}.`,
  outcome: ({ status, filled, qty, expired }: Explanation['outcome'], until: Time): string =>
    status === 'filled'
      ? 'Filled in full.'
      : `${expired ? 'Cancelled when the day ended' : status === 'open' ? 'Still open' : names.status[status]}${status === 'open' || status === 'inactive' ? ` at ${formatTime(until)}` : ''}, with ${filled === 0 ? 'none' : count(filled)} of ${count(qty)} filled.`,
  filledLater: 'Filled in full, but not at its first chance.',
  caveats: {
    'what-if': 'This is a what-if. It did not happen.',
    'drawn-instant':
      "The simulation chose the auction's random time. The real time on the exchange may have been different.",
  },
  underOtherRules: (date: string): string => `This is a what-if, under the rules of ${date}. It did not happen.`,
  drawn: (times: readonly string[]): string =>
    `The simulation chose ${times.join(' and ')} as the auction's random time. The real time on the exchange may have been different.`,
  record,
  story: 'What happened',
  accepted: 'Accepted.',
  activated: 'Activated.',
  amended: (qty: number, price: string | null, keptPlace: boolean): string =>
    `Amended to ${count(qty)}${price === null ? '' : ` at ${price}`}. It ${keptPlace ? 'kept its place in' : 'went to the back of'} the queue.`,
  refused: (action: Command['do'], reason: string): string => `${names.action[action]} refused. ${reason}`,
  notAllAtOnce: 'The order is all-or-nothing, and not all of it could fill at once.',
  heading: ({ in: where, at }: Miss): string =>
    where === 'arrival'
      ? 'What would have filled it'
      : `Why it did not fill in ${where === 'continuous' ? 'continuous trading' : `the ${names.auction[where]}, at ${formatTime(at)}`}`,
  miss,
  remedies,
  ordersAhead: (shown: number, all: number): string =>
    shown < all ? `The nearest ${count(shown)} ahead of it:` : 'Ahead of it:',
  whyAhead: 'Why',
  priority: {
    'at-auction': 'At-auction orders go first',
    'better-price': 'Better price',
    earlier: 'Same price, earlier',
  } satisfies Record<Priority, string>,
  replayed: 'Each alternative was proved by replaying the day with every other order unchanged.',
  unproved: 'No alternative can be proved, since this release would not play the day as it was recorded.',
  aheadOfIt: 'Ahead of it',
  linesLeftOut: (lines: number): string => `${count(lines)} more fills, amendments or refusals`,
  smallPrint:
    "No other client's name, time or size is given. Prepared with Uncross, which simulates the exchange's published rules on the orders that it is given. It is not a contract note, or a statement by HKEX.",
  reproduction: (id: string): string => `Reproduction of order ${id}`,
  minimal: "Leaving out any one of the other orders changes this order's result, or the reason for it.",
  nearlyMinimal: 'The day was too busy to try every order: some of these may not be needed.',
}
