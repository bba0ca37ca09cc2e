import { create } from 'zustand'
import { childAccountOf } from '#shared/market/client-order'
import { bookSide, ORDER_TYPES, type OrderSide, type OrderType, type Side, type Validity } from '#shared/market/order'
import type { Phase } from '#shared/market/phase'
import type { Price } from '#shared/market/price'
import type { ClientOrderView } from '#shared/protocol/desk-views'
import type { DealingRequest } from '#shared/protocol/requests'
import type { OrderView } from '#shared/protocol/views'
import { checkSendOrHold } from '#shared/rules/holding'
import type { InstrumentState } from '#shared/rules/instrument-state'
import { permissionsIn } from '#shared/rules/permissions'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { formatFor, isLive, quotedIn } from './selectors'
import { storedTicket, storeTicket } from './stored-ticket'
import { select, type TerminalState, useTerminal } from './terminal'

/** The market's reply to the last request from the ticket. */
export interface Answered {
  readonly failed: boolean
  readonly message: string
  /** The id of the order that was accepted. */
  readonly order?: string
  /** The number with which a supervisor can override the refusal. */
  readonly check?: number
}

/**
 * `search` focuses the code field and keeps its text. `figures` focuses the price, or the quantity if there is no price
 * field.
 */
export type Focus = 'code' | 'search' | 'figures' | 'qty'

/** The ticket as typed. */
export interface Draft {
  readonly side: OrderSide
  readonly type: OrderType
  /** Text in the code field that has not chosen an instrument. While there is any, nothing can be sent. */
  readonly search: string | null
  readonly price: string
  readonly qty: string
  readonly exempt: boolean
  readonly allOrNothing: boolean
  readonly marketMaker: boolean
  readonly inactive: boolean
  readonly validity: Validity
  readonly account: string
  /** The phase that the dealer was looking at when they last touched the ticket. */
  readonly typedIn: Phase | null
  /** A pending request to move the focus. Cleared once the focus has moved. */
  readonly focus: Focus | null
  /** The id of the order being amended. */
  readonly amending: string | null
  /** The reference of the client order that the ticket works by hand. */
  readonly clientOrder: string | null
  /** Why the Amend key failed. The dealer may go on typing the amendment, so while this is set nothing can be sent. */
  readonly cannotAmend: string | null
  /** The request sent from this ticket, until it is answered or the dealer starts the next order. */
  readonly sending: DealingRequest | null
  readonly answer: Answered | null
}

/** The fields that reset after each order. The side, type, price and account are kept, and the button shows them. */
const NEXT_ORDER = {
  qty: '',
  exempt: false,
  allOrNothing: false,
  marketMaker: false,
  inactive: false,
  validity: 'day',
  sending: null,
} as const

const BLANK = { ...NEXT_ORDER, search: null, price: '', amending: null, clientOrder: null, answer: null } as const

export const CLEARED = { ...BLANK, cannotAmend: null } as const

export const useDraft = create<Draft>(() => ({
  side: 'buy',
  type: 'at-auction-limit',
  account: '',
  typedIn: null,
  focus: null,
  ...CLEARED,
}))

/** The fields to reset after sending. An amendment also clears the price, which belonged to that order's side. */
export function afterSending({ amending }: Pick<Draft, 'amending'>): Partial<Draft> {
  return amending === null ? NEXT_ORDER : BLANK
}

/** Typing while a new order is in flight starts the next order, as it would after the reply. */
export function editDraft(change: Partial<Draft>): void {
  const { quotes, selected } = useTerminal.getState()
  const { sending, amending } = useDraft.getState()
  const fresh = sending && amending === null ? NEXT_ORDER : { sending: null }
  useDraft.setState({ ...fresh, answer: null, typedIn: quotes.get(selected)?.phase ?? null, ...change })
}

/** Whether the dealer has asked to amend an order, even one that cannot be amended. */
export function isAmending({ amending, cannotAmend }: Draft = useDraft.getState()): boolean {
  return amending !== null || cannotAmend !== null
}

export function stopAmending(): void {
  if (isAmending()) useDraft.setState(CLEARED)
}

/** Takes the focus as an amendment would, so that the keys typed next reach no other form. */
export function refuseAmending(reason: string): void {
  useDraft.setState({ cannotAmend: reason, focus: 'figures' })
}

export function focusTicket(focus: Focus): void {
  // The code field is not there during an amendment.
  useDraft.setState(focus === 'code' && isAmending() ? { ...CLEARED, focus } : { focus })
}

/** Cycles through the order types that can be sent or held now. */
export function nextType(): void {
  const state = useTerminal.getState()
  const instrument = quotedIn(state, state.selected)
  const types: readonly OrderType[] = ORDER_TYPES.filter((type) => !checkSendOrHold(type, instrument))
  const { type } = useDraft.getState()
  if (!isAmending()) editDraft({ type: types[types.indexOf(type) + 1] ?? types[0] ?? type, focus: 'figures' })
}

