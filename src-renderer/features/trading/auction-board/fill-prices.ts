import { atOrBetter, bookSide } from '#shared/market/order'
import type { Preview } from '#shared/market/preview'
import type { Price } from '#shared/market/price'
import type { TriedOrder } from '#shared/protocol/requests'
import type { OrderView } from '#shared/protocol/views'
import { comingAuction } from '#shared/rules/auction-times'
import { auctionIn } from '#shared/rules/permissions'
import { allowedPrices } from '#shared/rules/price-rules'
import { type FillPrices, type SkipCause, type Target, whyFixed } from './bulk-plan'
import { auctionTarget } from './stock-orders'

/** A move can raise the IEP past more of our orders. They join the move, and it is tried again this many times. */
const MAX_ROUNDS: number = 5

export type Previewer = (tried: readonly TriedOrder[]) => Promise<readonly (Preview | null)[]>

/** Our orders on one side of one stock. They are tried as one order, because they compete for the same shares. */
interface Group {
  readonly moving: Target[]
  staying: Target[]
}

function restingOrders(target: Target): readonly OrderView[] {
  return ('client' in target ? target.children : [target.order]).filter(({ status }) => status === 'open')
}

/** The quantity that should fill in this auction. */
function wantedQty(target: Target): number {
  const times = comingAuction(target.quoted.hours)
  if (!('client' in target) || !times) return target.qty
  const { filled, working } = target.client
  return Math.max(working, (auctionTarget(target.client, target.quoted, times) ?? 0) - filled)
}

function wouldMiss(target: Target): boolean {
  return (
    restingOrders(target).reduce((sum, { outlook }) => sum + (outlook?.auction?.wouldFill ?? 0), 0) < wantedQty(target)
  )
}

/** The most aggressive price that the exchange takes from this order now. */
function edgeOf({ side, quoted }: Target): Price | null {
  const band = allowedPrices({ side, type: 'at-auction-limit' }, quoted)
  return band && (side === 'buy' ? band.upper : band.lower)
}

/** One of the orders is amended to the whole quantity, so that it is not counted twice. */
function trialOf(moving: readonly Target[]): TriedOrder | null {
  const lead = moving.find(({ side }) => side !== 'short-sell') ?? moving[0]
  const price = lead && edgeOf(lead)
  if (!lead || !price) return null
  const qty = moving.reduce((sum, each) => sum + wantedQty(each), 0)
  const resting = moving.flatMap(restingOrders).find((order) => order.side === lead.side && order.price !== null)
  return resting
    ? { do: 'amend', id: resting.id, price, qty: resting.filled + qty }
    : { do: 'new', order: { code: lead.quoted.code, side: lead.side, type: 'at-auction-limit', price, qty } }
}

function reaches({ side, price }: Target, wanted: Price): boolean {
  return price === null || atOrBetter(bookSide(side), price, wanted)
}

/** A price is never made less aggressive, and never goes beyond what the exchange takes. */
function resultFor(target: Target, price: Price | null): Price | SkipCause {
  const edge = edgeOf(target)
  if (price === null || edge === null || !atOrBetter(bookSide(target.side), edge, price)) return 'no-fill-price'
  return reaches(target, price) ? 'same-price' : price
}

/** Asks the host at what price each order that would miss would fill, as the book stands now. */
export async function findFillPrices(targets: readonly Target[], preview: Previewer): Promise<FillPrices> {
  const prices = new Map<Target, Price | SkipCause>()
  const groups = new Map<string, Group>()
  for (const target of targets) {
    if (whyFixed(target) || !auctionIn(target.quoted.phase)) continue
    const key = `${target.quoted.code} ${bookSide(target.side)}`
    const group = groups.get(key) ?? { moving: [], staying: [] }
    groups.set(key, group)
    if ('order' in target && target.order.status === 'held') prices.set(target, 'not-in-book')
    else group[wouldMiss(target) ? 'moving' : 'staying'].push(target)
  }
  let open = [...groups.values()].filter(({ moving }) => moving.length > 0)
  for (let round = 0; round < MAX_ROUNDS && open.length > 0; round++) {
    for (const { moving } of open) for (const target of moving) prices.set(target, 'no-fill-price')
    const trials = open.flatMap((group) => {
      const tried = trialOf(group.moving)
      return tried ? { group, tried } : []
    })
    const previews = await preview(trials.map(({ tried }) => tried))
    open = []
    for (const [index, { group }] of trials.entries()) {
      const price = previews[index]?.fullFillPrice ?? null
      const passed = price === null ? [] : group.staying.filter((target) => !reaches(target, price))
      if (passed.length === 0) for (const target of group.moving) prices.set(target, resultFor(target, price))
      else {
        group.moving.push(...passed)
        group.staying = group.staying.filter((target) => !passed.includes(target))
        open.push(group)
      }
    }
  }
  return prices
}
