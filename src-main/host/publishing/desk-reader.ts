import { isDeepStrictEqual } from 'node:util'
import type { Phase } from '#shared/market/phase'
import type { Time } from '#shared/market/time'
import { type ClientOrderView, type DeskStatus, type DeskUpdate, NO_DESK_STATUS } from '#shared/protocol/desk-views'
import type { OrderView } from '#shared/protocol/views'
import type { Hours } from '#shared/rules/hours'
import { sessionWindows } from '#shared/rules/session-windows'
import { keyOfParent } from '../../oms/desk/client-order-book'
import { clientOrderView } from '../../oms/desk/client-order-state'
import type { OrderState } from '../../oms/desk/execution-report'
import { heldView } from '../../oms/desk/held-orders'
import type { DeskSource } from '../sources/feed-source'

/** A plan's window can end by the clock alone, with no change of phase. */
function windowsEnded(hours: Hours, now: Time): number {
  const { open, day, close } = sessionWindows(hours)
  return [open, day, close].filter((window) => window && window.to <= now).length
}

function sameOutlook(a: OrderView['outlook'], b: OrderView['outlook']): boolean {
  if (!a || !b || a.position !== b.position || a.qtyAhead !== b.qtyAhead) return a === b
  const [was, is] = [a.auction, b.auction]
  if (!was || !is) return was === is
  return (
    was.name === is.name &&
    was.price === is.price &&
    was.wouldFill === is.wouldFill &&
    was.conversion === is.conversion &&
    (was.remainder === is.remainder || isDeepStrictEqual(was.remainder, is.remainder))
  )
}

interface Seen {
  readonly revision: number
  readonly phase: Phase | undefined
  readonly hours: Hours | undefined
  readonly ended: number
}

/** Works out which of one dealer's orders and client orders a terminal has not received. */
export class DeskReader {
  private readonly seen: Map<string, Seen> = new Map()
  private readonly sentOrders: Map<string, OrderView> = new Map()
  /** The blotter's value from which each order's last view was made. */
  private readonly sentStates: Map<string, OrderState> = new Map()
  private readonly sentClientOrders: Map<string, ClientOrderView> = new Map()
  private sentStatus: DeskStatus = NO_DESK_STATUS
  /** The instruments in which the dealer has orders. */
  readonly codes: Set<string> = new Set()

  constructor(private readonly source: DeskSource) {}

  /** `moved` are the instruments whose books have changed, and with them the places of open orders. */
  next(moved: ReadonlySet<string>, now: Time): { readonly orders: OrderView[]; readonly desk?: DeskUpdate } {
    const { desk, blotter } = this.source
    const changed = new Set([...desk.revisions.keys()].filter((code) => this.hasChanged(code, now)))
    const sent = [...moved].flatMap((code) => (changed.has(code) ? [] : blotter.openOrdersIn(code)))
    // The blotter's and the desk's own order is kept, because a terminal lists them as they arrive.
    if (changed.size > 0) for (const order of blotter.orders.values()) if (changed.has(order.code)) sent.push(order)
    const held = this.heldIn(changed, now).filter((view) => this.isNews(this.sentOrders, view.id, view))
    const orders = [...sent.flatMap((order) => this.newViewOf(order) ?? []), ...held]
    const clientOrders = this.clientOrdersIn(changed, now).filter((view) =>
      this.isNews(this.sentClientOrders, view.reference, view),
    )
    const status = desk.status === this.sentStatus ? undefined : desk.status
    this.sentStatus = desk.status
    return status || clientOrders.length > 0 ? { orders, desk: { clientOrders, status } } : { orders }
  }

  private hasChanged(code: string, now: Time): boolean {
    const [was, revision = 0] = [this.seen.get(code), this.source.desk.revisions.get(code)]
    const { phase, hours } = this.source.instrument(code) ?? {}
    const ended = hours && this.source.desk.clientOrders.size > 0 ? windowsEnded(hours, now) : 0
    if (was?.revision === revision && was.phase === phase && was.hours === hours && was.ended === ended) return false
    this.seen.set(code, { revision, phase, hours, ended })
    return true
  }

  /** Most orders change only in their outlook, which is much quicker to compare than the whole view. */
  private newViewOf(order: OrderState): OrderView | null {
    const [was, view] = [this.sentOrders.get(order.id), this.source.withOutlook(order)]
    const isSameState = was !== undefined && this.sentStates.get(order.id) === order
    if (isSameState && sameOutlook(was.outlook, view.outlook)) return null
    const fresh = isSameState ? { ...was, outlook: view.outlook } : this.withParent(view)
    this.sentStates.set(order.id, order)
    if (isSameState) this.sentOrders.set(order.id, fresh)
    return isSameState || this.isNews(this.sentOrders, order.id, fresh) ? fresh : null
  }

  private withParent(view: OrderView): OrderView {
    const parent = this.source.desk.clientOrders.parentOf(view.id)
    return parent ? { ...view, clientOrder: parent.order.reference } : view
  }

  private heldIn(codes: ReadonlySet<string>, now: Time): OrderView[] {
    const { desk, blotter, instrument } = this.source
    return (codes.size > 0 ? [...desk.held.values()] : []).flatMap((held) => {
      const { broker, code } = held.order
      const market = broker === blotter.broker && codes.has(code) && instrument(code)
      return market ? heldView(held, { now, listing: () => market }) : []
    })
  }

  private clientOrdersIn(codes: ReadonlySet<string>, now: Time): ClientOrderView[] {
    const { desk, blotter, instrument, delays } = this.source
    return (codes.size > 0 ? desk.clientOrders.all() : [])
      .filter(({ broker, order }) => broker === blotter.broker && codes.has(order.code))
      .map((parent) =>
        clientOrderView(parent, desk, instrument(parent.order.code), now, delays?.get(keyOfParent(parent))),
      )
  }

  private isNews<View extends { readonly code: string }>(sent: Map<string, View>, key: string, view: View): boolean {
    const was = sent.get(key)
    if (was === view || isDeepStrictEqual(was, view)) return false
    sent.set(key, view)
    this.codes.add(view.code)
    return true
  }
}
