import { z } from 'zod'
import { present } from '#shared/market/assert'
import { PROTOCOL_VERSION, type Reply } from '#shared/protocol/messages'
import { InputError } from '#shared/protocol/problem'
import { envelope, type Request, type SentFile } from '#shared/protocol/requests'
import { readBasket } from '../files/basket-file'
import type { UserFile } from '../files/decode'
import { simulatedMarket } from '../files/opening-scenario'
import { settleFile } from '../files/readings-file'
import { readScenario } from '../files/scenario-file'
import { Feed } from '../session/feed'
import { LiveMarket } from '../session/live-market'
import type { WallClock } from '../session/market-clock'
import { previewFor } from '../session/previews'
import type { Scenario } from '../session/scenario'
import type { Attachment, Terminal, Venue } from './venue'

const FRAME_MILLISECONDS: number = 40

type Immediate = Exclude<Request, { do: 'read-basket' }>

const numbered = z.object({ serial: z.int() })

function received({ name, base64 }: SentFile): UserFile {
  return { name, bytes: Buffer.from(base64, 'base64') }
}

/** A fault in what the user gave is an answer. Any other error is this program's own. */
function faultReply(error: unknown): Reply {
  if (error instanceof InputError) return { outcome: 'fault', fault: error.fault }
  throw error
}

/** Hosts one simulated market in this process, for any number of terminals at the same desk. */
export class LocalVenue implements Venue {
  private market: LiveMarket
  private readonly feeds: Map<Terminal, Feed> = new Map()

  constructor(
    scenario: Scenario,
    private readonly wall: WallClock = () => performance.now(),
  ) {
    this.market = new LiveMarket(scenario, wall)
  }

  /** Keeps the market up with the clock, whether or not anyone is looking. */
  run(): void {
    setInterval(() => this.frame(), FRAME_MILLISECONDS)
  }

  frame(): void {
    this.market.catchUp()
    for (const [terminal, feed] of this.feeds) {
      const update = terminal.isBusy?.() ? null : feed.next()
      if (update) terminal.send({ type: 'update', update })
    }
  }

  attach(terminal: Terminal): Attachment {
    this.introduce(terminal)
    return {
      receive: (message) => this.receive(terminal, message),
      detach: () => this.feeds.delete(terminal),
    }
  }

  private introduce(terminal: Terminal): void {
    const feed = new Feed(this.market)
    this.feeds.set(terminal, feed)
    const update = present(feed.next(), 'a first update')
    terminal.send({ type: 'market', version: PROTOCOL_VERSION, market: this.market.view, update })
  }

  private receive(terminal: Terminal, message: unknown): void {
    const parsed = envelope.safeParse(message)
    const serial = numbered.safeParse(message).data?.serial ?? null
    const send = (reply: Reply): void => terminal.send({ type: 'reply', serial, reply })
    if (!parsed.success) {
      send({ outcome: 'invalid', detail: z.prettifyError(parsed.error).slice(0, 500) })
      return
    }
    const { request } = parsed.data
    if (request.do === 'read-basket') {
      void readBasket(received(request.file))
        .then((basket): Reply => ({ outcome: 'done', basket }), faultReply)
        .then(send)
      return
    }
    this.market.catchUp()
    const reply = this.attempt(terminal, request)
    // The update goes first, so that the screen already agrees with the reply.
    if (request.do !== 'preview') this.frame()
    send(reply)
  }

  private attempt(terminal: Terminal, request: Immediate): Reply {
    try {
      return this.answer(terminal, request)
    } catch (error) {
      return faultReply(error)
    }
  }

  private answer(terminal: Terminal, request: Immediate): Reply {
    const { market } = this
    switch (request.do) {
      case 'restart':
        this.replaceMarket(market.scenario)
        break
      case 'simulate':
        this.replaceMarket(simulatedMarket(request))
        break
      case 'open':
        this.replaceMarket(readScenario(received(request.file)))
        break
      case 'settle': {
        const { date, timetable } = market.scenario.day
        const day = { contract: request.contract, date, halfDay: timetable === 'half' }
        return { outcome: 'done', settlement: settleFile(received(request.file), day) }
      }
      case 'preview':
        return {
          outcome: 'done',
          previews: request.tried.map((tried) => previewFor(tried, market.desk, market.exchange)),
        }
      case 'watch':
        this.feeds.get(terminal)?.watch(request.codes)
        break
      case 'pause':
        market.clock.setPaused(request.paused)
        break
      case 'speed':
        market.clock.setSpeed(request.speed)
        break
      case 'next-phase':
        market.skipPhase(request.code)
        break
      default:
        return market.deal(request)
    }
    return { outcome: 'done' }
  }

  /** The running market is let go only once the new one stands. */
  private replaceMarket(scenario: Scenario): void {
    this.market = new LiveMarket(scenario, this.wall)
    for (const terminal of this.feeds.keys()) this.introduce(terminal)
  }
}
