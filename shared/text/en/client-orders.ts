import type { Session } from '../../market/client-order'
import type { Side } from '../../market/order'
import type { ClientOrderField } from '../../protocol/client-order-rows'
import type { DeskMoment } from '../../protocol/replay'
import { count } from '../format/numbers'
import { list, plural } from './grammar'
import * as names from './names'

const fields: Readonly<Record<ClientOrderField, string>> = {
  reference: 'Reference',
  received: 'Received',
  account: 'Account',
  code: 'Code',
  side: 'Side',
  qty: 'Qty',
  price: 'Limit',
  plan: 'Plan',
  block: 'Block',
}

const moments: Readonly<Record<DeskMoment, string>> = {
  'client-order': 'A client order was entered, amended or cancelled.',
  refusal: 'The firm’s checks refused a request.',
  expiry: 'A client order’s plan ran out.',
  supervision: 'A supervisor acted on the accounts or the desk.',
  other: 'The desk recorded a request.',
}

const AUCTIONS: Readonly<Record<Session, string>> = {
  open: 'the opening auction',
  day: '',
  close: 'the closing auction',
}
const TRADING: Readonly<Record<Session, string>> = {
  open: 'the first minute of trading (no opening auction)',
  day: 'continuous trading',
  close: 'the last minute of trading (no closing auction)',
}

function orders(amount: number): string {
  return plural(amount, 'client order')
}

