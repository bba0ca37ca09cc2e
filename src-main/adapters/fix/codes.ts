import type { Refusal } from '#shared/market/refusal'

export const EXEC_TYPES = {
  new: '0',
  cancelled: '4',
  replaced: '5',
  rejected: '8',
  expired: 'C',
  restated: 'D',
  trade: 'F',
  tradeCorrected: 'G',
  tradeCancelled: 'H',
} as const
export const STATUSES = {
  new: '0',
  partlyFilled: '1',
  filled: '2',
  cancelled: '4',
  rejected: '8',
  expired: 'C',
} as const
export const MATCH_TYPES = { automatic: '4', auction: '5' } as const
export const INTERNAL_CROSS: string = 'A'
export const RESPONSE_TO = { cancel: '1', amend: '2' } as const

/** OrdRejReason, CxlRejReason and BusinessRejectReason. */
export const ORDER_REJECTS = { duplicate: 6, quantity: 13, band: 16, other: 99 } as const
export const CANCEL_REJECTS = { tooLate: 0, unknownOrder: 1, duplicate: 6, band: 8, other: 99 } as const
export const BUSINESS_REJECTS = { other: 0, unknownSecurity: 2, messageType: 3, unavailable: 4, throttled: 8 } as const
/** ExecRestatementReason. */
export const HALTED: number = 6
/** SessionStatus. */
export const SESSION_STATUSES = { active: 0, badCredentials: 5 } as const

/** The Username that the simulator puts in its Logon reply. A gateway that does not send it is treated as real. */
export const SIMULATOR: string = 'UNCROSS-SIMULATOR'
/** The only logon refusal that is worth retrying: it clears when the old connection times out. */
export const ALREADY_LOGGED_ON: string = 'That session is logged on already'
export const EXCHANGE_ID: string = 'HKEXCO'

/** The refusals that say a price is outside a band. */
export const BAND_CAUSES: readonly Refusal['cause'][] = [
  'price-limit',
  'price-multiple',
  'quotation',
  'cooling-off',
  'vcm-trigger',
]
