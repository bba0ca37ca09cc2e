import { z } from 'zod'
import { present } from '#shared/market/assert'
import { PROTOCOL_VERSION, type Reply } from '#shared/protocol/messages'
import { InputError } from '#shared/protocol/problem'
import { envelope, type Request } from '#shared/protocol/requests'
import { simulatedMarket } from '../files/opening-scenario'
import { readScenario } from '../files/scenario-file'
import { Feed } from '../session/feed'
import { LiveMarket } from '../session/live-market'
import type { WallClock } from '../session/market-clock'
import type { Scenario } from '../session/scenario'
import type { Attachment, Terminal, Venue } from './venue'

const FRAME_MILLISECONDS: number = 40

const numbered = z.object({ serial: z.int() })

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
    this.market.catchUp()
    const reply: Reply = parsed.success
      ? this.answer(terminal, parsed.data.request)
      : { outcome: 'invalid', detail: z.prettifyError(parsed.error).slice(0, 500) }
    // The update goes first, so that the screen already agrees with the reply.
    this.frame()
    terminal.send({ type: 'reply', serial, reply })
  }

  private answer(terminal: Terminal, request: Request): Reply {
    const { market } = this
    switch (request.do) {
      case 'restart':
        return this.replaceMarket(() => market.scenario)
      case 'simulate':
        return this.replaceMarket(() => simulatedMarket(request))
      case 'open':
        return this.replaceMarket(() =>
          readScenario({ name: request.name, bytes: Buffer.from(request.base64, 'base64') }),
        )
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
  private replaceMarket(load: () => Scenario): Reply {
    try {
      this.market = new LiveMarket(load(), this.wall)
    } catch (error) {
      if (error instanceof InputError) return { outcome: 'fault', fault: error.fault }
      throw error
    }
    for (const terminal of this.feeds.keys()) this.introduce(terminal)
    return { outcome: 'done' }
  }
}
