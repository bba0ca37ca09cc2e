import type { OrderSide, OrderType } from '../../market/order'
import type { Phase } from '../../market/phase'
import { count } from '../format/numbers'
import { capital, list, plural } from './grammar'
import * as names from './names'

export const risk = {
  confirm: 'Send this order?',
  confirmReport: 'Report this trade?',
  confirmReject: 'Reject this trade?',
  confirmHold: 'Hold this order?',
  confirmAmendment: (id: string, side: OrderSide): string => `Amend ${names.side[side].toLowerCase()} order ${id}?`,
  send: 'Send',
  hold: 'Hold',
  sending: 'Sending…',
  earlierUnanswered: 'An earlier order on this side has not been answered yet.',
  latestUnanswered: 'Nothing was done: your latest order has not been answered yet.',
  unanswered: (id: string): string => `The last change to ${id} has not been answered yet.`,
  quantityLikePrice: (qty: number): string => `The quantity, ${count(qty)}, looks like a price.`,
  crossesOwn: (id: string): string => `It could trade with your own order ${id}.`,
  phaseChanged: (phase: Phase): string => `${capital(names.period[phase])} has begun since you filled this in.`,
  reportIsFinal: 'Only the other broker can undo a report.',
  rejectionIsFinal: (id: string): string => `Rejecting ${id} cannot be undone.`,
  use: (value: string): string => `Use ${value}`,
  quantityJump: (from: number, to: number): string => `The quantity rises from ${count(from)} to ${count(to)}.`,
  confirmActivation: 'Activate this order?',
  activate: (id: string, order: string): string => `Activate ${id}: ${order}`,
  activated: (id: string): string => `${id} activated.`,
  pending: { amend: 'Amending…', cancel: 'Cancelling…', activate: 'Activating…', 'reject-trade': 'Rejecting…' },
  change: {
    amend: (id: string): string => `Amend ${id}`,
    cancel: (id: string): string => `Cancel ${id}`,
    activate: (id: string): string => `Activate ${id}`,
    'reject-trade': (id: string): string => `Reject ${id}`,
  },
  cancelAll: 'Cancel all orders?',
  particulars: (type: OrderType | null, account: string): string =>
    `${type ? `${names.orderType[type]} order` : 'Manual trade'}. Account: ${account}.`,
  cancelThem: 'Cancel all',
  currentEnded: (id: string): string => `Nothing was done: the current order, ${id}, is no longer open.`,
  confirmUnseen: { amend: (id: string): string => `Amend ${id}?`, cancel: (id: string): string => `Cancel ${id}?` },
  unseen: (id: string): string => `The current order, ${id}, was not in view in Orders.`,
  actOnUnseen: { amend: 'Amend order', cancel: 'Cancel order' },
  cancelsAll: (orders: number): string => `This cancels ${plural(orders, 'order')}, in every instrument and account.`,
  staysLocked: (orders: number): string =>
    `${plural(orders, 'order')} cannot be cancelled in this phase, and will stay.`,
  cancelled: (orders: number): string => `${plural(orders, 'order')} cancelled.`,
  notAllCancelled: 'Not every order was cancelled',
  filledFirst: (ids: readonly string[]): string => `Filled before the cancellation arrived: ${list(ids)}.`,
  stillOpen: (ids: readonly string[]): string => `Still open: ${list(ids)}.`,
  nothingToCancel: 'You have no order that can be cancelled now.',
  noCurrentOrder: 'You have no order in this instrument.',
  cancellingStops: (time: string, orders: number, random: boolean): string =>
    `Cancelling ${random ? 'may stop from' : 'stops at'} ${time}. You have ${plural(orders, 'open order')}.`,
  phaseBegan: (code: string, phase: Phase): string => `${code}: ${names.phase[phase]}`,
}
