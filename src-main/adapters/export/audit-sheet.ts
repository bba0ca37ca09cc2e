import type { CashLimits, ClientAccount } from '#shared/market/client-account'
import type { OrderPlan } from '#shared/market/client-order'
import { CURRENCIES } from '#shared/market/currency'
import type { Price } from '#shared/market/price'
import { formatTime } from '#shared/market/time'
import { type PriceFormat, priceFormat } from '#shared/rules/reference-data'
import type { Catalogue } from '#shared/text/catalogue'
import { money } from '#shared/text/en/desk-refusals'
import { count } from '#shared/text/format/numbers'
import type { AuditLine } from '../../oms/end-of-day/audit-line'
import { auditTrail } from '../../oms/end-of-day/audit-trail'
import type { ReportedDay } from '../../oms/end-of-day/day-report'
import { type DayColumns, daySheet } from './day-sheet'
import { type Cell, figure, type Sheet } from './sheet-file'

type Words = Catalogue['endOfDay']

const LIMITS: readonly (keyof CashLimits)[] = ['buyingPower', 'orderLimit', 'positionLimit']

function planText(plan: OrderPlan, { audit }: Words): string {
  const legs = plan.map(({ session, percent, qty }) => {
    const amount = percent === undefined ? (qty === undefined ? audit.rest : count(qty)) : `${percent}%`
    return plan.length === 1 ? audit.sessions[session] : `${amount} ${audit.sessions[session]}`
  })
  return audit.plan(legs)
}

function accountText({ limits, commission, restricted, bcan }: ClientAccount, { audit, headings }: Words): string[] {
  const cash = CURRENCIES.flatMap((currency) =>
    LIMITS.flatMap((name) => {
      const amount = limits[currency]?.[name]
      return amount ? audit.limit(audit.limitNames[name], money(amount, currency)) : []
    }),
  )
  return [
    ...cash,
    ...(commission ? [audit.commission(commission.percent, commission.minimum)] : []),
    ...(bcan ? [audit.limit(headings.bcan, bcan)] : []),
    ...(restricted.length > 0 ? [audit.restricted(restricted)] : []),
  ]
}

function detailsOf(line: AuditLine, px: PriceFormat, words: Catalogue): string {
  const { reason, refusal, cancellation, plan, shares, until, hold, accountTerms, holding, restricted } = line
  const { audit } = words.endOfDay
  return [
    reason && audit.reason(reason),
    hold && audit.held(formatTime(hold.at), hold.by),
    refusal && words.refusal(refusal, px),
    cancellation && words.cancellation(cancellation, px),
    line.price === null && line.type === undefined && audit.atMarket,
    plan && planText(plan, words.endOfDay),
    shares &&
      audit.shares(
        shares.map(({ account, qty, reference }) => `${account} ${count(qty)}${reference ? ` (${reference})` : ''}`),
      ),
    until !== undefined && audit.until(until && words.names.phase[until]),
    ...(accountTerms ? accountText(accountTerms, words.endOfDay) : []),
    holding && audit.holding(holding.qty, holding.borrowed),
    restricted && audit.restricted(restricted),
  ]
    .filter(Boolean)
    .join(' ')
}

export function auditSheet(day: ReportedDay, words: Catalogue): Sheet {
  const { columns, names } = words
  const { headings, audit } = words.endOfDay
  const formatOf = ({ code }: AuditLine): PriceFormat => priceFormat(code ? day.instrument(code)?.terms : undefined)
  const priceCell = (line: AuditLine, price: Price | null = null): Cell =>
    price === null ? null : figure(formatOf(line)(price))
  const all: DayColumns<AuditLine> = [
    [headings.line, (_, index) => figure(index + 1)],
    [columns.date, () => day.date],
    [columns.time, ({ at }) => formatTime(at)],
    [headings.user, ({ by }) => (typeof by === 'string' ? audit.by[by] : by.user)],
    [columns.broker, ({ broker }) => broker],
    [headings.event, ({ event }) => audit.events[event]],
    [headings.reference, ({ reference }) => reference],
    [headings.received, ({ received }) => (received === undefined ? null : formatTime(received))],
    [columns.order, ({ order }) => order],
    [headings.account, ({ account }) => account],
    [columns.code, ({ code }) => code],
    [columns.side, ({ side }) => side && names.side[side]],
    [columns.type, ({ type }) => type && names.orderType[type]],
    [columns.price, (line) => priceCell(line, line.price)],
    [columns.qty, ({ qty }) => (qty === undefined ? null : figure(qty))],
    [headings.result, ({ result }) => result && audit.results[result]],
    [headings.check, ({ check }) => (check === undefined ? null : figure(check))],
    [headings.tradeId, ({ tradeId }) => tradeId],
    [headings.counterparty, ({ counterparty }) => counterparty],
    [columns.phase, ({ market }) => market && names.phase[market.phase]],
    [columns.nominal, (line) => priceCell(line, line.market?.nominal)],
    [columns.bid, (line) => priceCell(line, line.market?.bid)],
    [columns.ask, (line) => priceCell(line, line.market?.ask)],
    [columns.iep, (line) => priceCell(line, line.market?.iep)],
    [headings.details, (line) => detailsOf(line, formatOf(line), words) || null],
  ]
  return daySheet(audit.title, day, auditTrail(day), all, words)
}
