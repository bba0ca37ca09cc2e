import type { Update } from '#shared/protocol/messages'

/** The longest wait. It is needed because a hidden page paints no frames. */
const MAX_MILLISECONDS: number = 100

/**
 * Paints a dealer's order before the queues and charts, which are much slower to draw. Their updates wait while an
 * order is in flight.
 */
export class OrdersFirst {
  private readonly waiting: Update[] = []
  /** Runs while the queues and charts wait. */
  private timer: ReturnType<typeof setTimeout> | null = null

  constructor(
    private readonly apply: (update: Update) => void,
    private readonly isNew: (id: string) => boolean,
  ) {}

  /** Call this when an order is sent. */
  deferMarketData(): void {
    this.timer ??= setTimeout(this.flush, MAX_MILLISECONDS)
  }

  receive(update: Update): void {
    // A new phase or a jump in time is applied at once, in full.
    if (update.afresh || Object.keys(update.hours).length > 0) this.flush()
    else if (update.orders.some(({ id }) => this.isNew(id))) {
      this.deferMarketData()
      this.flushAfterFrame()
    }
    if (this.timer === null) {
      this.apply(update)
      return
    }
    const { clock, moment, hours, quotes, books, histories } = update
    this.waiting.push({ clock, moment, hours, quotes, books, histories, orders: [] })
    this.apply({ ...update, quotes: [], books: [], histories: [] })
  }

  flushAfterFrame(): void {
    requestAnimationFrame(() => setTimeout(this.flush))
  }

  readonly flush = (): void => {
    clearTimeout(this.timer ?? undefined)
    this.timer = null
    for (const update of this.waiting.splice(0)) this.apply(update)
  }
}
