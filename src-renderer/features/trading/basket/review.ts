import { sameAccount } from '#shared/market/account'
import type { Money } from '#shared/market/money'
import type { OrderType } from '#shared/market/order'
import type { Phase } from '#shared/market/phase'
import { typedQty } from '#shared/market/typed'
import type { BasketOrder, BasketRow } from '#shared/protocol/basket'
import { checkHoldFor } from '#shared/rules/holding'
import { nextSpanOf, type Span } from '#shared/rules/hours'
import { permissionsIn } from '#shared/rules/permissions'
import { priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import type { Quoted } from '../../../state/selectors'
import { type ClientOrder, judgeNew } from '../ticket/judge'
import { type Exposure, type Working, worthOf } from '../ticket/pre-trade-checks'
import { refused, type Verdict } from '../ticket/verdict'

const TWIN_FIELDS = ['code', 'side', 'price', 'qty'] as const

export interface Reviewed {
  readonly row: BasketRow
  readonly verdict: Verdict
  /** Missing if the row could not be read. */
  readonly order?: ClientOrder & { readonly code: string }
  readonly worth?: Money | null
}

/** A row with a price and no type takes the plainest priced type of the phase that it goes in. */
function typeFor({ type }: BasketOrder, phase: Phase, { hours, terms }: Quoted): OrderType {
  const usual = permissionsIn(phase, hours).types.find((each) => each !== 'at-auction')
  return type ?? usual ?? (terms.contract ? 'limit' : 'at-auction-limit')
}

function reviewOrder(
  row: BasketRow,
  written: BasketOrder,
  quoted: Quoted,
  when: Phase | null,
  exposure: Exposure,
): Reviewed {
  const { side, price, account } = written
  const qty = typedQty(written.qty, quoted.terms.lot) ?? 0
  const order = {
    side,
    price,
    qty,
    type: typeFor(written, when ?? quoted.phase, quoted),
    account: account ?? undefined,
  }
  const untimely = when && checkHoldFor(when, order.type, quoted)
  const at = when && nextSpanOf(quoted.hours, when)?.start
  const verdict = untimely
    ? refused(untimely, quoted)
    : judgeNew(order, when && at ? { at, phase: when } : null, quoted, exposure)
  return { row, verdict, order: { ...order, code: quoted.code }, worth: worthOf(order, qty, quoted) }
}

/** A row pasted twice looks like any other. */
function notingRepeat(reviewed: Reviewed, working: readonly Working[]): Reviewed {
  const { order, verdict } = reviewed
  if (!order || verdict.state !== 'ready') return reviewed
  const twin = working.find(
    (each) => TWIN_FIELDS.every((field) => each[field] === order[field]) && sameAccount(each.account, order.account),
  )
  return twin
    ? { ...reviewed, verdict: { ...verdict, warnings: [...verdict.warnings, text.basket.repeats(twin.id)] } }
    : reviewed
}

/** Each row is judged as if those above it had gone, so that limits and crossings count them. */
export function review(
  rows: readonly BasketRow[],
  when: Phase | null,
  instruments: readonly Quoted[],
  exposure: Exposure,
): Reviewed[] {
  const listed = new Map(instruments.map((quoted) => [quoted.code.toUpperCase(), quoted]))
  const working: Working[] = [...exposure.working]
  const refusing = (row: BasketRow, reason: string): Reviewed => ({ row, verdict: { state: 'refused', reason } })
  return rows.map((row) => {
    if ('problem' in row) return refusing(row, text.fault({ file: null, line: null, problem: row.problem }))
    const { code } = row.order
    const quoted = listed.get(code)
    if (!quoted) return refusing(row, text.refusal({ cause: 'unknown-instrument', code }, priceFormat(undefined)))
    const reviewed = notingRepeat(reviewOrder(row, row.order, quoted, when, { ...exposure, working }), working)
    const id = `${text.basket.row} ${row.line}`
    if (reviewed.order && reviewed.verdict.state === 'ready')
      working.push({ ...reviewed.order, id, filled: 0, status: when ? 'held' : 'open' })
    return reviewed
  })
}

/** The next start of each phase that takes orders, in any of these instruments. */
export function phasesAhead(instruments: readonly Quoted[]): Span[] {
  const spans = instruments.flatMap(({ hours }) =>
    hours.spans.slice(hours.current + 1).filter(({ phase }) => permissionsIn(phase, hours).types.length > 0),
  )
  const inOrder = spans.sort((a, b) => a.start - b.start)
  return inOrder.filter((span, index) => inOrder.findIndex(({ phase }) => phase === span.phase) === index)
}
