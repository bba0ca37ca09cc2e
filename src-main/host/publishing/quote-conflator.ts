import type { InstrumentSource } from '../../market-data/instrument-source'

/** A market of up to this many instruments is never behind. In a larger one it is what a turn may send. */
export const MAX_QUOTES: number = 250
/** A turn is about five times a second, which is as fast as a list can be read. */
export const UPDATES_A_TURN: number = 5
const MAX_LOOKS: number = 5000

/** Chooses whose quotes a terminal is sent next. A whole market moves far faster than a terminal can take in. */
export class QuoteConflator {
  private readonly quoted: Map<InstrumentSource, number> = new Map()
  private updates: number = 0
  private others: Iterator<InstrumentSource, undefined> | null = null

  constructor(private readonly instruments: ReadonlyMap<string, InstrumentSource>) {}

  /** All of them the first time. After that, the `urgent` that have moved, and on a turn the `glimpsed` and some others. */
  next(urgent: readonly string[], glimpsed: readonly string[]): InstrumentSource[] {
    const { instruments } = this
    if (this.quoted.size < instruments.size || instruments.size <= MAX_QUOTES)
      return [...instruments.values()].filter((each) => this.claim(each))
    if (++this.updates % UPDATES_A_TURN !== 0) return this.movedAmong(urgent)
    const moved = this.movedAmong([...urgent, ...glimpsed])
    const most = moved.length + MAX_QUOTES
    for (let looks = Math.min(MAX_LOOKS, instruments.size); looks > 0 && moved.length < most; looks--) {
      const instrument = this.others?.next().value ?? this.startAgain()
      if (instrument && this.claim(instrument)) moved.push(instrument)
    }
    return moved
  }

  private movedAmong(codes: readonly string[]): InstrumentSource[] {
    return codes.flatMap((code) => this.instruments.get(code) ?? []).filter((each) => this.claim(each))
  }

  private startAgain(): InstrumentSource | undefined {
    this.others = this.instruments.values()
    return this.others.next().value
  }

  /** Whether it has moved since it was last claimed. */
  private claim(instrument: InstrumentSource): boolean {
    const revision = instrument.revision()
    if (this.quoted.get(instrument) === revision) return false
    this.quoted.set(instrument, revision)
    return true
  }
}
