import { vendorCode } from '#shared/market/instrument'
import { clock, type Time } from '#shared/market/time'
import type { LogRow } from './log-clock'
import { type LogSheet, missingColumn } from './log-sheet'
import type { TimedRow } from './log-timeline'
import { dayAwaited } from './order-day'
import type { OrderTerms } from './order-history'
import { hasShiftedCells, isFlagged, isNothing, orderIn, sharesIn } from './order-sheet'
import type { LoggedFill, RowContext } from './row-outcome'

/** After this time the opening auction accepts no orders, so a broker holds them for continuous trading. */
const PRE_MARKET_ENDS: Time = clock(9, 20)

/** Not used in a replay, where the market refuses an unknown code. */
function checkCode(row: LogRow, code: string): void {
  if (!/^[A-Z\d][\w. -]{0,31}$/.test(code) || isNothing(code)) row.fail(row.wrong('code', 'code'))
}

/** `exact` is for a replay, where the type decides what the market does and so is never guessed. */
export function termsIn(timed: TimedRow, { layout, table }: LogSheet, context: RowContext, exact: boolean): OrderTerms {
  const { row, at, date, unsent } = timed
  const read = orderIn(row, context.words, !exact)
  const lacking =
    'cause' in read ? read.cause === 'wrong-value' && read.wanted === 'price' && 'price' : exact && !read.type && 'type'
  if (lacking && !layout.columns.includes(lacking))
    throw table.fault(layout.headingLine, missingColumn(lacking, layout))
  if ('cause' in read) return row.fail(read)
  if (!exact) checkCode(row, read.code)
  if (lacking) row.fail(row.wrong('type', 'order-type'))

  const inTime = (): boolean =>
    (at !== null && at < PRE_MARKET_ENDS) ||
    (!exact && date !== null && !timed.undated && dayAwaited(date, at) !== null)
  const early = read.type === 'enhanced-limit' && isFlagged(row, 'preMarket') && inTime()
  const received = unsent || exact ? null : context.clock.read(row, 'receivedTime')
  return {
    line: row.line,
    date,
    code: read.code,
    account: read.account,
    side: read.side,
    type: early ? 'at-auction-limit' : read.type,
    price: read.price,
    qty: sharesIn(row, 'qty', context.lot, read.qty),
    receivedAt: at !== null && received && (received.date ?? date) === date ? received.time : null,
    sentAt: at,
    timeResolution: timed.resolution,
    fillOnly: false,
    otherType: read.type === null && !isNothing(row.cell('type')) ? row.cell('type') : undefined,
    unsent: unsent || undefined,
  }
}

/** A statement's row. Without a column for the side, a sale is a quantity below zero. */
export function termsOfFill({ row, date, resolution }: TimedRow, fill: LoggedFill, { words }: RowContext): OrderTerms {
  if (hasShiftedCells(row)) row.fail({ cause: 'extra-cells' })
  checkCode(row, vendorCode(row.cell('code')))
  const signed = /^[-−]/.test(row.cell('fillQty')) ? 'sell' : 'buy'
  const side = row.has('side') ? words.meaning('side', row.cell('side')) : signed
  return {
    line: row.line,
    date,
    code: vendorCode(row.cell('code')),
    account: isNothing(row.cell('account')) ? null : row.cell('account'),
    side: side ?? row.fail(row.wrong('side', 'side')),
    type: null,
    price: null,
    qty: fill.qty,
    receivedAt: null,
    sentAt: null,
    timeResolution: resolution,
    fillOnly: true,
  }
}
