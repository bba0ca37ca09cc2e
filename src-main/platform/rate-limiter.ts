/** A token bucket: it holds up to `size` tokens and refills at a steady rate. */
export class RateLimiter {
  private tokens: number
  private countedAt: number

  constructor(
    private readonly size: number,
    private readonly perSecond: number,
    private readonly now: () => number = () => performance.now(),
  ) {
    this.tokens = size
    this.countedAt = now()
  }

  get isEmpty(): boolean {
    return this.tokensAt(this.now()) < 1
  }

  /** Takes one token. False if there is none. */
  take(): boolean {
    if (this.isEmpty) return false
    this.spend(1)
    return true
  }

  /** Charges for work that is already done, so the bucket may go below zero. */
  spend(amount: number): void {
    const now = this.now()
    this.tokens = this.tokensAt(now) - amount
    this.countedAt = now
  }

  private tokensAt(now: number): number {
    return Math.min(this.size, this.tokens + ((now - this.countedAt) * this.perSecond) / 1000)
  }
}
