/**
 * Runs one request at a time, and skips any that a newer one has replaced. Each request may replay the day many times.
 */
export class LatestOnly {
  private latest: number = 0
  private queue: Promise<void> = Promise.resolve()

  submit(ask: (isLatest: () => boolean) => Promise<void>): void {
    const serial = ++this.latest
    const isLatest = (): boolean => serial === this.latest
    this.queue = this.queue.then(() => (isLatest() ? ask(isLatest) : undefined))
  }

  cancel(): void {
    this.latest++
  }
}
