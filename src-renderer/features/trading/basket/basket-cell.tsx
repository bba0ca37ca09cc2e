import type { ReactNode } from 'react'
import { bookSide, FUTURES_TYPES, isUnsimulated, ORDER_SIDES, SECURITIES_TYPES, SIDES } from '#shared/market/order'
import { text } from '#shared/text/catalogue'
import { termsFor } from '../../../state/selectors'
import { CellEditor } from '../../../ui/cell-editor'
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

export function BasketCell({ reviewed, field }: CellProps): ReactNode {
  const { line, cells } = reviewed.row
  const value = cells[field]
  return (
    <CellEditor
      name={field}
      label={text.basket.cell(HEADINGS[field], line)}
      value={value}
      isInvalid={reviewed.faulty.includes(field)}
      isBusy={useBasket(({ busy }) => busy !== null)}
      placeholder={placeholderOf(reviewed, field)}
      title={field === 'code' ? termsFor(codeIn(cells))?.name : undefined}
      choices={choicesOf(reviewed, field)}
      tone={value === '' ? 'soft' : SIDE_TONES.get(value)}
      nameOf={(choice) =>
        choice === '' && field === 'type' && value !== '' ? text.basket.usualType : nameOf(reviewed, field, choice)
      }
      onChange={(typed) => editCell(line, field, typed)}
    />
  )
}
