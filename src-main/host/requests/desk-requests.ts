import { present } from '#shared/market/assert'
import type { DeskInquiry, SupervisorRequest } from '#shared/protocol/desk-requests'
import { inputError } from '#shared/protocol/problem'
import type { Reply } from '#shared/protocol/replies'
import { NO_LIMITS } from '#shared/risk/limits'
import { RiskCheck } from '../../oms/checks/risk-check'
import { accountsView, mostAllowedFor } from '../../oms/desk-inquiries'
import { checkOutcome, refusedChecks, stopEffect, workingOrders } from '../../oms/supervision'
import type { Seat } from '../seats/seat'
import type { SourceDeskDay } from '../sources/data-source'
import { done } from '../sources/replies'
import { handleAccountFile } from './account-file-requests'

export function deskDayAt({ source }: Seat): SourceDeskDay {
  const day = source.deskDay
  if (!day) throw inputError(source.view.lacks.orders ?? { cause: 'gateway-down' })
  return day
}

export function handleDeskInquiry(inquiry: DeskInquiry, seat: Seat): Reply | Promise<Reply> {
  const { desk, now, instrument, risk: live } = deskDayAt(seat)
  const venue = { instrument, iepWith: () => null }
  const risk = live ?? new RiskCheck(desk, venue, () => NO_LIMITS)
  switch (inquiry.do) {
    case 'accounts':
      return done(inquiry, { accounts: accountsView(desk, risk, inquiry.withoutHoldings) })
    case 'identify-account-file':
    case 'read-account-file':
    case 'export-accounts':
      return handleAccountFile(inquiry, desk.accounts)
    case 'check-outcome':
      return done(inquiry, { check: checkOutcome(inquiry.check, seat.broker, desk, now) })
    case 'stop-effect':
      return done(inquiry, { effect: stopEffect(desk, venue) })
    case 'most-allowed':
      return done(inquiry, { most: mostAllowedFor(inquiry, desk, venue, risk) })
    case 'refused-checks':
      return done(inquiry, { checks: refusedChecks(desk, now) })
    case 'working-orders':
      return done(inquiry, {
        working: workingOrders(desk).filter(({ broker }) => seat.trusted || broker === seat.broker),
      })
  }
}

export function handleSupervisorRequest(request: SupervisorRequest, seat: Seat): Reply | Promise<Reply> {
  const { source, marketHost } = seat
  const reply = present(source.supervise, 'a desk').call(source, request)
  if (request.do === 'set-accounts') marketHost.accounts = deskDayAt(seat).desk.accounts
  return reply
}
