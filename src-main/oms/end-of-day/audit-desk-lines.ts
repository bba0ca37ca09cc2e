import type { AccountsChange } from '#shared/market/client-account'
import type { SupervisorRequest } from '#shared/protocol/desk-requests'
import type { DealingRequest } from '#shared/protocol/requests'
import type { DeskRecord } from '../../history/desk-record'
import type { Desk } from '../desk/desk'
import type { AuditLine, PlacedLine } from './audit-line'
import { clientOrderSubject, instructionSubject, orderSubject, requestSubject } from './audit-subject'
import type { ReportedDay } from './day-report'
import type { Hold } from './holds'

type Facts = Omit<AuditLine, 'at' | 'by' | 'broker'> & { readonly broker?: string }

function termsOf(request: DealingRequest): Pick<AuditLine, 'plan' | 'shares' | 'until' | 'counterparty'> {
  if (request.do === 'hold') return { until: request.until ?? null }
  if (request.do === 'manual-trade') return { counterparty: request.counterparty }
  if (request.do === 'client-order') return { plan: request.clientOrder.plan, shares: request.clientOrder.shares }
  return request.do === 'amend-client-order' ? { plan: request.plan, shares: request.shares } : {}
}

function accountFacts({ accounts, holdings, replace, remove = [], restricted }: AccountsChange): Facts[] {
  return [
    ...(replace && accounts ? [{ event: 'accounts-replaced' } as const] : []),
    ...(accounts ?? []).map((each) => ({ event: 'account-set', account: each.id, accountTerms: each }) as const),
    ...(replace && holdings ? [{ event: 'holdings-replaced' } as const] : []),
    ...(holdings ?? []).map(
      (holding) => ({ event: 'holding-set', account: holding.account, code: holding.code, holding }) as const,
    ),
    ...remove.map((account) => ({ event: 'account-removed', account }) as const),
    ...(restricted ? [{ event: 'restricted-set', restricted } as const] : []),
  ]
}

/** A dealer sees what a supervisor did to the whole desk or to that dealer's own orders. */
function supervisionFacts(request: SupervisorRequest, { desk, broker }: ReportedDay): Facts[] {
  if (request.do === 'set-accounts') return broker === undefined ? accountFacts(request) : []
  if (request.do === 'close-day') return [{ event: request.do }]
  if (request.do !== 'override') return [{ event: request.do, reason: request.reason }]
  const [{ check, reason }, refused] = [request, desk.log[request.check]]
  if (refused?.kind !== 'request' || refused.broker !== (broker ?? refused.broker)) return []
  const subject = requestSubject(desk, refused.broker, refused.request)
  return [{ ...subject, event: 'override', broker: refused.broker, check, reason, refusal: refused.refusal }]
}

function factsOf(record: DeskRecord, index: number, day: ReportedDay, holds: ReadonlyMap<string, Hold>): Facts[] {
  const [{ desk }, { broker }] = [day, record]
  if (record.kind === 'supervision') return supervisionFacts(record.request, day)
  if (broker !== (day.broker ?? broker)) return []
  switch (record.kind) {
    case 'request': {
      const { request, id, refusal, waived = [] } = record
      const result = refusal ? 'refused' : waived.length > 0 ? 'overridden' : 'passed'
      const subject = requestSubject(desk, broker, request, id)
      return [{ ...subject, ...termsOf(request), event: request.do, result, refusal, check: refusal && index }]
    }
    case 'release': {
      const { id, refusal } = record
      const result = refusal ? 'refused' : desk.waived.has(id) ? 'overridden' : 'passed'
      return [{ ...orderSubject(desk, broker, id), event: 'release', result, refusal, hold: holds.get(id) }]
    }
    case 'expiry':
      return [{ ...clientOrderSubject(desk, broker, record.reference), event: 'expiry', cancellation: record.why }]
    case 'held':
    case 'market':
      return []
  }
}

/** What the firm's users and the host did, from the desk's log. */
export function deskLines(day: ReportedDay, holds: ReadonlyMap<string, Hold>): PlacedLine[] {
  return day.desk.log.flatMap((record, index) => {
    const { at, broker, user, market } = record
    const by = user === null ? 'host' : { user }
    return factsOf(record, index, day, holds).map((facts) => ({
      // A request that names another dealer's order has no code here, and its prices would give that away.
      line: { at, broker, by, market: facts.code === undefined ? undefined : market, ...facts },
      logLength: index,
    }))
  })
}

/** A journal of the first release has each state of a held order, but no requests and no names. */
export function unattributedHoldLines(desk: Desk, holds: ReadonlyMap<string, Hold>): PlacedLine[] {
  const seen = new Set<string>()
  return desk.holds.flatMap(({ held: { order, until, withdrawn, refusal }, at, logLength }): PlacedLine | [] => {
    const [hold, isFirst] = [holds.get(order.id), !seen.has(order.id)]
    seen.add(order.id)
    const last = desk.log[logLength - 1]
    const isLogged = last?.at === at && (last.kind === 'release' || last.kind === 'request') && last.code === order.code
    if (hold?.by !== null || isLogged) return []
    const common = { ...instructionSubject(order), order: order.id, at, broker: order.broker, by: 'unknown' } as const
    const line: AuditLine = refusal
      ? { ...common, event: 'release', by: 'host', result: 'refused', refusal, hold }
      : isFirst
        ? { ...common, event: 'hold', until: until?.phase ?? null }
        : { ...common, event: withdrawn ? 'cancel' : 'amend' }
    return { line, logLength }
  })
}
