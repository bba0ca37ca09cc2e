import type { Auction } from '../market/phase'
import { NEVER, type Period, type Time } from '../market/time'
import type { Hours } from './hours'
import { auctionIn, permissionsIn } from './permissions'

export interface AuctionTimes extends Period {
  readonly auction: Auction
  /** The earliest that cancelling can stop. Null if it has stopped. */
  readonly cancelUntil: Time | null
}

function timesIn(hours: Hours): AuctionTimes | null {
  const { spans, current } = hours
  const first = spans.findIndex(({ phase }, index) => index >= current && auctionIn(phase) !== null)
  const start = spans[first]
  const auction = start && auctionIn(start.phase)
  if (!auction) return null
  const end = spans.findIndex(({ phase }, index) => index > first && auctionIn(phase) !== auction)
  const lastFree = spans
    .slice(first, end < 0 ? undefined : end)
    .findLastIndex(({ phase }) => permissionsIn(phase, hours).cancel)
  return {
    auction,
    from: start.start,
    to: spans[end]?.start ?? NEVER,
    cancelUntil: lastFree < 0 ? null : (spans[first + lastFree + 1]?.earliest ?? null),
  }
}

const known: WeakMap<Hours, AuctionTimes | null> = new WeakMap()

/** What is left of the auction that is on, or else the day's next auction. Null if there is neither. */
export function comingAuction(hours: Hours): AuctionTimes | null {
  if (!known.has(hours)) known.set(hours, timesIn(hours))
  return known.get(hours) ?? null
}
