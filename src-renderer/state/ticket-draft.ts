import { create } from 'zustand'
import { bookSide, ORDER_TYPES, type OrderSide, type OrderType, type Side, type Validity } from '#shared/market/order'
import type { Phase } from '#shared/market/phase'
import type { Price } from '#shared/market/price'
import type { OrderView } from '#shared/protocol/views'
import { checkSendOrHold } from '#shared/rules/holding'
import type { InstrumentState } from '#shared/rules/instrument-state'
import { permissionsIn } from '#shared/rules/permissions'
import { count } from '#shared/text/format/numbers'
import { formatFor, isLive, quotedIn } from './selectors'
import { select, useTerminal } from './terminal'

/** What the market said to the last thing sent. */
export interface Answered {
  readonly failed: boolean
  readonly message: string
}

/** `search` is the code field with what has been typed so far, and `figures` the price or, failing that, the quantity. */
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
  /** Where the cursor has been asked to go, until it has gone there. */
  readonly focus: Focus | null
  /** The id of the order being amended. */
  readonly amending: string | null
  readonly answer: Answered | null
}

/** Nothing that was meant for one order may linger into the next. */
export const CLEARED = {
  search: null,
  price: '',
  qty: '',
  exempt: false,
  allOrNothing: false,
  marketMaker: false,
  inactive: false,
  validity: 'day',
  amending: null,
  answer: null,
} as const

export const useDraft = create<Draft>(() => ({
  side: 'buy',
  type: 'at-auction-limit',
  account: '',
  typedIn: null,
  focus: null,
  ...CLEARED,
}))

export function editDraft(change: Partial<Draft>): void {
  const { quotes, selected } = useTerminal.getState()
  useDraft.setState({ answer: null, typedIn: quotes.get(selected)?.phase ?? null, ...change })
}

export function focusTicket(focus: Focus): void {
  // The code field is not there during an amendment.
  useDraft.setState(focus === 'code' && useDraft.getState().amending !== null ? { ...CLEARED, focus } : { focus })
}

/** Goes round the types that could be sent or held now. */
export function nextType(): void {
  const state = useTerminal.getState()
  const standing = quotedIn(state, state.selected)
  const types: readonly OrderType[] = ORDER_TYPES.filter((type) => !checkSendOrHold(type, standing))
  const { type, amending } = useDraft.getState()
  if (amending === null) editDraft({ type: types[types.indexOf(type) + 1] ?? types[0] ?? type, focus: 'figures' })
}

/** A price clicked on screen, perhaps in a pane on another instrument. */
export function offerPrice(code: string, price: Price, side?: Side): void {
  select(code)
  const amended = useTerminal.getState().orders.get(useDraft.getState().amending ?? '')
  // A click on the other side means a new order, never this one moved across the market.
  if (side && amended && bookSide(amended.side) !== side) useDraft.setState(CLEARED)
  const draft = useDraft.getState()
  const turns = side && draft.amending === null && bookSide(draft.side) !== side
  const type =
    draft.type === 'at-auction'
      ? naturalTypes(quotedIn(useTerminal.getState(), code)).find((each) => each !== draft.type)
      : undefined
  editDraft({
    price: formatFor(code)(price),
    type: type ?? draft.type,
    side: turns ? side : draft.side,
    search: null,
    focus: 'qty',
  })
}

export function startAmending({ id, code, price, qty }: OrderView): void {
  select(code)
  editDraft({
    ...CLEARED,
    amending: id,
    price: price === null ? '' : formatFor(code)(price),
    qty: count(qty),
    focus: 'figures',
  })
}

/** The types of this phase or, if it takes no orders, of the next that does. */
function naturalTypes({ hours }: InstrumentState): readonly OrderType[] {
  const ahead = hours.spans.slice(hours.current).map(({ phase }) => permissionsIn(phase, hours).types)
  return ahead.find((types) => types.length > 0) ?? []
}

/** Never `at-auction` unasked: dropping a limit is the dealer's decision. */
function naturalType(type: OrderType, standing: InstrumentState): OrderType {
  const types = naturalTypes(standing)
  return types.includes(type) ? type : (types.find((each) => each !== 'at-auction') ?? type)
}

useTerminal.subscribe((now, before) => {
  if (!now.market) return
  const standing = quotedIn(now, now.selected)
  const { side, type, amending } = useDraft.getState()
  if (now.selected !== before.selected || now.market !== before.market) {
    const kept = side === 'short-sell' && !standing.terms.shortSell ? 'sell' : side
    useDraft.setState({
      ...CLEARED,
      type: naturalType(type, standing),
      side: now.live === before.live ? kept : 'buy',
    })
    return
  }
  // A type that was chosen to be held is left alone.
  const was = quotedIn(before, before.selected)
  const followed = naturalTypes(was).includes(type) || naturalTypes(was).join() === 'at-auction'
  if (standing.phase !== was.phase)
    useDraft.setState({ answer: null, type: followed ? naturalType(type, standing) : type })
  const amended = now.orders.get(amending ?? '')
  if (amended && !isLive(amended)) useDraft.setState(CLEARED)
})
