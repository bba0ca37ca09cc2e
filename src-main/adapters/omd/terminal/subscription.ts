import type { LinkHealth } from '#shared/protocol/wire'
import { type Address, formatAddress } from '../../../platform/address'
import type { WallClock } from '../../../platform/market-clock'
import { Channel } from './channel'
import { FeedState } from './feed-state'
import { Line } from './line'
import { Retransmission, type RetransmissionService } from './retransmission'

const TICK_MILLISECONDS: number = 15

export interface ChannelPlan {
  readonly id: number
  readonly lines: readonly Address[]
  readonly refresh: readonly Address[]
}

export interface FeedPlan {
  readonly channels: readonly ChannelPlan[]
  readonly retransmission?: RetransmissionService
  readonly interface?: string
}

/** A terminal's end of an OMD-C feed: its sockets, and the feed state that they update. */
export class Subscription {
  readonly feedState: FeedState
  private readonly channels: Channel[] = []
  private readonly lines: Line[] = []
  private readonly retransmission: Retransmission | null
  private timer: NodeJS.Timeout | undefined

  private constructor(plan: FeedPlan, wall: WallClock) {
    const retransmission = plan.retransmission ? new Retransmission(plan.retransmission) : null
    this.retransmission = retransmission
    this.feedState = new FeedState(plan.channels.map(({ id }) => id))
    for (const { id, lines, refresh } of plan.channels) {
      const retransmit =
        retransmission && ((from: number, to: number): void => retransmission.request(channel, from, to))
      const channel: Channel = new Channel(id, this.feedState, { retransmit, refreshes: refresh.length > 0 }, wall)
      this.channels.push(channel)
      this.lines.push(
        ...lines.map(
          (address) => new Line('line', address, wall, (packet) => channel.receive(packet, formatAddress(address))),
        ),
        ...refresh.map((address) => new Line('refresh', address, wall, (packet) => channel.receiveRefresh(packet))),
      )
    }
  }

  static async open(plan: FeedPlan, wall: WallClock): Promise<Subscription> {
    const subscription = new Subscription(plan, wall)
    try {
      for (const line of subscription.lines) await line.open(plan.interface)
    } catch (error) {
      subscription.close()
      throw error
    }
    subscription.timer = setInterval(() => {
      for (const channel of subscription.channels) channel.tick()
    }, TICK_MILLISECONDS)
    return subscription
  }

  get isStale(): boolean {
    return this.channels.some(({ isStale }) => isStale)
  }

  get health(): LinkHealth[] {
    return [this.channels, this.lines, this.retransmission ?? []].flat().map(({ health }) => health)
  }

  close(): void {
    clearInterval(this.timer)
    this.retransmission?.close()
    for (const line of this.lines) line.close()
  }
}
