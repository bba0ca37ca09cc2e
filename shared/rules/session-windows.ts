import type { OrderPlan, Session } from '../market/client-order'
import type { Auction } from '../market/phase'
import { after, clock, latest, MINUTE, NEVER, type Period, type Time } from '../market/time'
import type { Hours } from './hours'
import { auctionIn } from './permissions'

/** When a plan's leg is worked. */
export interface SessionWindow extends Period {
  readonly session: Session
  /** False where the stock has no such auction today, and the first or last minute of trading stands in for it. */
  readonly isAuction: boolean
}

export type SessionWindows = Readonly<Partial<Record<Session, SessionWindow>>>

/** A weather signal that is still up at noon closes the market for the day. */
export const LATEST_REOPENING_NEWS: Time = after(clock(12, 0), MINUTE)

function periodOf({ spans }: Hours, isPart: (span: Hours['spans'][number]) => boolean): Period | null {
  const [first, last] = [spans.find(isPart), spans.findLastIndex(isPart)]
  return first ? { from: first.start, to: spans[last + 1]?.start ?? NEVER } : null
}

function windowsIn(hours: Hours): SessionWindows {
  const auction = (session: Session, name: Auction): SessionWindow | null => {
    const period = periodOf(hours, ({ phase }) => auctionIn(phase) === name)
    return period && { session, ...period, isAuction: true }
  }
  const [opening, trading] = [auction('open', 'pos'), periodOf(hours, ({ phase }) => phase === 'continuous')]
  if (!trading) return opening ? { open: opening } : {}
  const { from, to } = trading
  // Without an auction, the closing price is the median of five prices taken in the last minute.
  const close = auction('close', 'cas') ?? { session: 'close', from: after(to, -MINUTE), to, isAuction: false }
  return {
    open: opening ?? { session: 'open', from, to: after(from, MINUTE), isAuction: false },
    day: { session: 'day', from, to: close.from, isAuction: false },
    close,
  }
}

const known: WeakMap<Hours, SessionWindows> = new WeakMap()

/** They follow the public hours, so a half day, a late start or an early stop moves them. */
export function sessionWindows(hours: Hours): SessionWindows {
  const windows = known.get(hours) ?? windowsIn(hours)
  known.set(hours, windows)
  return windows
}

/** The windows in which a plan sends orders, in order. What is left of a day order goes to the close. */
export function windowsFor(plan: OrderPlan, hours: Hours): SessionWindow[] {
  const sessions = plan.map(({ session }) => session)
  const windows = sessionWindows(hours)
  return [...sessions, ...(sessions.at(-1) === 'day' ? (['close'] as const) : [])].flatMap(
    (each) => windows[each] ?? [],
  )
}

/** When nothing more can be done for a plan. While the weather keeps the market shut, that is not before noon. */
export function planEndsAt(plan: OrderPlan, hours: Hours): Time {
  const windows = sessionWindows(hours)
  const last = plan.at(-1)?.session === 'open' ? windows.open : windows.close
  return last?.to ?? latest(LATEST_REOPENING_NEWS, windows.open?.to ?? LATEST_REOPENING_NEWS)
}
