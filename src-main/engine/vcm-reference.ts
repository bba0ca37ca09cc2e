import type { Price } from '#shared/market/price'
import { MINUTE, type Time } from '#shared/market/time'

const LOOK_BACK_MINUTES: number = 5

/** The volatility control's state for one morning or afternoon. */
export class VcmReference {
  triggered: boolean = false
  private first: Price | null = null
  /** The last trade at or before each whole minute. Entries that are too old to be used are dropped. */
  private marks: { minute: number; price: Price }[] = []

  record(at: Time, price: Price): void {
    this.first ??= price
    const minute = Math.ceil(at / MINUTE)
    const latest = this.marks.at(-1)
    if (latest?.minute === minute) latest.price = price
    else this.marks = [...this.marks.slice(-LOOK_BACK_MINUTES - 1), { minute, price }]
  }

  /** Renewed each whole minute: the last trade five minutes or more before it, else the first trade. */
  priceAt(now: Time): Price | null {
    const cutOff = Math.floor(now / MINUTE) - LOOK_BACK_MINUTES
    let reference = this.first
    for (const { minute, price } of this.marks) if (minute <= cutOff) reference = price
    return reference
  }

  /** From a trigger, and from the start of the afternoon, earlier trades no longer count. */
  restart(triggered: boolean): void {
    this.triggered = triggered
    this.first = null
    this.marks = []
  }
}
