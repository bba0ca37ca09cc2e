import { type KeyboardEvent, type ReactNode, useRef } from 'react'
import { bookSide, FUTURES_TYPES, isUnsimulated, ORDER_SIDES, SECURITIES_TYPES, SIDES } from '#shared/market/order'
import { text } from '#shared/text/catalogue'
import { termsFor } from '../../../state/selectors'
import { isChord } from '../../../ui/keys'
import { codeIn, type Field } from './basket-rows'
import { editCell, useBasket } from './basket-store'
import type { Reviewed } from './review'

const { columns, names } = text

export const HEADINGS: Readonly<Record<Field, string>> = {
  account: text.positions.account,
  code: columns.code,
  side: columns.side,
  type: columns.type,
  price: columns.price,
  qty: columns.qty,
}

const SIDE_TONES: ReadonlyMap<string, string> = new Map(ORDER_SIDES.map((side) => [side, bookSide(side)]))

interface CellProps {
  readonly reviewed: Reviewed
  readonly field: Field
}

/** The default value that a blank cell means. */
function placeholderOf({ order, row }: Reviewed, field: Field): string {
  if (field === 'account') return text.positions.house
  if (field === 'type') return order ? names.orderType[order.type] : ''
  return field === 'price' && row.cells.type === 'at-auction' ? names.atAuction : ''
}

function nameOf(reviewed: Reviewed, field: Field, value: string): string {
  const known: object = field === 'side' ? names.side : field === 'type' ? names.orderType : {}
  return new Map<string, string>(Object.entries(known)).get(value) ?? (value || placeholderOf(reviewed, field))
}

/** What the cell shows, for filtering and copying. */
export function cellWords(reviewed: Reviewed, field: Field): string {
  return nameOf(reviewed, field, reviewed.row.cells[field])
}

/** The options of a drop-down cell. Null for a text cell. */
function choicesOf({ row }: Reviewed, field: Field): readonly string[] | null {
  const isFuture = termsFor(codeIn(row.cells))?.market === 'futures'
  if (field === 'side') return isFuture ? SIDES : ORDER_SIDES
  if (field !== 'type') return null
  return ['', ...(isFuture ? FUTURES_TYPES.filter((type) => !isUnsimulated(type)) : SECURITIES_TYPES)]
}

/**
 * Moves between rows as in a spreadsheet. This also applies in a drop-down, where an arrow key would otherwise turn a
 * buy into a sell.
 */
function moveByKey(event: KeyboardEvent<HTMLElement>, field: Field): void {
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: event.shiftKey ? -1 : 1 }[event.key]
  if (!step || isChord(event) || event.nativeEvent.isComposing) return
  event.preventDefault()
  const index = Number(event.currentTarget.closest('tr')?.dataset.index) + step
  const body = event.currentTarget.closest('tbody')
  body?.querySelector<HTMLElement>(`[data-index="${index}"] [name="${field}"]`)?.focus()
}

/** A cell that is edited in place. Escape restores the value that it had when it got the focus. */
export function BasketCell({ reviewed, field }: CellProps): ReactNode {
  const { line, cells } = reviewed.row
  const value = cells[field]
  const isBusy = useBasket(({ busy }) => busy !== null)
  const before = useRef(value)

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    moveByKey(event, field)
    if (event.key !== 'Escape' || event.nativeEvent.isComposing) return
    event.stopPropagation()
    if (value !== before.current) editCell(line, field, before.current)
  }

  const shared = {
    name: field,
    value,
    'aria-label': text.basket.cell(HEADINGS[field], line),
    'aria-invalid': reviewed.faulty.includes(field),
    onKeyDown,
    onChange: ({ target }: { readonly target: { readonly value: string } }) => editCell(line, field, target.value),
    onFocus({ target }: { readonly target: HTMLElement }): void {
      before.current = value
      if (target instanceof HTMLInputElement) target.select()
    },
  }
  const choices = choicesOf(reviewed, field)
  if (!choices) {
    return (
      <input
        {...shared}
        autoComplete="off"
        spellCheck={false}
        readOnly={isBusy}
        placeholder={placeholderOf(reviewed, field)}
        title={field === 'code' ? termsFor(codeIn(cells))?.name : undefined}
      />
    )
  }
  const tone = value === '' ? 'soft' : SIDE_TONES.get(value)
  return (
    <select {...shared} className={tone} disabled={isBusy}>
      {(choices.includes(value) ? choices : [value, ...choices]).map((choice) => (
        <option key={choice} value={choice}>
          {choice === '' && field === 'type' && value !== '' ? text.basket.usualType : nameOf(reviewed, field, choice)}
        </option>
      ))}
    </select>
  )
}
