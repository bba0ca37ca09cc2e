import type { ClientSession } from './client-session'

const FRAME_MILLISECONDS: number = 40
/** The longest time spent refreshing terminals in one go, and the pause that follows so that orders can be handled. */
const SLICE_MILLISECONDS: number = 2
const PAUSE_MILLISECONDS: number = 3
const BUSY_MILLISECONDS: number = 0.5

/**
 * Refreshes every terminal once per frame. In a full room a round takes longer, so each update carries more changes.
 */
export class PublishLoop {
  private timer: NodeJS.Timeout | undefined
  private busy: boolean = false

  constructor(
    private readonly sessions: ReadonlySet<ClientSession>,
    private readonly advance: () => void,
  ) {}

  start(): void {
    const began = performance.now()
    const waiting = [...this.sessions].reverse()
    const slice = (): void => {
      this.keepUp()
      const until = performance.now() + SLICE_MILLISECONDS
      do {
        const session = waiting.pop()
        if (session && this.sessions.has(session)) session.refresh()
      } while (waiting.length > 0 && performance.now() < until)
      if (waiting.length > 0) this.timer = setTimeout(slice, PAUSE_MILLISECONDS)
      else this.rest(Math.max(began + FRAME_MILLISECONDS, performance.now() + PAUSE_MILLISECONDS))
    }
    slice()
  }

  stop(): void {
    clearTimeout(this.timer)
  }

  /**
   * Keeps advancing a busy market between frames, because an incoming order must wait until the market has caught up.
   */
  private rest(until: number): void {
    const left = until - performance.now()
    const goOn = (): void => {
      this.keepUp()
      this.rest(until)
    }
    const soon = this.busy && left > PAUSE_MILLISECONDS
    this.timer = soon ? setTimeout(goOn, PAUSE_MILLISECONDS) : setTimeout(() => this.start(), Math.max(0, left))
  }

  private keepUp(): void {
    const began = performance.now()
    this.advance()
    this.busy = performance.now() - began > BUSY_MILLISECONDS
  }
}
