import { type BasketOrder, MAX_BASKET_ROWS, type ReadBasket } from '#shared/protocol/basket'
import type { Problem } from '#shared/protocol/problem'
import type { UserFile } from './decode'
import { checkUnits, looksLikeOrder, orderIn } from './order-sheet'
import { HEADINGS, ORDER_WORDS, type OrderColumn } from './order-words'
import { findLayout, SheetRow, unreadIn } from './sheet-layout'
import { readSpreadsheet } from './workbook-file'

/** Of rows pasted without headings. */
const PLAIN_ORDER: readonly OrderColumn[] = ['code', 'side', 'qty', 'price', 'type', 'account']
const REQUIRED: readonly OrderColumn[] = ['code', 'side', 'qty']

export async function readBasket(file: UserFile): Promise<ReadBasket> {
  const table = await readSpreadsheet(file, ORDER_WORDS)
  const plain = { columns: PLAIN_ORDER, headings: PLAIN_ORDER, headingLine: null, above: [], body: table.rows }
  const layout = findLayout(table, HEADINGS, REQUIRED) ?? plain
  const strays = layout.above.filter(looksLikeOrder)
  const listed = [...strays, ...layout.body]
  if (listed.length === 0) throw table.fault(null, { cause: 'no-orders' })
  if (listed.length > MAX_BASKET_ROWS)
    throw table.fault(null, { cause: 'too-many-rows', rows: listed.length, most: MAX_BASKET_ROWS })
  const rows = listed.map((row) => {
    const read: BasketOrder | Problem = strays.includes(row)
      ? { cause: 'above-headings' }
      : (checkUnits(layout) ?? orderIn(new SheetRow(row, layout, table)))
    return {
      line: row.line,
      written: row.cells.join(' ').trim().slice(0, 80),
      ...('cause' in read ? { problem: read } : { order: read }),
    }
  })
  return { rows, unread: unreadIn(layout) }
}
