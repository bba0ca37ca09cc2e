/** A store that refills at a steady rate, up to its size. It may be overdrawn by what was already begun. */
export class RateLimiter {
  private left: number
  private countedAt: number

  constructor(
    private readonly size: number,
    private readonly perSecond: number,
    private readonly now: () => number = () => performance.now(),
  ) {
    this.left = size
    this.countedAt = now()
  }

  get isSpent(): boolean {
    const now = this.now()
    this.left = Math.min(this.size, this.left + ((now - this.countedAt) * this.perSecond) / 1000)
    this.countedAt = now
    return this.left < 1
  }

  spend(amount: number = 1): void {
    this.left -= amount
  }
}
