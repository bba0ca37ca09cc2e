import { isManual } from '#shared/market/events'
import type { Fill } from '#shared/protocol/views'
import type { Blotter } from '../desk/blotter'
import type { Desk } from '../desk/desk'
import type { ExecutionReport } from '../desk/execution-report'
import { deskLines, unattributedHoldLines } from './audit-desk-lines'
import type { AuditLine, PlacedLine } from './audit-line'
import { instructionSubject, orderSubject } from './audit-subject'
import { blottersIn, type ReportedDay } from './day-report'
import { type Hold, holdsOf } from './holds'

type Facts = Omit<AuditLine, 'by' | 'broker'>

function fillFacts(fill: Fill, desk: Desk, broker: string): Omit<Facts, 'event'> {
  const { at, order, account, code, side, price, qty, counterparty, execId: tradeId } = fill
  return { ...orderSubject(desk, broker, order), at, account, code, side, price, qty, counterparty, tradeId }
}

function factsOf(report: ExecutionReport, desk: Desk, broker: string): Facts | null {
  switch (report.kind) {
    case 'order': {
      const { order, event } = report
      if (!event) return null
      const subject = { ...orderSubject(desk, broker, order.id), ...instructionSubject(order) }
      if (event.what === 'rejected') return { ...subject, at: event.at, event: event.what, refusal: order.refusal }
      if (event.what !== 'cancelled') return { ...subject, at: event.at, event: event.what }
      return {
        ...subject,
        at: event.at,
        event: event.what,
        qty: order.qty - order.filled,
        cancellation: order.cancellation,
      }
    }
    case 'fill':
      return { ...fillFacts(report.fill, desk, broker), event: isManual(report.fill.flag) ? 'manual-fill' : 'filled' }
    case 'trade-cancelled':
      return { ...fillFacts(report.fill, desk, broker), at: report.at, event: 'trade-cancelled' }
    case 'notice': {
      const { notice } = report
      const subject = notice.order === null ? {} : orderSubject(desk, broker, notice.order)
      const facts = { ...subject, at: notice.at, code: notice.code ?? undefined }
      if (notice.kind === 'refused') return { ...facts, event: 'rejected', refusal: notice.refusal }
      return notice.kind === 'trade-rejected' || notice.kind === 'unaccounted' ? { ...facts, event: notice.kind } : null
    }
  }
}

/** The notice of a rejected order repeats its report, and that of a held order repeats the firm's own refusal. */
function repeatsRefusal(report: ExecutionReport, before: ExecutionReport | undefined, desk: Desk): boolean {
  if (report.kind !== 'notice' || report.notice.kind !== 'refused') return false
  const { order } = report.notice
  const followsReport = before?.kind === 'order' && before.event?.what === 'rejected' && before.order.id === order
  return followsReport || desk.held.get(order ?? '')?.refusal !== undefined
}

/** `unlogged` are the held orders whose release the desk's log does not have. */
function exchangeLines({ broker, audited }: Blotter, desk: Desk, unlogged: Map<string, Hold>): PlacedLine[] {
  return audited.flatMap(({ report, logLength, market }, index) => {
    const facts = repeatsRefusal(report, audited[index - 1]?.report, desk) ? null : factsOf(report, desk, broker)
    if (!facts) return []
    const line: AuditLine = { ...facts, broker, by: 'exchange', market }
    const hold = report.kind === 'order' ? unlogged.get(report.order.id) : undefined
    if (!hold) return { line, logLength }
    unlogged.delete(line.order ?? '')
    const release: AuditLine = { ...line, event: 'release', by: 'host', refusal: null, hold }
    return [release, line].map((each) => ({ line: each, logLength }))
  })
}

/** A refused amendment or cancellation changes no prices, so it has those of its request at the same instant. */
function withMarket(line: AuditLine, before: AuditLine | undefined): AuditLine {
  const isAnswer = line.event === 'rejected' && before?.at === line.at && before.order === line.order
  return !line.market && isAnswer ? { ...line, market: before.market } : line
}

/** In time order. Within one instant, a request comes before its answers, and they come before the next request. */
export function auditTrail(day: ReportedDay): AuditLine[] {
  const [{ desk, broker }, holds] = [day, holdsOf(day.desk)]
  const unlogged = new Map(holds)
  for (const record of desk.log) if (record.kind === 'release') unlogged.delete(record.id)
  // The sort is stable, so a report stays ahead of the record that was written next.
  const lines = [
    ...unattributedHoldLines(desk, holds).filter(({ line }) => line.broker === (broker ?? line.broker)),
    ...blottersIn(day).flatMap((blotter) => exchangeLines(blotter, desk, unlogged)),
    ...deskLines(day, holds),
  ].sort((a, b) => a.line.at - b.line.at || a.logLength - b.logLength)
  return lines.map(({ line }, index) => withMarket(line, lines[index - 1]?.line))
}
