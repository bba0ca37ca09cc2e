import type { Update } from '#shared/protocol/messages'

/** A hidden page paints no frames. */
const MOST_MILLISECONDS: number = 100

/** Paints a dealer's new order a frame ahead of the queues and charts that it moved, which take far longer to draw. */
export class OrdersFirst {
  private readonly waiting: Update[] = []

  constructor(
    private readonly apply: (update: Update) => void,
    private readonly isNew: (id: string) => boolean,
  ) {}

  receive(update: Update): void {
    // A new phase, or a jump in time, is shown whole.
    const whole = update.afresh || Object.keys(update.hours).length > 0
    if (whole || !(this.waiting.length > 0 || update.orders.some(({ id }) => this.isNew(id)))) {
      this.flush()
      this.apply(update)
      return
    }
    if (this.waiting.length === 0) {
      requestAnimationFrame(() => setTimeout(this.flush))
      setTimeout(this.flush, MOST_MILLISECONDS)
    }
    const { clock, moment, hours, quotes, books, histories } = update
    this.waiting.push({ clock, moment, hours, quotes, books, histories, orders: [] })
    this.apply({ ...update, quotes: [], books: [], histories: [] })
  }

  readonly flush = (): void => {
    for (const update of this.waiting.splice(0)) this.apply(update)
  }
}
