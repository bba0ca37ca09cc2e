import { present } from '#shared/market/assert'
import { Playback } from '../../history/playback'
import type { Recording } from '../../history/recording'
import { deskBrokersIn, Ledger } from '../../oms/simulated/ledger'

/** The fewest entries between two checkpoints. */
const MIN_GAP: number = 2000

/** The state of a day at one journal position, with everything that terminals display. */
export class Frame {
  constructor(
    readonly playback: Playback,
    readonly ledger: Ledger,
  ) {}

  static atStart(recording: Recording): Frame {
    const playback = Playback.atStart(recording)
    return new Frame(playback, Ledger.blank(playback, [recording.dealer, ...deskBrokersIn(recording.entries)]))
  }

  /** The approximate memory cost of a copy, in orders. */
  get weight(): number {
    const { orders, listings, manualTrades } = this.playback
    return orders.size + listings.size + manualTrades.records.size + this.ledger.size / 8
  }

  copy(): Frame {
    const playback = this.playback.copy()
    return new Frame(playback, this.ledger.copy(playback))
  }

  playTo(position: number, { entries }: Recording): void {
    const { playback, ledger } = this
    while (playback.position < position) {
      const entry = present(entries[playback.position], 'the entry')
      ledger.restore(entry)
      playback.play(entry, (event) => ledger.record(event))
    }
  }
}

/** Copies of a day at intervals, so that reaching any position costs one copy and a short play. */
export class Checkpoints {
  /** The whole day, with every order. */
  readonly last: Frame
  private readonly frames: Frame[] = []

  constructor(private readonly recording: Recording) {
    const { length } = recording.entries
    this.last = Frame.atStart(recording)
    do {
      const frame = this.last.copy()
      this.frames.push(frame)
      // A large book gets fewer copies, so that memory grows linearly with the length of the day.
      const gap = Math.max(MIN_GAP, Math.round(frame.weight))
      this.last.playTo(Math.min(length, frame.playback.position + gap), recording)
    } while (this.last.playback.position < length)
  }

  /** Advances and reuses `current` if that is cheaper than copying a checkpoint. */
  frameAt(position: number, current?: Frame): Frame {
    const nearest = present(
      this.frames.findLast(({ playback }) => playback.position <= position),
      'the first checkpoint',
    )
    const from = current?.playback.position ?? -1
    const near = current && from <= position && from >= nearest.playback.position - MIN_GAP
    const frame = near ? current : nearest.copy()
    frame.playTo(position, this.recording)
    return frame
  }
}
