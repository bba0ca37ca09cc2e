import { CAPTURE_SOURCE, type SourceView } from '#shared/protocol/data-source'
import { InputError, inputError } from '#shared/protocol/problem'
import type { Reply } from '#shared/protocol/replies'
import type { Request } from '#shared/protocol/requests'
import type { WireView } from '#shared/protocol/wire'
import { Capture } from '../../adapters/capture/capture'
import { CaptureReplay } from '../../adapters/capture/capture-replay'
import { instrumentsOn } from '../../adapters/omd/terminal/instruments'
import type { UserFile } from '../../platform/user-file'
import type { JournalledMarket } from '../market/journalled-market'
import type { MarketHost } from '../market/market-host'
import { type DataSource, type Display, externalViewOf } from './data-source'
import { DONE } from './replies'

/** A packet capture of an OMD-C feed, replayed on its own clock. */
export class CaptureSource implements DataSource {
  readonly view: SourceView = CAPTURE_SOURCE
  readonly wire: WireView
  private readonly replay: CaptureReplay
  private readonly openedOver: JournalledMarket

  constructor(
    file: UserFile,
    private readonly marketHost: MarketHost,
  ) {
    this.replay = new CaptureReplay(new Capture(file), marketHost.wall)
    if (this.replay.terms.length === 0)
      throw new InputError({ file: file.name, line: null, problem: { cause: 'no-securities' } })
    this.wire = { attached: null, links: this.replay.capture.links }
    this.openedOver = marketHost.live
  }

  get isOutdated(): boolean {
    return this.marketHost.live !== this.openedOver
  }

  catchUp(): Display {
    const { replay } = this
    const { capture, terms, view } = replay
    replay.catchUp()
    return {
      subject: view,
      timeline: replay.feedState.notices,
      feed: () => ({
        instruments: instrumentsOn(replay.feedState, capture.date, terms),
        blotter: { fills: [], notices: replay.feedState.notices, history: [] },
        clock: () => replay.clockView,
      }),
      snapshot: () => ({ live: this.openedOver.id, market: externalViewOf(capture.date, '', terms), replay: view }),
      moment: () => replay.moment,
    }
  }

  answer(request: Request): Reply | null {
    const { replay } = this
    switch (request.do) {
      case 'pause':
        replay.clock.setPaused(request.paused)
        return DONE
      case 'speed':
        replay.clock.setSpeed(request.speed)
        return DONE
      case 'next-phase':
        replay.skipPhase()
        return DONE
      case 'seek':
        if ('order' in request.to) throw inputError({ cause: 'not-on-feed' })
        if ('at' in request.to) replay.seekTime(request.to.at)
        else replay.seekPosition(request.to.position)
        return DONE
      case 'step':
        replay.clock.setPaused(true)
        replay.step(request.direction, request.code)
        return DONE
      default:
        return null
    }
  }
}
