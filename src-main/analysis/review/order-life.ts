import type { BrokerOrder } from '#shared/market/broker-record'
import { bookSide, isAuctionType, type Side } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import { after, asTime, DAY, earliest, latest, MINUTE, type Period, SECOND, type Time } from '#shared/market/time'
import type { AuctionStage, MissingFact } from '#shared/protocol/order-review'
import { isFilledInFull } from '#shared/protocol/order-review'
import type { Permissions } from '#shared/rules/permissions'
import type { MarketEvidence } from './market-evidence'

/** How far a broker's clock may be from the exchange's. */
export const CLOCK_SLACK: number = 2 * SECOND
/** The longest delay allowed between a trade and the broker's timestamp for the fill. */
export const FILL_LAG: number = 10 * SECOND
/** How long after a phase starts a broker may take to send what it has held. */
const RELEASE_TIME: number = MINUTE

const [MIDNIGHT, END_OF_DAY] = [asTime(0), asTime(DAY)]

/** The period in which an order had one limit: as recorded, and narrowed or widened for clock error. */
export interface LimitPeriod {
  readonly limit: Price | null
  readonly recorded: Period
  readonly surely: Period
  readonly possibly: Period
}

/** Whether an order took part in an auction. */
export interface Presence {
  readonly was: 'surely' | 'likely' | 'possibly' | 'not'
  readonly limit: Price | null
  /** The fact that would make it certain. */
  readonly missingFact?: MissingFact
}

interface End {
  readonly recorded: Time
  readonly surely: Time
  readonly possibly: Time
  readonly missingFact?: MissingFact
}

/** When an order was in the book, by its broker's record and the day's timetable. */
export class OrderLife {
  readonly side: Side
  /** When it entered the book, if it ever could. */
  readonly entry: Time | null
  /** True if the exchange did not accept this order type when it was sent, so the broker must have held it. */
  readonly isHeld: boolean
  /** True if it was too late for the opening auction, or there was none. What the broker then did is unknown. */
  readonly missedItsAuction: boolean
  readonly end: End
  readonly limits: readonly LimitPeriod[]
  /** The earliest and the latest that it can have entered the book. */
  private readonly entering: Period

  /** `recordEnd` is the latest time in the log. An open order is known to have lasted until then. */
  constructor(
    private readonly order: BrokerOrder,
    private readonly market: MarketEvidence,
    recordEnd: Time,
  ) {
    const { sentAt, timeResolution } = order
    this.side = bookSide(order.side)
    this.entry = sentAt === null ? MIDNIGHT : (this.acceptedFrom(sentAt, true) ?? this.acceptedFrom(sentAt, false))
    const isForOpening =
      order.type !== null && isAuctionType(order.type) && (sentAt ?? END_OF_DAY) < market.day.continuous.from
    this.missedItsAuction = isForOpening && (this.entry ?? MIDNIGHT) >= market.day.continuous.from
    const sentBy = sentAt === null || this.missingEntryFact ? END_OF_DAY : after(sentAt, timeResolution + CLOCK_SLACK)
    this.isHeld = this.entry !== null && this.entry > sentBy
    this.entering = {
      from: after(sentAt ?? MIDNIGHT, -CLOCK_SLACK),
      to: this.entry === null ? END_OF_DAY : this.isHeld ? after(this.entry, RELEASE_TIME) : sentBy,
    }
    this.end = this.endOf(recordEnd)
    this.limits = this.limitPeriods()
  }

  /** Set if the record does not show that it ever entered the book. A stop order waits with the broker. */
  get missingEntryFact(): MissingFact | undefined {
    const { sentAt, unsent, otherType } = this.order
    return otherType !== undefined || this.missedItsAuction
      ? 'order-type'
      : sentAt === null || unsent
        ? 'time-sent'
        : undefined
  }

  get recorded(): Period {
    return { from: this.entry ?? END_OF_DAY, to: this.end.recorded }
  }

  get possibly(): Period {
    return { from: this.entering.from, to: this.end.possibly }
  }

  /** True if its time in the book depends on an assumption about what the broker did. */
  get isAssumed(): boolean {
    const opening = this.market.matchTime('opening-auction')
    const { type } = this.order
    const straddles = opening && this.entering.to > opening.from && this.entering.from < opening.to
    return this.isHeld || Boolean(straddles && (type === null || isAuctionType(type)))
  }

