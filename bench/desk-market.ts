import { join } from 'node:path'
import { asPrice } from '#shared/market/price'
import { Random } from '#shared/market/random'
import { after, asTime, MINUTE, SECOND } from '#shared/market/time'
import type { HostMessage } from '#shared/protocol/messages'
import type { DealingRequest } from '#shared/protocol/requests'
import { JournalFolder } from '../src-main/history/journal/folder'
import { InProcessHost } from '../src-main/host/in-process-host'
import { MarketHost } from '../src-main/host/market/market-host'
import type { Scenario } from '../src-main/simulation/scenario'
import { auctionOrder, DAY, LOT, MIDDLE, SPREAD, START, security, sideOf } from './markets'

export const ORDERS_A_STOCK: number = 10
/** Other brokers' orders in each stock: those in the book at the start, and then one a second. */
const [RESTING, FLOW_SECONDS] = [30, 120]
export const JOURNAL: string = 'desk.uncross'

function codeOf(index: number, stocks: number): string {
  return security((index % stocks) + 1).code
}

function marketOf(stocks: number): Scenario {
  const random = new Random(1, 'desk')
  const start = after(START, MINUTE)
  const actions = Array.from({ length: stocks * (RESTING + FLOW_SECONDS) }, (_, serial) => ({
    at: after(start, Math.max(-SECOND, Math.floor((serial / stocks - RESTING) * SECOND))),
    command: auctionOrder(random, serial, codeOf(serial, stocks)),
  }))
  const instruments = Array.from({ length: stocks }, (_, index) => security(index + 1))
  return { title: null, day: DAY, instruments, actions, crowd: null, dealer: '9999', start }
}

/** Each has half of its quantity in the opening auction, near the IEP, and keeps the rest for the close. */
function clientOrdersIn(stocks: number): DealingRequest[] {
  const random = new Random(1, 'clients')
  return Array.from({ length: stocks * ORDERS_A_STOCK }, (_, index) => ({
    do: 'client-order',
    clientOrder: {
      reference: `C${index}`,
      received: asTime(0),
      code: codeOf(index, stocks),
      side: sideOf(random),
      qty: 2 * LOT * random.between(1, 3),
      price: asPrice(MIDDLE + SPREAD * random.between(-10, 10)),
      plan: [{ session: 'open', percent: 50 }, { session: 'close' }],
    },
  }))
}

export function basketFor(stocks: number): string {
  return Array.from({ length: stocks * ORDERS_A_STOCK }, (_, index) =>
    [codeOf(index, stocks), 'B', LOT * (1 + Math.floor(index / stocks)), '59.80'].join('\t'),
  ).join('\n')
}

export interface Desk {
  /** Moves the host's clock, and publishes one update. */
  frame(milliseconds: number): void
  close(): void
}

/** A host in this process, with its journal in `folder`, that has taken the client orders and sent their first legs. */
export function openDesk(stocks: number, folder: string): Desk {
  let [wall, taken] = [0, 0]
  const host = new InProcessHost(
    new MarketHost(marketOf(stocks), new JournalFolder(folder), () => wall, join(folder, JOURNAL)),
  )
  function send(message: HostMessage): void {
    JSON.stringify(message)
    if (message.type === 'reply' && 'replies' in message.reply)
      taken = message.reply.replies.filter(({ outcome }) => outcome === 'done').length
  }
  function frame(milliseconds: number): void {
    wall += milliseconds
    host.frame()
  }
  const requests = clientOrdersIn(stocks)
  host.attach({ send, isBusy: () => false }).receive({ serial: 1, request: { do: 'batch', requests } })
  if (taken !== requests.length) throw new Error(`Only ${taken} of ${requests.length} client orders were taken.`)
  frame(1)
  return { frame, close: () => host.close() }
}
