import { asTime, type Time } from '#shared/market/time'
import type { Speed } from '#shared/protocol/views'

/** Milliseconds on a clock that never goes back. */
export type WallClock = () => number

/** Converts wall-clock time to market time. It is calculated on each read, so a late timer causes no drift. */
export class MarketClock {
  speed: Speed = 1
  private setAt: number

  constructor(
    private setTo: Time,
    private readonly wall: WallClock,
    public paused: boolean,
  ) {
    this.setAt = wall()
  }

  get now(): Time {
    return this.paused ? this.setTo : asTime(this.setTo + Math.floor((this.wall() - this.setAt) * this.speed))
  }

  set(time: Time): void {
    this.setTo = time
    this.setAt = this.wall()
  }

  setSpeed(speed: Speed): void {
    this.set(this.now)
    this.speed = speed
  }

  setPaused(paused: boolean): void {
    this.set(this.now)
    this.paused = paused
  }
}
