import type { Reply } from '#shared/protocol/messages'
import { InputError, inputError } from '#shared/protocol/problem'
import { type Envelope, isDealing, isInstructorRequest, isReplaying } from '#shared/protocol/requests'
import type { WireView } from '#shared/protocol/wire'
import { Capture } from '../../adapters/capture/capture'
import { CaptureReplay } from '../../adapters/capture/capture-replay'
import { instrumentsOn } from '../../adapters/omd/terminal/instruments'
import type { WallClock } from '../../platform/market-clock'
import type { UserFile } from '../../platform/user-file'
import { type DataSource, type ExternalMarket, externalViewOf } from './data-source'
import { DONE } from './replies'

/** These would speak of the simulated market behind the capture, which is not what is on the screen. */
const NEEDS_ORDERS: readonly string[] = [
  'explain',
  'debrief',
  'export-case',
  'export-sheet',
  'export-results',
  'export-lesson',
  'restart',
]

/** A capture in the replay view. */
export class CapturedMarket implements ExternalMarket {
  readonly showing: DataSource
  readonly wire: WireView
  private readonly replay: CaptureReplay

  /** `live` names the host's own market, which waits behind it. */
  constructor(file: UserFile, live: string, wall: WallClock) {
    const replay = new CaptureReplay(new Capture(file), wall)
    const { capture, terms, view } = replay
    if (terms.length === 0) throw new InputError({ file: file.name, line: null, problem: { cause: 'no-securities' } })
    this.replay = replay
    this.wire = { attached: null, links: capture.links }
    this.showing = {
      subject: view,
      realFeed: true,
      catchUp() {
        replay.catchUp()
        return replay.feedState.notices
      },
      source: () => ({
        instruments: instrumentsOn(replay.feedState, capture.date, terms),
        blotter: { fills: [], notices: replay.feedState.notices, history: [] },
        clock: () => replay.clockView,
        orders: () => [],
      }),
      introduction: () => ({ live, market: externalViewOf(capture.date, '', terms), replay: view }),
      moment: () => replay.moment,
    }
  }

  answer({ request }: Envelope): Reply | null {
    const { replay } = this
    if (isDealing(request)) throw inputError({ cause: 'replaying' })
    if (request.do === 'pause') replay.clock.setPaused(request.paused)
    else if (request.do === 'speed') replay.clock.setSpeed(request.speed)
    else if (request.do === 'next-phase') replay.skipPhase()
    else if (request.do === 'seek' && 'at' in request.to) replay.seekTime(request.to.at)
    else if (request.do === 'seek' && 'position' in request.to) replay.seekPosition(request.to.position)
    else if (request.do === 'step') {
      replay.clock.setPaused(true)
      replay.step(request.direction, request.code)
    } else if (request.do === 'leave-replay' || request.do === 'room') return null
    else if (isReplaying(request) || isInstructorRequest(request) || NEEDS_ORDERS.includes(request.do))
      throw inputError({ cause: 'not-on-feed' })
    else return null
    return DONE
  }

  close(): void {}
}
