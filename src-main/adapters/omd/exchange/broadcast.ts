import { SECOND } from '#shared/market/time'
import type { LinkHealth } from '#shared/protocol/wire'
import type { ExchangeHost, ExchangePort, HostedDay } from '../../../oms/simulated/exchange-port'
import { type Address, formatAddress } from '../../../platform/address'
import { Listener } from '../../../platform/listener'
import type { WallClock } from '../../../platform/market-clock'
import { ChannelWriter } from './channel-writer'
import { Publisher } from './publisher'
import { Retransmitter } from './retransmitter'
import { Sender } from './sender'

const HEARTBEAT_MILLISECONDS: number = 2000
const REFRESH_MILLISECONDS: number = 1000
/**
 * When it is further behind than this, as after a skipped phase, it sends every trade but only one book for each phase.
 */
const MAX_BEHIND: number = 2000

export interface BroadcastPlan {
  readonly lines: readonly Address[]
  readonly refresh: Address
  /** Multicast is also sent from this address's host. */
  readonly retransmission: Address
}

/** Publishes a host's live market as OMD-C. It reads the journal's entries, so nothing goes out before it is written. */
export class Broadcast implements ExchangePort {
  private readonly channelWriter: ChannelWriter = new ChannelWriter()
  private readonly refreshOutlet: ChannelWriter = new ChannelWriter()
  private readonly retransmitter: Retransmitter = new Retransmitter(this.channelWriter, () => this.sent.time)
  private readonly listener: Listener = new Listener((socket) => this.retransmitter.serve(socket))
  private following: { readonly live: HostedDay; readonly publisher: Publisher } | null = null
  private sent: { readonly time: number; readonly wall: number } = { time: 0, wall: 0 }
  private refreshedAt: number = Number.NEGATIVE_INFINITY
  private readonly lines: Sender[] = []
  private refreshLine: Sender | null = null
  private readonly wall: WallClock
  retransmission: Address

  private constructor(
    plan: BroadcastPlan,
    private readonly exchangeHost: ExchangeHost,
  ) {
    this.wall = exchangeHost.wall
    this.retransmission = plan.retransmission
  }

  static async open(plan: BroadcastPlan, exchangeHost: ExchangeHost): Promise<Broadcast> {
    const broadcast = new Broadcast(plan, exchangeHost)
    const from = plan.retransmission.host
    try {
      broadcast.retransmission = await broadcast.listener.listen(plan.retransmission)
      for (const line of plan.lines) broadcast.lines.push(await Sender.open('line', line, from))
      broadcast.refreshLine = await Sender.open('refresh', plan.refresh, from)
      return broadcast
    } catch (error) {
      broadcast.close()
      throw error
    }
  }

  get health(): LinkHealth[] {
    const { users, counts } = this.retransmitter
    return [
      ...this.senders.map((sender) => sender.health),
      {
        part: 'retransmission',
        name: formatAddress(this.retransmission),
        state: users.size > 0 ? 'up' : 'idle',
        counts: { ...counts },
      },
    ]
  }

  follow(): void {
    const { live } = this.exchangeHost
    const { entries, state } = live.market
    const publisher = this.following?.live === live ? this.following.publisher : this.startDay(live)
    for (let entry = entries[publisher.position]; entry; entry = entries[publisher.position]) {
      publisher.follow(entry)
      if (entry.hours || entries.length - publisher.position < MAX_BEHIND) this.publish(publisher)
    }
    // A terminal takes its clock from the feed, so a heartbeat is sent for each new second.
    const time = publisher.sendTime(state.now)
    const newSecond = Math.floor(time / SECOND) !== Math.floor(this.sent.time / SECOND)
    if (newSecond || this.wall() - this.sent.wall >= HEARTBEAT_MILLISECONDS)
      this.send([this.channelWriter.heartbeat(time)], time)
    this.refresh(publisher, time)
  }

  close(): void {
    this.listener.close()
    for (const sender of this.senders) sender.close()
  }

  private get senders(): Sender[] {
    return this.refreshLine ? [...this.lines, this.refreshLine] : this.lines
  }

  private startDay(live: HostedDay): Publisher {
    const publisher = new Publisher(live.market.recording, live.id)
    this.following = { live, publisher }
    this.retransmitter.newDay()
    for (const sender of this.senders) sender.discard()
    this.send([this.channelWriter.reset(publisher.sendTime())], publisher.sendTime())
    this.publish(publisher)
    return publisher
  }

  private publish(publisher: Publisher): void {
    const packets = this.channelWriter.pack(publisher.news(), publisher.sendTime())
    if (packets.length > 0) this.send(packets, publisher.sendTime())
  }

  private send(packets: readonly Buffer[], time: number): void {
    this.sent = { time, wall: this.wall() }
    for (const line of this.lines) line.send(packets)
  }

  private refresh(publisher: Publisher, time: number): void {
    if (!this.refreshLine?.isIdle) this.refreshedAt = this.wall()
    if (this.wall() - this.refreshedAt < REFRESH_MILLISECONDS) return
    this.refreshedAt = this.wall()
    this.refreshLine?.send(
      this.refreshOutlet.pack(
        [...publisher.refresh(), { kind: 'refresh-complete', last: this.channelWriter.last }],
        time,
      ),
    )
  }
}
