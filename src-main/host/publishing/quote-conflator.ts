import type { InstrumentSource } from '../../market-data/instrument-source'

/** A market of up to this many instruments gets every changed quote at once. In a larger one, this limits a batch. */
export const MAX_QUOTES: number = 250
/** A batch goes with every fifth update: about five times a second, which is as fast as a list can be read. */
export const UPDATES_PER_BATCH: number = 5
const MAX_SCANNED: number = 5000

/** Chooses which quotes to send to a terminal next. A whole market changes much faster than a terminal can display. */
export class QuoteConflator {
  private readonly quoted: Map<InstrumentSource, number> = new Map()
  private updates: number = 0
  private others: Iterator<InstrumentSource, undefined> | null = null

  constructor(private readonly instruments: ReadonlyMap<string, InstrumentSource>) {}

  /**
   * The first call returns every instrument. Later calls return the `urgent` ones that changed. A batch adds the
   * changed `visible` ones, and some others in rotation.
   */
  next(urgent: readonly string[], visible: readonly string[]): InstrumentSource[] {
    const { instruments } = this
    if (this.quoted.size < instruments.size || instruments.size <= MAX_QUOTES)
      return [...instruments.values()].filter((each) => this.claim(each))
    if (++this.updates % UPDATES_PER_BATCH !== 0) return this.movedAmong(urgent)
    const moved = this.movedAmong([...urgent, ...visible])
    const most = moved.length + MAX_QUOTES
    for (let looks = Math.min(MAX_SCANNED, instruments.size); looks > 0 && moved.length < most; looks--) {
      const instrument = this.others?.next().value ?? this.startAgain()
      if (instrument && this.claim(instrument)) moved.push(instrument)
    }
    return moved
  }

  /** Those of `codes` that have changed since their last quotes. */
  movedAmong(codes: readonly string[]): InstrumentSource[] {
    return codes.flatMap((code) => this.instruments.get(code) ?? []).filter((each) => this.claim(each))
  }

  private startAgain(): InstrumentSource | undefined {
    this.others = this.instruments.values()
    return this.others.next().value
  }

  /** True if the instrument has changed since its last quote. Marks it as sent. */
  private claim(instrument: InstrumentSource): boolean {
    const revision = instrument.revision()
    if (this.quoted.get(instrument) === revision) return false
    this.quoted.set(instrument, revision)
    return true
  }
}
