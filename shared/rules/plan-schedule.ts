import { type ClientOrder, targetQty } from '../market/client-order'
import { latest, type Time } from '../market/time'
import type { InstrumentState } from './instrument-state'
import { permissionsIn } from './permissions'
import { type SessionWindow, windowsFor } from './session-windows'

export interface ScheduledLeg {
  readonly window: SessionWindow
  /** The first moment, from now on, at which the leg can send an order. */
  readonly at: Time
  /** What it adds to the earlier legs. It also takes whatever they leave unfilled. */
  readonly qty: number
}

/** What a plan has yet to send, and when. `committed` is the quantity that has filled or is working. */
export function planSchedule(
  order: ClientOrder,
  { terms, hours }: Pick<InstrumentState, 'terms' | 'hours'>,
  now: Time,
  committed: number = 0,
): ScheduledLeg[] {
  let covered = committed
  return windowsFor(order.plan, hours).flatMap((window) => {
    const from = latest(now, order.received, window.from)
    const span = hours.spans.find(
      ({ phase }, index) =>
        (hours.spans[index + 1]?.start ?? window.to) > from && permissionsIn(phase, hours).types.length > 0,
    )
    const at = span && latest(from, span.start)
    const target = targetQty(order, window.session, terms.lot)
    if (at === undefined || at >= window.to || target === 0) return []
    const qty = Math.max(0, target - covered)
    covered += qty
    return { window, at, qty }
  })
}
