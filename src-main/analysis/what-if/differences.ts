import { isDeepStrictEqual } from 'node:util'
import type { Trade } from '#shared/market/events'
import { averagePrice } from '#shared/market/money'
import type { Price } from '#shared/market/price'
import { refusalReason } from '#shared/market/refusal'
import type { ComparedOrder, DayTotals, Differences, OrderOutcome } from '#shared/protocol/replay'
import type { Recording } from '../../history/recording'
import { type Played, playBack, tradesByOrder } from '../../simulation/play'

/** Most orders fill at one price, so skip the exact division, which is slow on a busy day. */
function averageOf(fills: readonly Trade[]): Price {
  const price = fills[0]?.price
  return price !== undefined && fills.every((fill) => fill.price === price) ? price : averagePrice(fills)
}

/** The final results of one of the compared days. */
export class DayResult {
  private readonly fills: ReturnType<typeof tradesByOrder>
  private readonly volumes: Map<string, number> = new Map()

  constructor(readonly played: Played) {
    this.fills = tradesByOrder(this.played)
    for (const { code, qty } of this.played.trades) this.volumes.set(code, (this.volumes.get(code) ?? 0) + qty)
  }

  totals(code: string): DayTotals {
    const { open, last, close } = this.played.exchange.listing(code)
    return { open, last, close, volume: this.volumes.get(code) ?? 0 }
  }

  outcome(id: string): OrderOutcome | null {
    const order = this.played.exchange.orders.get(id)
    if (!order) return null
    const { status, price, qty, filled, refusal, cancellation } = order
    const fills = this.fills.get(id)
    const [average, lastFillAt] = [fills ? averageOf(fills) : null, fills?.at(-1)?.at ?? null]
    return { status, price, qty, filled, average, lastFillAt, refusal, cancellation }
  }
}

/**
 * A key for comparing outcomes. It leaves out the numbers in a refusal, and fill times, because a different match time
 * would otherwise change every auction fill.
 */
export function outcomeKey(outcome: OrderOutcome | null): string {
  if (!outcome) return ''
  const { status, price, qty, filled, average, refusal, cancellation } = outcome
  return [status, price, qty, filled, average, refusal && refusalReason(refusal), cancellation?.cause].join()
}

/** Lists every order that differs. Those in `named` come first, even if they do not differ. */
export function differencesBetween(recorded: Recording, branch: Recording, named: readonly string[]): Differences {
  const [was, is] = [new DayResult(playBack(recorded)), new DayResult(playBack(branch))]
  const instruments = recorded.rules.terms
    .map(({ code }) => ({ code, recorded: was.totals(code), branch: is.totals(code) }))
    .filter((each) => !isDeepStrictEqual(each.recorded, each.branch))
  const all = new Map(
    [was, is].flatMap(({ played }) =>
      Array.from(played.exchange.orders.values(), (order) => [order.id, order] as const),
    ),
  )
  const orders: ComparedOrder[] = [...new Set([...named, ...all.keys()])].flatMap((id) => {
    const [order, compared] = [all.get(id), { recorded: was.outcome(id), branch: is.outcome(id) }]
    const listed = named.includes(id) || outcomeKey(compared.recorded) !== outcomeKey(compared.branch)
    return order && listed ? { id, code: order.code, side: order.side, ...compared } : []
  })
  return { instruments, orders, unlisted: 0 }
}
