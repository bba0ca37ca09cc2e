import { inputError } from '#shared/protocol/problem'
import type { Reply } from '#shared/protocol/replies'
import type { ReplayRequest } from '#shared/protocol/requests'
import { checkOwn } from '../room/redaction'
import type { Seat } from '../seats/seat'
import { DONE, done } from '../sources/replies'

export function handleReplayRequest(request: ReplayRequest, seat: Seat): Reply {
  const { investigation, marketHost } = seat
  if (request.do === 'leave-replay') {
    seat.showLive()
    return DONE
  }
  if (!investigation) throw inputError({ cause: 'not-replaying' })
  const { shown } = investigation
  switch (request.do) {
    case 'seek': {
      const { to } = request
      if ('order' in to && !seat.trusted) checkOwn(to.order, marketHost.live.market.ledger.blotter(seat.broker))
      if ('at' in to) shown.seekTime(to.at)
      else if ('position' in to) shown.seekPosition(to.position)
      else investigation.seekOrder(to.order)
      break
    }
    case 'step':
      shown.clock.setPaused(true)
      shown.step(request.direction, request.code)
      break
    case 'find-orders': {
      const { changed, most } = request
      return done(request, {
        found: changed
          ? investigation.findChanged(request, changed.rule, most)
          : investigation.findOrders(request, most),
      })
    }
    case 'branch':
      investigation.applyWhatIf(request.whatIf)
      break
    case 'show-branch':
      investigation.show(request.shown)
      break
    case 'drop-branch':
      investigation.dropBranch()
      break
    case 'take-over':
      marketHost.takeOver(investigation)
      break
  }
  return DONE
}
