import type { Currency } from './currency'
import type { Language } from './language'

/** Decimal strings, in one currency. Null is no limit. */
export interface CashLimits {
  /** What the account may spend today. */
  readonly buyingPower: string | null
  readonly orderLimit: string | null
  /** The value that its position in one instrument may reach. */
  readonly positionLimit: string | null
}

export interface Commission {
  /** Of the consideration. */
  readonly percent: string
  /** For each order, in the instrument's currency. */
  readonly minimum: string
}

export interface ClientAccount {
  readonly id: string
  readonly name: string
  /** Of its contract notes. */
  readonly language: Language
  /** The Broker-to-Client Assigned Number, with its CE number. */
  readonly bcan: string | null
  readonly commission: Commission | null
  /** An account that has buying power in some currencies has none in the others. */
  readonly limits: Readonly<Partial<Record<Currency, CashLimits>>>
  /** The codes that it may not trade. */
  readonly restricted: readonly string[]
}

/** At the start of the day. */
export interface Holding {
  readonly account: string
  readonly code: string
  readonly qty: number
  /** Shares borrowed to sell short. */
  readonly borrowed: number
}

/** A part that is left out stays as it is. */
export interface AccountsChange {
  /** Each is added, or takes the place of the account with its id. */
  readonly accounts?: readonly ClientAccount[]
  readonly holdings?: readonly Holding[]
  /** The given lists take the place of the whole of the old ones. */
  readonly replace?: boolean
  readonly remove?: readonly string[]
  /** The codes that no account may trade. */
  readonly restricted?: readonly string[]
}

/** A CE number, a dot, and the client's number. 1 and 2 are reserved for a sell-only client and an aggregated order. */
export const BCAN: RegExp = /^[A-Z\d]{6}\.([12]|[1-9]\d{2,9})$/
