import { asTime, earliest, latest, type Time } from '#shared/market/time'
import type { Order } from '../../engine/order'
import type { Playback } from '../../history/playback'
import { type JournalRecord, positionAt, type Recording } from '../../history/recording'
import type { Ledger } from '../../oms/simulated/ledger'
import { MarketClock, type WallClock } from '../../platform/market-clock'
import { Checkpoints, type Frame } from './checkpoints'

/** A recorded day, shown at any instant. */
export class Replay {
  readonly clock: MarketClock
  private readonly checkpoints: Checkpoints
  private frame: Frame

  constructor(
    readonly recording: Recording,
    wall: WallClock,
  ) {
    this.checkpoints = new Checkpoints(recording)
    this.frame = this.checkpoints.frameAt(0)
    this.clock = new MarketClock(asTime(0), wall, true)
  }

  get state(): Playback {
    return this.frame.playback
  }

  /** A new object after any move that restores a checkpoint. */
  get ledger(): Ledger {
    return this.frame.ledger
  }

  get position(): number {
    return this.state.position
  }

  get ended(): boolean {
    return this.state.now >= this.recording.end && this.position === this.recording.entries.length
  }

  /** The market at the end of the day. */
  get last(): Playback {
    return this.checkpoints.last.playback
  }

  /**
   * Every order entered so far, in its current state. A frame drops finished orders, so those come from the end of the
   * day.
   */
  *orders(): Generator<Order> {
    for (const order of this.last.orders.values()) {
      if (order.serial >= this.state.entered) return
      yield this.state.orders.get(order.id) ?? order
    }
  }

  catchUp(): void {
    if (!this.clock.paused && this.clock.now > this.state.now) this.show(earliest(this.clock.now, this.recording.end))
  }

  skipPhase(code: string): void {
    const next = this.find(1, ({ events }) => events.some((event) => event.event === 'phase' && event.code === code))
    const { entries, end } = this.recording
    this.seekTime(next === null ? end : (entries[next - 1]?.at ?? end))
  }

  /** Shows all that happened up to and including `time`. */
  seekTime(time: Time): void {
    this.show(earliest(time, this.recording.end))
    this.clock.set(this.state.now)
  }

  seekPosition(wanted: number): void {
    const { entries } = this.recording
    const position = Math.min(wanted, entries.length)
    const justBefore = latest(asTime(0), asTime((entries[0]?.at ?? 0) - 1))
    this.show(entries[position - 1]?.at ?? justBefore, position)
    this.clock.set(this.state.now)
  }

  /** To the next or the previous entry or, with a code, the next or previous one that concerns that instrument. */
  step(direction: 1 | -1, code?: string): void {
    const concerns = ({ events, held }: JournalRecord): boolean =>
      code === undefined || held?.order.code === code || events.some((event) => event.code === code)
    const position = this.find(direction, concerns)
    if (position !== null || direction < 0) this.seekPosition(position ?? 0)
  }

  private find(direction: 1 | -1, wanted: (entry: JournalRecord) => boolean): number | null {
    const { entries } = this.recording
    for (
      let position = this.position + direction, entry = entries[position - 1];
      entry;
      entry = entries[position - 1]
    ) {
      if (wanted(entry)) return position
      position += direction
    }
    return null
  }

  private show(now: Time, position: number = positionAt(this.recording, now)): void {
    // The frame's time may be later than its last entry, so reset it first.
    this.state.now = this.recording.entries[this.position - 1]?.at ?? asTime(0)
    this.frame = this.checkpoints.frameAt(position, this.frame)
    this.state.now = now
  }
}
