import type { Screen } from './screen'

const FRAME_MILLISECONDS: number = 40
/** How long screens may keep an order waiting, and the pause that they then leave for orders. */
const SLICE_MILLISECONDS: number = 2
const PAUSE_MILLISECONDS: number = 3

/** Refreshes every screen once a frame. In a full room a round takes longer, and each update carries more. */
export class Rounds {
  private timer: NodeJS.Timeout | undefined

  constructor(
    private readonly screens: ReadonlySet<Screen>,
    private readonly advance: () => void,
  ) {}

  start(): void {
    const began = performance.now()
    const waiting = [...this.screens].reverse()
    const slice = (): void => {
      this.advance()
      const until = performance.now() + SLICE_MILLISECONDS
      do {
        const screen = waiting.pop()
        if (screen && this.screens.has(screen)) screen.refresh()
      } while (waiting.length > 0 && performance.now() < until)
      const rest = Math.max(PAUSE_MILLISECONDS, began + FRAME_MILLISECONDS - performance.now())
      this.timer = waiting.length > 0 ? setTimeout(slice, PAUSE_MILLISECONDS) : setTimeout(() => this.start(), rest)
    }
    slice()
  }

  stop(): void {
    clearTimeout(this.timer)
  }
}
