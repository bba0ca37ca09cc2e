import type { Command } from '../../market/commands'
import type { Miss, Priority, Remedies } from '../../market/explanation'
import { type OrderStatus, type OrderType, totalQty } from '../../market/order'
import { formatTime } from '../../market/time'
import type { PriceFormat } from '../../rules/terms'
import { count } from '../numbers'
import { plural } from './grammar'
import * as names from './names'

function outOfReach({ side, limit }: Miss, px: PriceFormat): string {
  return `The order would ${side === 'buy' ? 'pay no more' : 'take no less'} than ${limit && px(limit)}.`
}

function miss(miss: Miss, px: PriceFormat): string[] {
  if (miss.price === null)
    return [
      miss.in === 'continuous' ? 'Nothing traded while it waited.' : 'The auction found no price, so nothing matched.',
    ]
  const [price, ahead] = [px(miss.price), totalQty(miss.ahead)]
  const rivals = `${count(ahead)} in ${plural(miss.ahead.length, 'order')}`
  if (miss.in === 'continuous') {
    if (!miss.reached) return [`The nearest trade while it waited was at ${price}.`, outOfReach(miss, px)]
    const after = ahead === 0 ? 'After it, the order was first in line.' : `After it, ${rivals} still stood ahead.`
    return [`The last trade at ${price} while it waited was at ${formatTime(miss.at)}.`, after]
  }
  if (miss.matched === 0) return [`The auction matched nothing: no buyer and seller met at ${price}.`]
  const matched = `The auction matched ${count(miss.matched)} at ${price}.`
  if (!miss.reached) return [matched, outOfReach(miss, px)]
  const others = miss.side === 'buy' ? 'sellers' : 'buyers'
  const left = `${miss.got === 0 ? 'none' : count(miss.got)} of its ${count(miss.wanted)}`
  return [
    matched,
    ahead === 0
      ? `The order was first in line, but the ${others} at that price could fill ${left}.`
      : `The order's price allowed that, but ${rivals} stood ahead of it, which left ${left}.`,
  ]
}

function remedies({ of, price, before }: Remedies, { side }: Miss, px: PriceFormat): string[] {
  const found = [
    price &&
      `${of === 'order' ? 'At' : 'Amended instead to'} ${px(price.price)}, ${plural(price.spreads, 'spread')} ${side === 'buy' ? 'higher' : 'lower'}, it would have filled in full.`,
    before !== null &&
      `Had ${of === 'order' ? 'it joined the queue' : 'the amendment been made'} before ${formatTime(before)}, it would have filled in full.`,
  ].filter((sentence) => typeof sentence === 'string')
  return found.length > 0
    ? found
    : ['No change of its price or time alone was found that would have filled it in full.']
}

export const explanation = {
  title: (id: string, instrument: string, date: string): string => `Order ${id} in ${instrument}, ${date}`,
  instruction: (order: string, type: OrderType): string =>
    `As entered: ${order}, ${names.orderType[type].toLowerCase()} order.`,
  outcome: (status: OrderStatus, filled: number, qty: number): string =>
    status === 'filled'
      ? 'Filled in full.'
      : `${names.status[status]}, with ${filled === 0 ? 'none' : count(filled)} of ${count(qty)} filled.`,
  story: 'What happened',
  accepted: 'Accepted.',
  activated: 'Activated.',
  amended: (qty: number, price: string | null, keptPlace: boolean): string =>
    `Amended to ${count(qty)}${price === null ? '' : ` at ${price}`}. It ${keptPlace ? 'kept its place in' : 'went to the back of'} the queue.`,
  refused: (action: Command['do'], reason: string): string => `${names.action[action]} refused. ${reason}`,
  heading: ({ in: where, at }: Miss): string =>
    `Why it did not fill in ${where === 'continuous' ? 'continuous trading' : `the ${names.auction[where]}, at ${formatTime(at)}`}`,
  miss,
  remedies,
  rivals: (shown: number, all: number): string =>
    shown < all ? `The first ${count(shown)} ahead of it:` : 'Ahead of it:',
  whyAhead: 'Why',
  priority: {
    'at-auction': 'At-auction orders go first',
    'better-price': 'Better price',
    earlier: 'Same price, earlier',
  } satisfies Record<Priority, string>,
  replayed: 'Each alternative was proved by replaying the day with every other order unchanged.',
  replayedWithCrowd:
    'Each alternative was proved by replaying the day. Simulated traders react to the change, so it holds for this seed.',
}
