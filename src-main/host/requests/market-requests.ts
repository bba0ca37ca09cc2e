import { isCapture, isJournal } from '#shared/protocol/file-kinds'
import type { Reply } from '#shared/protocol/messages'
import { inputError } from '#shared/protocol/problem'
import type {
  DealingRequest,
  Envelope,
  Inquiry,
  InstructorRequest,
  ReplayRequest,
  Request,
} from '#shared/protocol/requests'
import { evidenceIn, journalEvidence } from '../../adapters/import/evidence'
import { type LinkPlan, readLink } from '../../adapters/link/link-file'
import { bundledLesson } from '../../adapters/scenario/bundled-lessons'
import { simulatedMarket } from '../../adapters/scenario/opening-scenario'
import { readScenario } from '../../adapters/scenario/scenario-file'
import { type Evidence, Investigation } from '../../analysis/replay/investigation'
import { readUserFile, received, type UserFile } from '../../platform/user-file'
import type { Seat } from '../seats/seat'
import { AttachedMarket } from '../sources/attached-market'
import { CapturedMarket } from '../sources/captured-market'
import { DONE, done } from '../sources/replies'

/** Those that move the clock, or choose what market is shown. */
export type MarketRequest = Exclude<
  Request,
  DealingRequest | Inquiry | InstructorRequest | ReplayRequest | { do: 'watch' }
>

/** Does something to the live market, and answers only once it is on the disk. If it cannot be put there, it never happened. */
export function durably(seat: Seat, act: () => Reply): Reply {
  const { live } = seat.marketHost
  const reply = live.trouble ? DONE : act()
  live.commit()
  const fault = seat.journalTrouble
  return fault ? { outcome: 'fault', fault } : reply
}

export function dealAt(seat: Seat, request: DealingRequest, envelope: Envelope): Reply {
  const { market } = seat.marketHost.live
  const broker = seat.trusted ? market.scenario.dealer : seat.broker
  const earlier = market.receiptFor(broker, envelope)
  if (earlier) return earlier
  if (seat.investigation) throw inputError({ cause: 'replaying' })
  return durably(seat, () => market.deal(request, broker, envelope.clientId))
}

export function investigate(seat: Seat, evidence: Evidence): Reply {
  seat.investigation = new Investigation(evidence, seat.marketHost.wall)
  return DONE
}

export function showCapture(seat: Seat, file: UserFile): Reply {
  seat.outside = new CapturedMarket(file, seat.marketHost.live.id, seat.marketHost.wall)
  return DONE
}

export async function attach(seat: Seat, plan: LinkPlan): Promise<Reply> {
  seat.outside = await AttachedMarket.open(plan, seat.marketHost)
  return DONE
}

function replay({ file, log, desk }: Extract<Request, { do: 'replay' }>, seat: Seat): Reply | Promise<Reply> {
  if (file) {
    const [given, orders] = [received(file), log && { ...log, file: received(log.file) }]
    if (isCapture(given) && !orders) return showCapture(seat, given)
    return evidenceIn(given, orders).then((evidence) => investigate(seat, evidence))
  }
  if (seat.realFeed) throw inputError({ cause: 'real-feed' })
  seat.investigation = null
  seat.investigation = seat.marketHost.lookBack(desk ?? seat.broker, seat.trusted && desk === undefined)
  return DONE
}

export function steerMarket(request: MarketRequest, seat: Seat): Reply | Promise<Reply> {
  const { marketHost, shown, investigation } = seat
  if (request.do === 'pause' && !request.paused && !investigation) marketHost.live.retry()
  const stuck = !investigation && marketHost.live.trouble !== null
  switch (request.do) {
    case 'pause':
      if (!stuck) seat.shown.clock.setPaused(request.paused)
      break
    case 'speed':
      shown.clock.setSpeed(request.speed)
      break
    case 'next-phase':
      if (!stuck) shown.skipPhase(request.code)
      break
    case 'restart':
      marketHost.start(marketHost.live.market.scenario)
      break
    case 'simulate':
      marketHost.start(simulatedMarket(request))
      break
    case 'lesson':
      marketHost.start(bundledLesson(request.id))
      break
    case 'open': {
      const file = received(request.file)
      if (isCapture(file)) return showCapture(seat, file)
      if (isJournal(file)) return investigate(seat, journalEvidence(file))
      marketHost.start({ ...readScenario(file), file })
      break
    }
    case 'attach':
      return attach(seat, readLink(received(request.file), request.password))
    case 'detach':
      seat.outside = null
      break
    case 'replay':
      return replay(request, seat)
    case 'replay-journal':
      return investigate(
        seat,
        journalEvidence({ ...readUserFile(marketHost.folder.pathOf(request.journal)), name: request.journal }),
      )
    case 'resume-journal': {
      const interrupted = marketHost.folder
        .list()
        .some(({ name, state }) => name === request.journal && state === 'interrupted')
      return done({ notes: marketHost.resume(marketHost.folder.pathOf(request.journal), interrupted) })
    }
    case 'decline-journal':
      marketHost.folder.decline(request.journal)
      break
  }
  return DONE
}
