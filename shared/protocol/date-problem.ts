import type { IsoDate } from '../market/date'

export interface DateProblemFacts {
  'before-first-date': { date: IsoDate; first: string }
  'closed-day': { date: IsoDate; weekend: boolean; before: IsoDate; after: IsoDate }
}

export interface DateNoteFacts {
  'played-closed-day': { date: IsoDate }
}
