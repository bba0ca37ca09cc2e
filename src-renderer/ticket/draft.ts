import { create } from 'zustand'
import type { OrderSide, OrderType } from '#shared/market/order'
import type { OrderView } from '#shared/protocol/views'
import { permissionsIn } from '#shared/rules/permissions'
import { count } from '#shared/text/numbers'
import { formatFor, quotedIn } from '../store/selectors'
import { select, type TerminalState, useTerminal } from '../store/terminal'

/** The ticket as typed. */
export interface Draft {
  readonly side: OrderSide
  readonly type: OrderType
  readonly price: string
  readonly qty: string
  readonly exempt: boolean
  /** The id of the order being amended. */
  readonly amending: string | null
  /** What the market said to the last thing sent. */
  readonly answer: { readonly failed: boolean; readonly message: string } | null
}

/** Nothing that was meant for one order may linger into the next. */
export const CLEARED = { price: '', qty: '', exempt: false, amending: null, answer: null } as const

export const useDraft = create<Draft>(() => ({ side: 'buy', type: 'at-auction-limit', ...CLEARED }))

export function editDraft(change: Partial<Draft>): void {
  useDraft.setState({ answer: null, ...change })
}

export function startAmending({ id, code, price, qty }: OrderView): void {
  select(code)
  editDraft({ amending: id, price: price === null ? '' : formatFor(code)(price), qty: count(qty) })
}

/** A type that the phase takes. Never `at-auction` unasked: dropping a limit is the dealer's decision. */
function typeFor(state: TerminalState, type: OrderType): OrderType {
  const { types } = permissionsIn(quotedIn(state, state.selected).phase)
  return types.includes(type) ? type : (types.find((each) => each !== 'at-auction') ?? type)
}

useTerminal.subscribe((now, before) => {
  const moved = now.selected !== before.selected || now.market !== before.market
  if (!now.market || (!moved && now.hours === before.hours)) return
  useDraft.setState(({ type }) => ({ type: typeFor(now, type), ...(moved && CLEARED) }))
})
