import type { Reply } from '#shared/protocol/messages'
import type { ReplayRequest } from '#shared/protocol/requests'
import { refusal, type Stage } from './stage'

export function steerReplay(request: ReplayRequest, stage: Stage): Reply {
  const { investigation } = stage
  if (!investigation) throw refusal('not-replaying')
  const { shown } = investigation
  switch (request.do) {
    case 'seek': {
      const { to } = request
      if ('at' in to) shown.seekTime(to.at)
      else if ('position' in to) shown.seekPosition(to.position)
      else investigation.seekOrder(to.order)
      break
    }
    case 'step':
      shown.clock.setPaused(true)
      shown.step(request.direction, request.code)
      break
    case 'find-orders':
      return { outcome: 'done', found: investigation.findOrders(request.words) }
    case 'branch':
      investigation.ask(request.whatIf)
      break
    case 'show-branch':
      investigation.show(request.shown)
      break
    case 'drop-branch':
      investigation.dropBranch()
      break
    case 'take-over':
      stage.takeOver(investigation)
      break
    case 'leave-replay':
      stage.investigation = null
      break
  }
  return { outcome: 'done' }
}