export const clientOrders = {
  title: 'Client orders',
  clientOrder: 'Client order',
  empty:
    'No client orders yet. Choose Add order…, open or drop a CSV or xlsx file, or paste rows. Without headings the columns are reference, received, account, code, side, quantity, limit and plan.',
  fields,
  moments,
  atMarket: 'Market',
  now: 'Now',
  blockOf: (accounts: number): string => `Block of ${count(accounts)}`,
  working: 'Working',
  left: 'Left',
  average: 'Average',
  next: 'What happens next',
  slippage: { open: 'Open bp', close: 'Close bp', vwap: 'VWAP bp' },
  statuses: {
    waiting: 'Waiting',
    blocked: 'Blocked',
    working: 'Working',
    cancelling: 'Cancelling',
    filled: 'Filled',
    cancelled: 'Cancelled',
    expired: 'Expired',
    rejected: 'Rejected',
  },

  /** `parsePlan` must read every one of these. */
  plans: {
    byHand: 'By hand',
    only: { open: 'At the open', day: 'Over the day', close: 'At the close' },
    session: { open: 'open', day: 'day', close: 'close' },
    rest: 'rest',
    joiner: ', ',
  },
  place: (session: Session, isAuction: boolean): string => (isAuction ? AUCTIONS : TRADING)[session],
  goesAt: (qty: number, place: string, time: string): string => `At ${time}, ${count(qty)} go to ${place}.`,
  goesNow: (qty: number, place: string): string => `${count(qty)} go to ${place} now.`,
  restGoesAt: (qty: number, place: string, time: string): string =>
    `At ${time}, ${qty > 0 ? `${count(qty)} and anything unfilled go` : 'anything unfilled goes'} to ${place}.`,
  inSlices: 'They are sent in even slices, every five minutes.',
  goesInSlices: (qty: number): string => `${count(qty)} go to the market in even slices, every five minutes.`,
  beyondLimit: (qty: number): string => `${count(qty)} filled beyond this limit. They were sent before it changed.`,
  shortNeedsLimit: 'A short sell needs a limit.',
  workingIn: (qty: number, place: string): string => `${count(qty)} working in ${place}.`,
  workingNow: (qty: number): string => `${count(qty)} working.`,
  nothingByHand: 'Nothing is sent until you work it by hand.',
  leftByHand: (qty: number): string => `${count(qty)} left for you to work by hand.`,
  noSession: 'It waits for the market to open.',
  waits: (reason: string): string => `It waits. ${reason}`,
  complete: 'Filled in full.',
  noMore: 'No more will be sent.',

  chooseOne: 'Choose a row first. Ctrl or Shift and a click choose many.',
  oneOnly: 'Choose only one row.',
  otherReasons: 'Other reasons.',
  noneOpen: 'None of the chosen client orders is still open.',
  chosen: (rows: number): string => `${count(rows)} chosen`,
  children: 'Exchange orders',
  noChildren: 'None sent yet.',
  childFilled: (qty: number): string => `${count(qty)} filled`,
  allocation: 'Allocation',
  allocated: (qty: number, of: number): string => `${count(qty)} of ${count(of)}`,
  hideDetails: 'Hide',

  new: 'Add order…',
  newTitle: 'New client order',
  mend: 'Correct…',
  mendTitle: (reference: string): string => `Correct ${reference} and send it again`,
  planPicker: 'Usual plans',
  ownPlan: 'Typed',
  blockHint: 'For a block, write the accounts as "A1 3000; A2 2000" or "A1 60%; A2 40%".',
  unfinished: 'Enter a code, a side and a quantity to see what goes when.',
  entered: (reference: string): string => `Client order ${reference} taken.`,

  amend: 'Amend…',
  amendTitle: (references: readonly string[]): string =>
    `Amend ${references.length === 1 ? references.join() : orders(references.length)}?`,
  amendThem: 'Amend',
  shares: 'Accounts’ shares',
  unchanged: 'Unchanged',
  amendHint: 'The quantity is the new total, with what has filled. For no limit, write Market.',
  nothingChanged: 'Nothing has been changed yet.',
  amended: (amount: number): string => `${orders(amount)} amended.`,
  cancel: 'Cancel…',
  cancelTitle: (references: readonly string[]): string =>
    `Cancel ${references.length === 1 ? references.join() : orders(references.length)}?`,
  cancelThem: (amount: number): string => `Cancel ${orders(amount)}`,
  cancels: (qty: number): string => `This takes back ${count(qty)} shares.`,
  cancelled: (amount: number): string => `${orders(amount)} cancelled.`,
  nothingFilled: 'Nothing has filled.',
  hasFilled: (qty: number): string => `${count(qty)} shares have filled, and stay filled.`,
  locked: (qty: number): string =>
    `${count(qty)} shares are in the market and cannot be changed or cancelled in this phase. They may still fill.`,
  keepLimit: (qty: number): string =>
    `The new limit does not apply to the ${count(qty)} shares in the market. They keep the price at which they were sent.`,
  keepPlan: (qty: number): string =>
    `The new plan applies to the ${count(qty)} shares in the market only if they do not fill.`,
  notAllDone: 'Not every client order was changed',
  about: (references: readonly string[], more: number, reason: string): string =>
    `${list(more > 0 ? [...references, `${count(more)} more`] : references)}: ${reason}`,

  byHand: 'Work by hand',
  byHandTitle: (reference: string): string => `Work ${reference} by hand?`,
  byHandLine: 'Its plan stops, and nothing more is sent for you. Orders that are working stay in the market.',
  linked: (reference: string, left: number, limit: string | null): string =>
    `For ${reference}: ${count(left)} left, ${limit === null ? 'at market' : `limit ${limit}`}`,
  unlink: 'Unlink',
  linkEnded: (reference: string): string => `${reference} is no longer open.`,
  cannotHold: 'An order for a client order cannot be held. Choose a type that this phase takes, or give it a plan.',
  override: 'Override…',
  agree: 'Agree to send live orders…',

  file: 'Client order file',
  taken: (amount: number): string => `Taken (${count(amount)})`,
  toSend: (rows: number): string => `Not sent (${count(rows)})`,
  send: (amount: number): string => `Send ${orders(amount)}`,
  sendTitle: (amount: number): string => `Send ${orders(amount)}?`,
  sideTotal: (side: Side, amount: number, qty: number, values: readonly string[]): string =>
    `${names.side[side]}: ${plural(amount, 'order')}, ${count(qty)} shares${values.length > 0 ? `, worth about ${list(values)}` : ''}`,
  unvalued: (amount: number): string =>
    `The totals leave out the value of ${plural(amount, 'order')} with no known price.`,
  ofThemByHand: (amount: number): string => `By hand: ${count(amount)}. Nothing is sent for these until you work them.`,
  leftBehind: (rows: number): string => `Staying here for you to correct: ${plural(rows, 'row')}.`,
  sameAsTaken: (reference: string): string =>
    `It is the same as ${reference}, which is already taken. It would be dealt twice.`,
  farLimit: (percent: number): string =>
    `The limit is ${Math.abs(percent)}% ${percent > 0 ? 'above' : 'below'} the nominal price.`,
  limitsLater: 'Each account’s limits are checked when its order is sent.',
  sent: (taken: number, refused: number): string =>
    `${orders(taken)} taken.${refused > 0 ? ` ${count(refused)} not taken: see Not sent.` : ''}`,
  removeEntered: (rows: number): string => `Remove ${plural(rows, 'row')} already taken`,
  clearTitle: (rows: number): string => `Remove ${plural(rows, 'row')} without sending?`,
  replaced: (rows: number): string => `${plural(rows, 'row')} replaced by reference.`,
  unchangedRows: (rows: number): string => `${plural(rows, 'row')} already here, with any corrections of yours.`,
  tooMany: (rows: number, most: number): string =>
    `Nothing was added. There would be ${count(rows)} rows to send, and the limit is ${count(most)}.`,

  cancelAll: {
    toHand: (amount: number): string => `Client orders whose plan stops, for you to work by hand: ${count(amount)}.`,
    carryOn: (amount: number): string =>
      `Client orders that stay open, and whose plan will send more orders: ${count(amount)}.`,
    stayByHand: (amount: number): string => `Client orders that stay open to be worked by hand: ${count(amount)}.`,
    also: (amount: number): string => `Also cancel ${orders(amount)}`,
  },
}
