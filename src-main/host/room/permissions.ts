import type { Request } from '#shared/protocol/requests'
import type { Role } from '#shared/protocol/role'

/** `replaying`: also allowed to a dealer, but only in their own replay. */
type Allowed = 'anyone' | 'dealer' | 'replaying' | 'instructor'

/** Every request is here, so a new one does not compile until it is decided who may make it. */
export const ALLOWED: Readonly<Record<Request['do'], Allowed>> = {
  watch: 'anyone',

  new: 'dealer',
  hold: 'dealer',
  amend: 'dealer',
  cancel: 'dealer',
  activate: 'dealer',
  'manual-trade': 'dealer',
  'reject-trade': 'dealer',
  batch: 'dealer',
  'client-order': 'dealer',
  'amend-client-order': 'dealer',
  'cancel-client-order': 'dealer',
  accounts: 'dealer',
  'check-outcome': 'dealer',
  'most-allowed': 'dealer',
  'working-orders': 'dealer',
  'set-limits': 'dealer',
  preview: 'dealer',
  'read-basket': 'dealer',
  'read-client-orders': 'dealer',
  settle: 'dealer',
  explain: 'dealer',
  debrief: 'dealer',
  'export-case': 'dealer',
  'export-sheet': 'dealer',
  'traded-accounts': 'dealer',
  'export-end-of-day': 'dealer',
  'export-contract-notes': 'dealer',
  replay: 'dealer',
  seek: 'dealer',
  step: 'dealer',
  'leave-replay': 'dealer',

  pause: 'replaying',
  speed: 'replaying',
  'next-phase': 'replaying',

  'set-accounts': 'instructor',
  'identify-account-file': 'instructor',
  'read-account-file': 'instructor',
  'export-accounts': 'instructor',
  'stop-effect': 'instructor',
  override: 'instructor',
  'refused-checks': 'instructor',
  'stop-dealing': 'instructor',
  'resume-dealing': 'instructor',
  'close-day': 'instructor',
  'reopen-day': 'instructor',
  restart: 'instructor',
  simulate: 'instructor',
  'read-securities': 'instructor',
  open: 'instructor',
  attach: 'instructor',
  detach: 'instructor',
  'agree-live': 'instructor',
  lesson: 'instructor',
  lessons: 'instructor',
  'read-orders': 'instructor',
  'identify-sheet': 'instructor',
  'review-log': 'instructor',
  'review-typed-order': 'instructor',
  'review-file': 'instructor',
  'review-typed-prices': 'instructor',
  'review-remove': 'instructor',
  'review-triage': 'instructor',
  'review-order': 'instructor',
  'review-report': 'instructor',
  'review-sheet': 'instructor',
  'scenario-file': 'instructor',
  journals: 'instructor',
  'replay-journal': 'instructor',
  'resume-journal': 'instructor',
  'decline-journal': 'instructor',
  'find-orders': 'instructor',
  branch: 'instructor',
  'show-branch': 'instructor',
  'drop-branch': 'instructor',
  'take-over': 'instructor',
  'export-results': 'instructor',
  'export-lesson': 'instructor',
  room: 'instructor',
  host: 'instructor',
  'add-seats': 'instructor',
  'remove-seat': 'instructor',
  'new-link': 'instructor',
  'real-feed': 'instructor',
  news: 'instructor',
  'large-order': 'instructor',
  shock: 'instructor',
  suspend: 'instructor',
  resume: 'instructor',
  weather: 'instructor',
}

/**
 * True for variants of a dealer's request that would reveal other seats' data. A reproduction contains the seed and
 * others' orders.
 */
function revealsOtherSeats(request: Request): boolean {
  if (request.do === 'replay') return (request.file ?? request.log ?? request.desk) !== undefined
  return request.do === 'export-case' && request.what === 'reproduction'
}

export function isPermitted(request: Request, role: Role, replaying: boolean): boolean {
  const allowed = ALLOWED[request.do]
  if (role === 'instructor' || allowed === 'anyone') return true
  return (
    role === 'dealer' && !revealsOtherSeats(request) && (allowed === 'dealer' || (allowed === 'replaying' && replaying))
  )
}