  presenceIn(stage: AuctionStage): Presence {
    const [times, match] = [this.market.day.auctions[stage], this.market.matchTime(stage)]
    const limit =
      (this.limits.findLast(({ recorded }) => match && recorded.from < match.to) ?? this.limits[0])?.limit ?? null
    const { entry, entering, end, order } = this
    if (!times || !match || entering.from >= match.to || end.possibly <= times.noCancel) return { was: 'not', limit }
    if (entry === null || entry >= match.to || end.recorded < times.noCancel) return { was: 'possibly', limit }
    if (entering.to > match.from) return { was: 'likely', limit, missingFact: this.missingEntryFact ?? 'time-sent' }
    // During an auction, only auction order types can be entered.
    if (entry >= times.start && (order.type === null || !isAuctionType(order.type)))
      return { was: 'likely', limit, missingFact: 'order-type' }
    const couldNotLeave = entering.from >= times.noCancel && end.missingFact === 'cancel-time'
    if (end.surely >= times.noCancel || couldNotLeave) return { was: 'surely', limit }
    return { was: 'likely', limit, missingFact: end.missingFact ?? 'cancel-time' }
  }

  private acceptedFrom(time: Time, ownType: boolean): Time | null {
    const { type } = this.order
    const takes = ({ types }: Permissions): boolean => (ownType && type ? types.includes(type) : types.length > 0)
    return this.market.day.nextAllowing(time, takes)
  }

  private endOf(recordEnd: Time): End {
    const end = this.recordedEnd(recordEnd)
    const opening = this.market.matchTime('opening-auction')
    const { type } = this.order
    if (type === 'special-limit') {
      const at = this.entry ?? END_OF_DAY
      return { recorded: after(at, 1), surely: MIDNIGHT, possibly: earliest(end.possibly, this.entering.to) }
    }
    if (type !== 'at-auction' || !opening || (this.entry ?? END_OF_DAY) >= opening.to) return end
    // An order sent during the random matching period may have missed the match and been held for the close.
    const possibly = this.entering.to > opening.from ? end.possibly : earliest(end.possibly, opening.to)
    return { ...end, recorded: earliest(end.recorded, opening.to), surely: earliest(end.surely, opening.to), possibly }
  }

  private recordedEnd(recordEnd: Time): End {
    const { outcome, timeResolution } = this.order
    const { status, cancelledAt } = outcome
    const fills = outcome.fills.filter(({ date }) => !date)
    const untilClose = (surely: Time, missingFact?: MissingFact): End => ({
      recorded: END_OF_DAY,
      surely,
      possibly: END_OF_DAY,
      missingFact,
    })
    if (isFilledInFull(this.order)) {
      const times = fills.flatMap(({ at }) => at ?? [])
      if (times.length === 0 || times.length < fills.length) return untilClose(END_OF_DAY)
      const last = times.reduce((a, b) => latest(a, b))
      return {
        recorded: after(last, 1),
        surely: after(last, -FILL_LAG),
        possibly: after(last, timeResolution + CLOCK_SLACK),
      }
    }
    if (cancelledAt !== null) {
      // If the exchange did not accept cancellations at that time, the broker may have sent the request later.
      const requestedAt = after(cancelledAt, timeResolution + CLOCK_SLACK)
      const taken = this.market.day.nextAllowing(requestedAt, ({ cancel }) => cancel) ?? END_OF_DAY
      const possibly = taken > requestedAt ? after(taken, RELEASE_TIME) : requestedAt
      return { recorded: cancelledAt, surely: after(cancelledAt, -CLOCK_SLACK), possibly }
    }
    if (status === 'expired') return untilClose(END_OF_DAY)
    if (status === 'open') return untilClose(after(recordEnd, -FILL_LAG), 'final-status')
    const lastFill = fills.reduce((last, { at }) => latest(last, at ?? MIDNIGHT), MIDNIGHT)
    return untilClose(after(lastFill, -FILL_LAG), status === null ? 'final-status' : 'cancel-time')
  }

  private limitPeriods(): LimitPeriod[] {
    const { order, market, entering, end } = this
    const reprices = order.amendments.flatMap(({ at, price }) => {
      const isDisallowed = at > (this.entry ?? END_OF_DAY) && market.day.phaseAt(at)?.permissions.amend === false
      return price === undefined || isDisallowed ? [] : [{ at, price }]
    })
    const byThen = (at: Time): Time => after(at, order.timeResolution + CLOCK_SLACK)
    const notBefore = (at: Time): Time => after(at, -CLOCK_SLACK)
    return [null, ...reprices].map((change, index) => {
      const next = reprices[index]?.at
      return {
        limit: change ? change.price : order.price,
        recorded: { from: latest(change?.at ?? MIDNIGHT, this.recorded.from), to: next ?? end.recorded },
        surely: {
          from: latest(entering.to, change ? byThen(change.at) : MIDNIGHT),
          to: earliest(end.surely, next === undefined ? END_OF_DAY : notBefore(next)),
        },
        possibly: {
          from: change ? notBefore(change.at) : entering.from,
          to: earliest(end.possibly, next === undefined ? END_OF_DAY : byThen(next)),
        },
      }
    })
  }
}
