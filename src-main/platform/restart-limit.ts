const MAX_RELAPSES: number = 3
const WITHIN_MILLISECONDS: number = 60_000

/** Counts recent crashes, to stop restarting a process that keeps crashing. */
export class RestartLimit {
  private times: number[] = []

  /** Counts one more crash, and says whether to give up. */
  tooMany(): boolean {
    const now = performance.now()
    this.times = [...this.times.filter((time) => now - time < WITHIN_MILLISECONDS), now]
    return this.times.length > MAX_RELAPSES
  }
}
