import { present } from '#shared/market/assert'
import type { Command } from '#shared/market/commands'
import type { MarketEvent, Trade } from '#shared/market/events'
import type { Time } from '#shared/market/time'

type Column = 'qty' | 'buy' | 'sell' | 'buyer' | 'seller'

/** Consecutive trades at one price, stored as columns. This makes an auction much smaller. */
type Run = { readonly event: 'trades' } & Pick<Trade, 'code' | 'price' | 'flag'> & { [Name in Column]: Trade[Name][] }

export type StoredEvent = MarketEvent | Run

/** Leaves out the time and the command, which the entry already has. Common events avoid object spread, for speed. */
function stored(each: MarketEvent): object {
  const { event, code } = each
  switch (event) {
    case 'accepted':
      return { event, code }
    case 'indicative':
      return { event, code, indicative: each.indicative }
    case 'cancelled':
      return { event, code, id: each.id, why: each.why }
    case 'refused':
      return { event, code, refusal: each.refusal }
    default:
      return { ...each, at: undefined }
  }
}

function joins(run: Run | null, { code, price, flag }: Trade): run is Run {
  return run?.code === code && run.price === price && run.flag === flag
}

export function storedEvents(events: readonly MarketEvent[]): object[] {
  const all: object[] = []
  let run: Run | null = null
  for (const event of events) {
    if (event.event !== 'trade') {
      run = null
      all.push(stored(event))
      continue
    }
    if (!joins(run, event)) {
      const { code, price, flag } = event
      run = { event: 'trades', code, price, flag, qty: [], buy: [], sell: [], buyer: [], seller: [] }
      all.push(run)
    }
    run.qty.push(event.qty)
    run.buy.push(event.buy)
    run.sell.push(event.sell)
    run.buyer.push(event.buyer)
    run.seller.push(event.seller)
  }
  return all
}

function tradesOf(run: Run, at: Time): MarketEvent[] {
  const { code, price, flag } = run
  return run.qty.map((qty, index) => {
    const cell = (name: Exclude<Column, 'qty'>): string => present(run[name][index], `a trade's ${name}`)
    const [buy, sell, buyer, seller] = [cell('buy'), cell('sell'), cell('buyer'), cell('seller')]
    return { event: 'trade', at, code, price, qty, buy, sell, buyer, seller, flag }
  })
}

/** Mutates the given objects. */
export function restoredEvents(events: readonly StoredEvent[], at: Time, command?: Command): MarketEvent[] {
  return events.flatMap((event) => {
    if (event.event === 'trades') return tradesOf(event, at)
    const named = event.event === 'accepted' ? { order: command } : event.event === 'refused' ? { command } : null
    return Object.assign(event, { at }, named)
  })
}
