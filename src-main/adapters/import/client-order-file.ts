import { MAX_CLIENT_ORDERS } from '#shared/market/client-order'
import { parsePlan } from '#shared/market/order-plan'
import { formatMinute, formatSecond, formatTime, MINUTE, SECOND } from '#shared/market/time'
import type { ClientOrderCells, ClientOrderRow, ReadClientOrders } from '#shared/protocol/client-order-rows'
import type { Problem } from '#shared/protocol/problem'
import type { UserFile } from '../../platform/user-file'
import { SheetRow, unreadIn } from '../tables/sheet-layout'
import { headingKey, type Row } from '../tables/table-file'
import { type ClientOrderColumn, clientOrderLayout, hasClientOrderHeadings } from './client-order-headings'
import { chosenSheet, logSheetsIn } from './log-sheet'
import { LogWords } from './log-words'
import { marketOf } from './markets'
import { cellsIn, checkUnits, hasShiftedCells, isNothing, looksLikeOrder } from './order-sheet'
import { isTotalOrHeadings } from './row-kinds'
import { parseTimestamp } from './timestamp'

const AT_MARKET: RegExp = /^(mkt|mo|market(price|order)?|atmarket|市[價价][盤盘單单]?)$/
const TYPE_WITH_PLAN: RegExp = /^([ml]o[oc]|(market|limit)(on|at)(open|close))$/
/** Long enough for a block's accounts. */
const MAX_CELL: number = 20_000

type FileRow = SheetRow<ClientOrderColumn>

function written(row: FileRow, column: ClientOrderColumn): string {
  return isNothing(row.cell(column)) ? '' : row.cell(column).slice(0, MAX_CELL)
}

/** In Hong Kong time, after its date if it has one. */
function receivedIn(row: FileRow): string {
  const stamp = parseTimestamp(written(row, 'time'))
  if (!stamp) return written(row, 'time')
  const { time } = stamp
  const date = stamp.date ?? parseTimestamp(written(row, 'date'))?.date
  const format = time === null || time % MINUTE === 0 ? formatMinute : time % SECOND === 0 ? formatSecond : formatTime
  return [date, time !== null && format(time)].filter(Boolean).join(' ')
}

/** A type such as MOC is a plan too, so it must agree with the plan column. Any type must agree with the price. */
function typeProblem(row: FileRow, { price, plan }: ClientOrderCells, words: LogWords): Problem | null {
  const type = written(row, 'type')
  const [key, meaning] = [headingKey(type), words.meaning('type', type)]
  if (type === '' || plan === type) return null
  const order = { qty: 1, lot: 1, hasPrice: price !== '' }
  if (TYPE_WITH_PLAN.test(key)) {
    const [ofType, ofPlan] = [type, plan].map((each) => JSON.stringify(parsePlan(each, order)))
    return ofType === ofPlan ? null : { cause: 'type-disagrees', type }
  }
  const atMarket = AT_MARKET.test(key) || meaning === 'at-auction'
  if (!atMarket && (meaning === null || meaning === 'other')) return { cause: 'unsupported-type', type }
  return atMarket === order.hasPrice ? { cause: 'type-disagrees', type } : null
}

function cellsOf(row: FileRow, words: LogWords): ClientOrderCells {
  const { code, side, price, qty } = cellsIn(row, words)
  const type = headingKey(row.cell('type'))
  // Some systems write a zero for the price of a market order.
  const isZeroAtMarket = Number(price) === 0 && (AT_MARKET.test(type) || /^mo[oc]$/i.test(type || row.cell('plan')))
  return {
    reference: written(row, 'id'),
    received: receivedIn(row),
    account: written(row, 'account'),
    code,
    side,
    qty: side === 'buy' ? qty : qty.replace(/^[-−]/, ''),
    price: isNothing(price) || AT_MARKET.test(price.toLowerCase().replaceAll(' ', '')) || isZeroAtMarket ? '' : price,
    plan: written(row, 'plan') || (TYPE_WITH_PLAN.test(type) ? row.cell('type') : ''),
    block: written(row, 'block'),
  }
}

/** Reads CSV, other delimited text or a workbook. Every row comes back as text, for `parseClientOrders`. */
export async function readClientOrderFile(file: UserFile): Promise<ReadClientOrders> {
  const sheet = chosenSheet(await logSheetsIn(file), {})
  const { table } = sheet
  const [layout, words] = [clientOrderLayout(sheet), new LogWords(sheet.broker)]
  const strays = layout.above.filter(looksLikeOrder)
  const listed = [...strays, ...layout.body.filter((row) => !isTotalOrHeadings(row, layout.headings))]
  if (listed.length === 0) throw table.fault(null, { cause: 'no-orders' })
  if (listed.length > MAX_CLIENT_ORDERS)
    throw table.fault(null, { cause: 'too-many-rows', rows: listed.length, most: MAX_CLIENT_ORDERS })

  function figuresProblem(source: Row, row: FileRow): Problem | null {
    if (strays.includes(source)) return { cause: 'above-headings' }
    if (hasShiftedCells(row)) return { cause: 'extra-cells' }
    const market = marketOf(row, sheet)
    return market === 'hong-kong' ? checkUnits(layout) : market === 'other' ? { cause: 'other-market' } : market
  }

  const rows = listed.map((source): ClientOrderRow => {
    const row: FileRow = new SheetRow(source, layout, table)
    const [cells, doubt] = [cellsOf(row, words), figuresProblem(source, row)]
    // A quantity that may be in another column, unit or market must be typed again.
    if (doubt) return { line: row.line, cells: { ...cells, qty: '' }, problem: doubt }
    const problem = typeProblem(row, cells, words)
    return { line: row.line, cells, ...(problem && { problem }) }
  })
  return { rows, unread: unreadIn(layout), isClientOrders: hasClientOrderHeadings(sheet, layout) }
}
