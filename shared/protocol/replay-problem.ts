import type { Time } from '../market/time'

export interface ReplayProblemFacts {
  'not-replaying': object
  'cannot-reproduce': object
  'no-such-order': { id: string }
}

export interface ReplayNoteFacts {
  /** This release's engine would first have done otherwise `at` this time. */
  diverges: { at: Time }
}