/** Puts a clicked price into the ticket. The pane may be pinned to another instrument. */
export function offerPrice(code: string, price: Price, side?: Side): void {
  select(code)
  if (useDraft.getState().cannotAmend !== null) stopAmending()
  const amended = useTerminal.getState().orders.get(useDraft.getState().amending ?? '')
  // A click on the other side starts a new order. It must not move this one across the market.
  if (amended && (!isLive(amended) || (side && bookSide(amended.side) !== side))) stopAmending()
  const draft = useDraft.getState()
  const turns = side && draft.amending === null && bookSide(draft.side) !== side
  const type =
    draft.type === 'at-auction'
      ? acceptedTypes(quotedIn(useTerminal.getState(), code)).find((each) => each !== draft.type)
      : undefined
  editDraft({
    price: formatFor(code)(price),
    type: type ?? draft.type,
    side: turns ? side : draft.side,
    search: null,
    focus: 'qty',
  })
}

function figuresOf({ code, price, qty }: OrderView): Pick<Draft, 'price' | 'qty'> {
  return { price: price === null ? '' : formatFor(code)(price), qty: count(qty) }
}

export function startAmending(order: OrderView): void {
  select(order.code)
  editDraft({ ...CLEARED, ...figuresOf(order), amending: order.id, focus: 'figures' })
}

/** Fills the ticket with what is left of a client order, and links it to that order. */
export function startChildOrder(parent: ClientOrderView): void {
  const { reference: clientOrder, code, side, price, left } = parent
  select(code)
  const types = acceptedTypes(quotedIn(useTerminal.getState(), code))
  const wanted: readonly OrderType[] = ['at-auction-limit', 'enhanced-limit']
  const type = [...(price === null ? (['at-auction'] as const) : []), ...wanted].find((each) => types.includes(each))
  editDraft({
    ...CLEARED,
    clientOrder,
    side,
    type: type ?? 'at-auction-limit',
    account: childAccountOf(parent) ?? '',
    price: price === null ? '' : formatFor(code)(price),
    qty: left > 0 ? count(left) : '',
    focus: 'figures',
  })
}

/** The order types of this phase or, if it accepts no orders, of the next phase that does. */
function acceptedTypes({ hours }: InstrumentState): readonly OrderType[] {
  const ahead = hours.spans.slice(hours.current).map(({ phase }) => permissionsIn(phase, hours).types)
  return ahead.find((types) => types.length > 0) ?? []
}

/** Never switches to `at-auction` by itself, because only the dealer may remove a limit price. */
function defaultType(type: OrderType, instrument: InstrumentState): OrderType {
  const types = acceptedTypes(instrument)
  return types.includes(type) ? type : (types.find((each) => each !== 'at-auction') ?? type)
}

/**
 * The ticket from before a reload. One that was in flight is restored as already sent, so that it cannot be sent twice.
 */
function restored(state: TerminalState): Partial<Draft> {
  const stored = storedTicket(state)
  if (!stored) return {}
  const { fields, wasSending } = stored
  if (fields.amending !== null && !state.orders.has(fields.amending)) return {}
  const answer = { failed: true, message: text.ticket.sentBeforeReload }
  return wasSending ? { ...fields, ...afterSending(fields), answer } : fields
}

function resetTicket(now: TerminalState, before: TerminalState): void {
  const instrument = quotedIn(now, now.selected)
  const { side, type } = useDraft.getState()
  useDraft.setState({
    ...CLEARED,
    type: defaultType(type, instrument),
    side: side === 'short-sell' && !instrument.terms.shortSell ? 'sell' : side,
    ...(now.live !== before.live && { side: 'buy', account: '' }),
    ...(!before.market && restored(now)),
  })
}

function followPhase(instrument: InstrumentState, was: InstrumentState): void {
  if (instrument.phase === was.phase) return
  const { type } = useDraft.getState()
  // A type that was chosen to be held is left alone.
  const followed = acceptedTypes(was).includes(type) || acceptedTypes(was).join() === 'at-auction'
  useDraft.setState({ answer: null, type: followed ? defaultType(type, instrument) : type })
}

/** Updates the fields that the dealer has not edited, so that the amendment cannot undo another change to the order. */
function followAmended(order: OrderView | undefined, was: OrderView | undefined): void {
  if (!order || !was || order === was) return
  const [fresh, stale] = [figuresOf(order), figuresOf(was)]
  for (const field of ['price', 'qty'] as const)
    if (fresh[field] !== stale[field] && useDraft.getState()[field] === stale[field])
      useDraft.setState({ [field]: fresh[field] })
}

useTerminal.subscribe((now, before) => {
  if (!now.market) return
  if (now.selected !== before.selected || now.market !== before.market) {
    resetTicket(now, before)
    return
  }
  followPhase(quotedIn(now, now.selected), quotedIn(before, before.selected))
  const id = useDraft.getState().amending ?? ''
  followAmended(now.orders.get(id), before.orders.get(id))
})

// A client's account, or a block's reference, must not be left in the ticket for the next order.
useDraft.subscribe((draft, before) => {
  if (before.clientOrder !== null && draft.clientOrder === null && draft.account === before.account)
    useDraft.setState({ account: '' })
})

useDraft.subscribe(() => {
  const draft = useDraft.getState()
  const state = useTerminal.getState()
  if (state.market) storeTicket(draft, draft.sending !== null, state)
})
