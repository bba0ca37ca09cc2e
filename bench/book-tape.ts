import { present } from '#shared/market/assert'
import type { Amend, Cancel, NewOrder } from '#shared/market/commands'
import type { Listener } from '#shared/market/events'
import { opposite, type Side } from '#shared/market/order'
import { asPrice, type Price } from '#shared/market/price'
import { Random } from '#shared/market/random'
import { clock } from '#shared/market/time'
import { dayRulesOf } from '#shared/rules/day-rules'
import { Exchange } from '../src-main/engine/exchange'
import type { Order } from '../src-main/engine/order'
import { DAY, LOT, MIDDLE, SPREAD, security, sideOf } from './markets'

const CODE: string = '00001'
const SPREADS_A_SIDE: number = 24

export type Step = NewOrder | Amend | Cancel

export interface Tape {
  /** Fills the book, and is not timed. */
  readonly opening: readonly Step[]
  readonly steps: readonly Step[]
  readonly restingAtEnd: number
}

/** An exchange in the morning session, with the VCM active. */
export function openExchange(listener: Listener): Exchange {
  const exchange = new Exchange(dayRulesOf(DAY, [security(Number(CODE))]), listener)
  exchange.advanceTo(clock(10, 0))
  return exchange
}

/**
 * A tape of 50% adds, 35% cancels, 10% amendments and 5% aggressive orders, sized to keep the book's size steady. It is
 * generated against a real book, so every step names a live order and none is refused. Amendments change the price,
 * which loses queue priority in any engine.
 */
export function writeTape(resting: number, length: number): Tape {
  const random = new Random(1, 'book')
  const live: Order[] = []
  let [serial, count] = [0, 0]
  const exchange = openExchange((event) => {
    if (event.event === 'refused') throw new Error(`The tape was refused: ${event.refusal.cause}`)
  })
  const { book } = exchange.listing(CODE)

  function passivePrice(side: Side): Price {
    const away = Math.min(random.between(1, SPREADS_A_SIDE), random.between(1, SPREADS_A_SIDE))
    return asPrice(MIDDLE + SPREAD * (side === 'buy' ? -away : away))
  }

  function order(side: Side, type: NewOrder['type'], price: Price, qty: number): NewOrder {
    return { do: 'new', id: `O${++serial}`, code: CODE, broker: String(1000 + (serial % 500)), side, type, price, qty }
  }

  function add(side: Side = sideOf(random)): NewOrder {
    return order(side, 'limit', passivePrice(side), LOT * random.between(1, 10))
  }

  function anyLive(): Order {
    for (;;) {
      const place = random.between(0, live.length - 1)
      const found = present(live[place], 'an order')
      if (found.status === 'open') return found
      live[place] = present(live.at(-1), 'an order')
      live.pop()
    }
  }

  function amend({ id, bookSide, price }: Order): Amend {
    const next = passivePrice(bookSide)
    return next === price ? amend(anyLive()) : { do: 'amend', id, price: next }
  }

  function take(): NewOrder {
    const sizeOf = (side: Side): number => [...book[side].queues()].reduce((sum, { length }) => sum + length, 0)
    const side = sizeOf('buy') > sizeOf('sell') ? 'sell' : 'buy'
    const price = asPrice(present(book[opposite(side)].bestPrice, 'a price') + SPREAD * (side === 'buy' ? 5 : -5))
    count = sizeOf('buy') + sizeOf('sell')
    const wanted = LOT * random.between(1, count > resting ? 45 : 20)
    return order(side, 'enhanced-limit', price, Math.min(wanted, book[opposite(side)].qtyAtOrBetter(price)))
  }

  function played(step: Step): Step {
    exchange.apply(step)
    if (step.do === 'new') live.push(present(exchange.orders.get(step.id), 'the order'))
    return step
  }

  const opening = Array.from({ length: resting }, () => played(add()))
  const steps = Array.from({ length }, () => {
    const draw = random.between(1, 100)
    return played(
      draw <= 50 ? add() : draw <= 85 ? { do: 'cancel', id: anyLive().id } : draw <= 95 ? amend(anyLive()) : take(),
    )
  })
  return { opening, steps, restingAtEnd: count }
}
