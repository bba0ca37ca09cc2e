/** One question is out at a time, and those overtaken meanwhile are never put: each may replay the day many times. */
export class LatestOnly {
  private turn: number = 0
  private line: Promise<void> = Promise.resolve()

  put(ask: (isLatest: () => boolean) => Promise<void>): void {
    const turn = ++this.turn
    const isLatest = (): boolean => turn === this.turn
    this.line = this.line.then(() => (isLatest() ? ask(isLatest) : undefined))
  }

  withdraw(): void {
    this.turn++
  }
}
