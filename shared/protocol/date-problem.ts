import type { IsoDate } from '../market/date'

export interface ClosedDay {
  readonly date: IsoDate
  readonly weekend: boolean
  /** It was lost to a typhoon or a rainstorm. */
  readonly weather?: true
  readonly before: IsoDate
  readonly after: IsoDate
}

export interface DateProblemFacts {
  'before-first-date': { date: IsoDate; first: string }
  'closed-day': ClosedDay
}

export interface DateNoteFacts {
  'played-closed-day': { date: IsoDate }
}
