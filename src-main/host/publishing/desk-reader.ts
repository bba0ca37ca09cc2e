import { isDeepStrictEqual } from 'node:util'
import type { Phase } from '#shared/market/phase'
import type { Time } from '#shared/market/time'
import { type ClientOrderView, type DeskStatus, type DeskUpdate, NO_DESK_STATUS } from '#shared/protocol/desk-views'
import type { OrderView } from '#shared/protocol/views'
import type { Hours } from '#shared/rules/hours'
import { keyOfParent } from '../../oms/desk/client-order-book'
import { clientOrderView } from '../../oms/desk/client-order-state'
import { heldView } from '../../oms/desk/held-orders'
import type { DeskSource } from '../sources/feed-source'

/** A plan's window can end by the clock alone, so its orders are looked at again this often. */
const REVIEW_MILLISECONDS: number = 15_000

interface Seen {
  readonly revision: number
  readonly phase: Phase | undefined
  readonly hours: Hours | undefined
  readonly period: number
}

/** Works out which of one dealer's orders and client orders a terminal has not received. */
export class DeskReader {
  private readonly seen: Map<string, Seen> = new Map()
  private readonly sentOrders: Map<string, OrderView> = new Map()
  private readonly sentClientOrders: Map<string, ClientOrderView> = new Map()
  private sentStatus: DeskStatus = NO_DESK_STATUS
  /** The instruments in which the dealer has orders. */
  readonly codes: Set<string> = new Set()

  constructor(private readonly source: DeskSource) {}

  /** `moved` are the instruments whose books have changed, and with them the places of open orders. */
  next(moved: ReadonlySet<string>, now: Time): { readonly orders: OrderView[]; readonly desk?: DeskUpdate } {
    const { desk, blotter, withOutlook } = this.source
    const changed = new Set([...desk.revisions.keys()].filter((code) => this.hasChanged(code, now)))
    const sent = [...moved].flatMap((code) => (changed.has(code) ? [] : blotter.openOrdersIn(code)))
    // The blotter's and the desk's own order is kept, because a terminal lists them as they arrive.
    if (changed.size > 0) for (const order of blotter.orders.values()) if (changed.has(order.code)) sent.push(order)
    const orders = [...sent.map((order) => this.withParent(withOutlook(order))), ...this.heldIn(changed, now)].filter(
      (view) => this.isNews(this.sentOrders, view.id, view),
    )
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
    const period = this.source.desk.clientOrders.size > 0 ? Math.floor(now / REVIEW_MILLISECONDS) : 0
    if (was?.revision === revision && was.phase === phase && was.hours === hours && was.period === period) return false
    this.seen.set(code, { revision, phase, hours, period })
    return true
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
