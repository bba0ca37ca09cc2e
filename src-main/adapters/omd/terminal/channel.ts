import { type LinkCounts, type LinkHealth, type LinkState, tally } from '#shared/protocol/wire'
import type { WallClock } from '../../../platform/market-clock'
import { RETRANSMISSION_LIMITS } from '../codes'
import type { Message } from '../messages'
import type { Packet } from '../packet'
import type { Receiver } from './feed-state'
import { Refresher } from './refresher'
import { Sequence } from './sequence'

/** In milliseconds. */
export const WAIT = {
  otherLine: 30,
  retransmission: 2000,
  /** How long to wait for the same reset on the other line. Until then, that line's packets belong to the old day. */
  reset: 1000,
  /** Three missed heartbeats. */
  silence: 6000,
  /** A gap that is recovered within this time is not shown to the dealer. */
  stale: 500,
  /** A reset that comes sooner than this after other packets is a failover, and not a new day. */
  night: 3_600_000,
} as const
const MAX_HELD: number = 500_000

/**
 * If a reset is followed by the market's definition, the sender will resend everything. Any other reset needs a
 * refresh.
 */
function startsAfresh(first: Message | null | undefined): boolean {
  return first?.kind === 'market-definition'
}

/** The ways to recover lost messages. */
export interface GapRecovery {
  /** Null where there is no such service. It answers through `receiveRetransmitted` or `refused`. */
  readonly retransmit: ((from: number, to: number) => void) | null
  readonly refreshes: boolean
}

/**
 * One channel of the feed. It takes each message from whichever line delivers it first. It recovers a gap by waiting,
 * then by retransmission, then by refresh.
 */
export class Channel {
  readonly counts: LinkCounts = {}
  private sequence: Sequence = new Sequence(MAX_HELD)
  private refresher: Refresher | null = null
  /** When the current gap opened or was last requested, and the last number requested. */
  private openGap: { readonly since: number; readonly askedTo: number | null } | null = null
  private reset: { readonly at: number; readonly lines: Set<string> } | null = null
  /** From a reset until the next packet. */
  private justReset: boolean = false
  /** The last reset came within a day, so its first message is not the market's first. */
  private failedOver: boolean = false
  private lastSent: number = Number.NEGATIVE_INFINITY
  private receivedAt: number | null = null
  /** Since when every packet has had an old sequence number. */
  private behindSince: number | null = null
  private whole: boolean = false
  /** The last time that there was no gap. */
  private currentAt: number = Number.NEGATIVE_INFINITY

  constructor(
    readonly id: number,
    private readonly receiver: Receiver,
    private readonly gapRecovery: GapRecovery,
    private readonly wall: WallClock,
  ) {}

  get state(): LinkState {
    if (this.receivedAt === null || this.wall() - this.receivedAt > WAIT.silence) return 'silent'
    if (this.refresher || (this.openGap && this.openGap.askedTo !== null)) return 'recovering'
    return this.whole ? 'up' : 'incomplete'
  }

  /** Whether the data may be well behind the market. */
  get isStale(): boolean {
    const isBehind = this.refresher !== null || this.sequence.isBehind
    return this.state === 'silent' || (isBehind && this.wall() - this.currentAt > WAIT.stale)
  }

  get health(): LinkHealth {
    return {
      part: 'channel',
      name: String(this.id),
      state: this.state,
      next: { in: this.sequence.next },
      counts: { ...this.counts },
    }
  }

  receive(packet: Packet, line: string): void {
    const now = this.wall()
    if (this.state !== 'silent' && !this.refresher && !this.sequence.isBehind) this.currentAt = now
    this.receivedAt = now
    const lagging = this.reset !== null && now - this.reset.at < WAIT.reset && !this.reset.lines.has(line)
    const reset = packet.messages.find(({ message }) => message?.kind === 'sequence-reset')?.message
    if (reset?.kind === 'sequence-reset') {
      if (lagging) this.reset?.lines.add(line)
      else this.startDay(reset.next, packet.sent, line)
    } else if (!lagging) {
      this.watchForRestart(packet, line)
      if (this.justReset && this.gapRecovery.refreshes && !startsAfresh(packet.messages[0]?.message))
        this.refresher = new Refresher()
      this.justReset = false
      this.lastSent = packet.sent
      if ((packet.messages[0]?.seq ?? 0) > this.sequence.last + 1) tally(this.counts, 'outOfOrder')
      this.take(packet)
      this.sequence.last = Math.max(this.sequence.last, packet.last)
      this.release()
      if (!this.refresher && packet.last === this.sequence.next - 1) this.receiver.keepTime(packet.sent)
    }
  }

