import type { IsoDate } from '#shared/market/date'
import type { Day } from '#shared/market/day'
import type { Quote } from '#shared/protocol/views'
import type { Hours } from '#shared/rules/hours'
import type { ReferenceData } from '#shared/rules/reference-data'
import { timetableKey } from '#shared/rules/timetable'
import type { InstrumentSource } from '../../../market-data/instrument-source'
import { termsFrom } from '../definition'
import { bookViewFrom } from './book-view'
import type { FeedState } from './feed-state'
import { coolingOffOf, quoteFrom } from './quote'
import { Security } from './security'
import { dayFrom, hoursFrom, type SessionStatus } from './sessions'

/** In the order of their codes. */
export function termsOn(feedState: FeedState, date: IsoDate): ReferenceData[] {
  const day = dayFrom(date, feedState.sessionsOf())
  return Array.from(feedState.securities, ([code, security]) =>
    termsFrom(code, security.said('security-definition'), day),
  ).sort((a, b) => Number(a.code) - Number(b.code))
}

/** The day and its hours, worked out again only when the session changes. */
class Timetables {
  private known: {
    readonly received: SessionStatus | undefined
    readonly day: Day
    readonly hours: Map<string, Hours>
  } | null = null

  constructor(
    private readonly feedState: FeedState,
    private readonly date: IsoDate,
  ) {}

  get day(): Day {
    return this.current().day
  }

  hoursOf(terms: ReferenceData): Hours {
    const { day, hours } = this.current()
    const own = hours.get(timetableKey(terms)) ?? hoursFrom(this.feedState.sessionsOf(), terms, day)
    hours.set(timetableKey(terms), own)
    return own
  }

  private current(): NonNullable<Timetables['known']> {
    const received = this.feedState.sessionsOf()
    if (!this.known || this.known.received !== received.at(-1))
      this.known = { received: received.at(-1), day: dayFrom(this.date, received), hours: new Map() }
    return this.known
  }
}

/** The listed securities as a terminal sees them, including those with no feed data yet. */
export function instrumentsOn(
  feedState: FeedState,
  date: IsoDate,
  listed: readonly ReferenceData[],
): Map<string, InstrumentSource> {
  const timetables = new Timetables(feedState, date)
  function instrument(terms: ReferenceData): InstrumentSource {
    const unheard = new Security(terms.code)
    const security = (): Security => feedState.securities.get(terms.code) ?? unheard
    const quote = (): Quote => quoteFrom(security(), feedState, terms, timetables.day)
    return {
      terms,
      get history() {
        return security().prints.series
      },
      // A cooling-off ends by the clock, with no message.
      revision: () =>
        2 * (feedState.revision + security().revision) + Number(coolingOffOf(security(), feedState) !== null),
      hours: () => timetables.hoursOf(terms),
      quote,
      book: () => bookViewFrom(security(), quote(), terms, feedState.isWhole),
    }
  }
  return new Map(listed.map((terms) => [terms.code, instrument(terms)]))
}
