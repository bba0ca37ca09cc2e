import { type BasketOrder, MAX_BASKET_ROWS, type ReadBasket } from '#shared/protocol/basket'
import type { LogColumn } from '#shared/protocol/order-log'
import type { Problem } from '#shared/protocol/problem'
import type { UserFile } from '../../platform/user-file'
import { checkColumns, type Layout, SheetRow, unreadIn } from '../tables/sheet-layout'
import { chosenSheet, type LogSheet, logSheetsIn, missingColumn } from './log-sheet'
import { LogWords } from './log-words'
import { marketOf } from './markets'
import { cellsIn, checkUnits, hasShiftedCells, looksLikeOrder, orderIn } from './order-sheet'
import { isTotalOrHeadings } from './row-kinds'

/** The column order for rows that are pasted without headings. */
const PLAIN_ORDER: readonly LogColumn[] = ['code', 'side', 'qty', 'price', 'type', 'account']
const READ: readonly LogColumn[] = [...PLAIN_ORDER, 'market', 'currency', 'shortSell']
const REQUIRED: readonly LogColumn[] = ['code', 'side', 'qty']

function basketLayout({ table, layout }: LogSheet): Layout<LogColumn> {
  const columns = layout.columns.map((column) => (column && READ.includes(column) ? column : null))
  // Require two headings, because one match may be a value: `limit` is both an order type and a heading.
  if (columns.filter(Boolean).length < 2)
    return { columns: PLAIN_ORDER, headings: PLAIN_ORDER, headingLine: null, above: [], body: table.rows }
  const own = { ...layout, columns }
  const missing = REQUIRED.find((column) => !columns.includes(column))
  const problem = missing ? missingColumn(missing, own) : checkColumns(columns, [])
  if (problem) throw table.fault(layout.headingLine, problem)
  return own
}

export async function readBasket(file: UserFile): Promise<ReadBasket> {
  const sheet = chosenSheet(await logSheetsIn(file), {})
  const { table, broker } = sheet
  const [layout, words] = [basketLayout(sheet), new LogWords(broker)]
  const strays = layout.above.filter(looksLikeOrder)
  const body = layout.body.filter((row) => !isTotalOrHeadings(row, layout.headings))
  const listed = [...strays, ...body]
  if (listed.length === 0) throw table.fault(null, { cause: 'no-orders' })
  if (listed.length > MAX_BASKET_ROWS)
    throw table.fault(null, { cause: 'too-many-rows', rows: listed.length, most: MAX_BASKET_ROWS })
  const rows = listed.map((each) => {
    const row = new SheetRow<LogColumn>(each, layout, table)
    const market = marketOf(row, sheet)
    const rowProblem: Problem | null = strays.includes(each)
      ? { cause: 'above-headings' }
      : market === 'other'
        ? { cause: 'other-market' }
        : market !== 'hong-kong'
          ? market
          : checkUnits(layout)
    const read: BasketOrder | Problem = rowProblem ?? orderIn(row, words)
    // Figures that may be in another column, unit or currency must be typed again.
    const figures = (rowProblem || hasShiftedCells(row)) && { price: '', qty: '' }
    return {
      line: each.line,
      written: each.cells.join(' ').trim().slice(0, 80),
      ...('cause' in read ? { problem: read, cells: { ...cellsIn(row, words), ...figures } } : { order: read }),
    }
  })
  return { rows, unread: unreadIn(layout), ...(layout.headingLine !== null && { headings: layout.headings }) }
}