  receiveRetransmitted(packet: Packet): void {
    if (!this.openGap) return
    tally(this.counts, 'retransmitted', this.take(packet))
    this.release()
  }

  /** The last retransmission request was refused. */
  refused(): void {
    if (this.openGap) this.abandonGap()
  }

  receiveRefresh(packet: Packet): void {
    const cycle = this.refresher?.receive(packet)
    if (!cycle) return
    tally(this.counts, 'refreshes')
    this.refresher = null
    this.whole = true
    this.receiver.restart(this.id, false)
    this.receiver.keepTime(cycle.sent)
    for (const message of cycle.messages) if (!this.receiver.apply(message, this.id)) tally(this.counts, 'inconsistent')
    this.sequence.moveTo(cycle.last + 1)
    this.release()
  }

  /** To be called many times a second. */
  tick(): void {
    const { openGap, sequence, gapRecovery } = this
    if (!openGap || this.wall() - openGap.since < (openGap.askedTo === null ? WAIT.otherLine : WAIT.retransmission))
      return
    const { gap } = sequence
    if (
      !gap ||
      !gapRecovery.retransmit ||
      openGap.askedTo !== null ||
      sequence.last - gap.from >= RETRANSMISSION_LIMITS.kept
    ) {
      this.abandonGap()
      return
    }
    const to = Math.min(gap.to, gap.from + RETRANSMISSION_LIMITS.perRequest - 1)
    tally(this.counts, 'gaps')
    this.openGap = { since: this.wall(), askedTo: to }
    gapRecovery.retransmit(gap.from, to)
  }

  private startDay(next: number, sent: number, line: string): void {
    this.sequence = new Sequence(MAX_HELD)
    this.sequence.moveTo(next)
    this.reset = { at: this.wall(), lines: new Set([line]) }
    this.refresher = this.openGap = this.behindSince = null
    this.justReset = true
    this.failedOver = Math.abs(sent - this.lastSent) < WAIT.night
    this.whole = !this.failedOver
    this.receiver.restart(this.id, true)
    if (this.failedOver) this.receiver.miss(this.id)
  }

  /** If a sender's reset was lost, all its packets look like duplicates. This detects that case. */
  private watchForRestart({ last, sent }: Packet, line: string): void {
    this.behindSince = last < this.sequence.next - 1 ? (this.behindSince ?? this.wall()) : null
    if (this.wall() - (this.behindSince ?? this.wall()) > WAIT.retransmission) this.startDay(1, sent, line)
  }

  /** Returns how many were new. */
  private take({ messages, sent }: Packet): number {
    const fresh = messages.filter((message) => this.sequence.hold({ ...message, sent })).length
    if (fresh < messages.length) tally(this.counts, 'repeated', messages.length - fresh)
    return fresh
  }

  private release(): void {
    const from = this.sequence.next
    while (!this.refresher) {
      const held = this.sequence.take()
      if (!held) break
      const isFirst = held.seq === 1 && (!this.failedOver || startsAfresh(held.message))
      if (isFirst && !this.whole) this.receiver.restart(this.id, false)
      this.whole ||= isFirst
      this.receiver.keepTime(held.sent)
      this.apply(held.message)
    }
    const { next, isBehind } = this.sequence
    const met = next > from && next > (this.openGap?.askedTo ?? 0)
    if (this.refresher || !isBehind) this.openGap = null
    else if (!this.openGap || met) this.openGap = { since: this.wall(), askedTo: null }
  }

  private apply(message: Message | null): void {
    tally(this.counts, 'messages')
    if (!message || this.receiver.apply(message, this.id)) return
    tally(this.counts, 'inconsistent')
    if (this.gapRecovery.refreshes) this.refresher = new Refresher()
  }

  private abandonGap(): void {
    const { gap } = this.sequence
    if (this.openGap?.askedTo === null) tally(this.counts, 'gaps')
    this.openGap = null
    if (this.gapRecovery.refreshes) this.refresher = new Refresher()
    else if (gap) {
      tally(this.counts, 'lost', gap.to - gap.from + 1)
      this.whole = false
      this.receiver.miss(this.id)
      this.sequence.moveTo(gap.to + 1)
      this.release()
    }
  }
}
