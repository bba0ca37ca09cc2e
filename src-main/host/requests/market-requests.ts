import { isCapture, isJournal } from '#shared/protocol/file-kinds'
import { inputError } from '#shared/protocol/problem'
import type { Reply } from '#shared/protocol/replies'
import type { DealingRequest, Inquiry, InstructorRequest, ReplayRequest, Request } from '#shared/protocol/requests'
import { evidenceIn, journalEvidence } from '../../adapters/import/evidence'
import { withOwnSecurities } from '../../adapters/import/own-market'
import { type LinkPlan, readLink } from '../../adapters/link/link-file'
import { bundledLesson } from '../../adapters/scenario/bundled-lessons'
import { simulatedMarket } from '../../adapters/scenario/opening-scenario'
import { readScenario } from '../../adapters/scenario/scenario-file'
import { type Evidence, Investigation } from '../../analysis/replay/investigation'
import { readUserFile, received, type UserFile } from '../../platform/user-file'
import type { Scenario } from '../../simulation/scenario'
import type { MarketHost } from '../market/market-host'
import type { Seat } from '../seats/seat'
import { AttachedSource } from '../sources/attached-source'
import { CaptureSource } from '../sources/capture-source'
import { DONE, done } from '../sources/replies'

/** Requests that control the clock, or choose which market is shown. */
export type MarketRequest = Exclude<
  Request,
  DealingRequest | Inquiry | InstructorRequest | ReplayRequest | { do: 'watch' | 'set-limits' }
>

export function investigate(seat: Seat, evidence: Evidence): Reply {
  seat.showReplay(new Investigation(evidence, seat.marketHost.wall))
  return DONE
}

export function showCapture(seat: Seat, file: UserFile): Reply {
  seat.show(new CaptureSource(file, seat.marketHost))
  return DONE
}

export async function attach(seat: Seat, plan: LinkPlan): Promise<Reply> {
  seat.show(await AttachedSource.open(plan, seat.marketHost))
  return DONE
}

function simulate(request: Extract<Request, { do: 'simulate' }>, marketHost: MarketHost): Reply | Promise<Reply> {
  const bundled = simulatedMarket(request)
  function start(scenario: Scenario): Reply {
    marketHost.start(request.crowd === false ? { ...scenario, crowd: null } : scenario)
    return DONE
  }
  return request.securities ? withOwnSecurities(bundled, received(request.securities)).then(start) : start(bundled)
}

function replay({ file, log, desk }: Extract<Request, { do: 'replay' }>, seat: Seat): Reply | Promise<Reply> {
  if (file) {
    const [given, orders] = [received(file), log && { ...log, file: received(log.file) }]
    if (isCapture(given) && !orders) return showCapture(seat, given)
    return evidenceIn(given, orders).then((evidence) => investigate(seat, evidence))
  }
  if (seat.realFeed) throw inputError({ cause: 'real-feed' })
  seat.showReplay(seat.marketHost.replaySoFar(desk ?? seat.liveBroker, seat.trusted && desk === undefined))
  return DONE
}

export function handleMarketRequest(request: MarketRequest, seat: Seat): Reply | Promise<Reply> {
  const { marketHost, shown, investigation } = seat
  if (request.do === 'pause' && !request.paused && !investigation) marketHost.live.retry()
  const stuck = !investigation && marketHost.live.journalFault !== null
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
      return simulate(request, marketHost)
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
      if (seat.source.wire) seat.showLive()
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
      return done(request, { notes: marketHost.resume(marketHost.folder.pathOf(request.journal), interrupted) })
    }
    case 'decline-journal':
      marketHost.folder.decline(request.journal)
      break
  }
  return DONE
}
