import type { SupervisorRequest } from './desk-requests'
import type { DealingRequest } from './requests'
import type { OrderEvent } from './views'

/** A client who has dealt today, and so has a contract note. */
export interface TradedAccount {
  readonly id: string
  readonly name: string
}

/** What a line of the audit trail records. */
export type AuditEvent =
  | DealingRequest['do']
  | Exclude<SupervisorRequest['do'], 'set-accounts'>
  | 'release'
  | 'expiry'
  | 'accounts-replaced'
  | 'account-set'
  | 'account-removed'
  | 'holdings-replaced'
  | 'holding-set'
  | 'restricted-set'
  | OrderEvent['what']
  | 'manual-fill'
  | 'trade-cancelled'
  | 'trade-rejected'
  | 'unaccounted'
