import type { Role } from './role'
import type { Notice, OrderView } from './views'

export const MAX_SEATS: number = 500
export const LOOPBACK: string = '127.0.0.1'

/** Who a terminal is, as its host sees it. */
export interface SeatView {
  /** Null for whoever started the host. */
  readonly name: string | null
  readonly role: Role
  /** It is shown only what a real feed would carry. */
  readonly realFeed: boolean
  /** True if the host was started without a file or any market options. */
  readonly plainLaunch: boolean
}

export interface SeatSummary {
  readonly id: number
  readonly name: string
  readonly role: Role
  readonly broker: string | null
  readonly connected: boolean
  /** Null if it was issued before the host last started: secrets are not kept. */
  readonly link: string | null
  readonly orders: number
  readonly refusals: number
  readonly positions: readonly { readonly code: string; readonly net: number }[]
}

export interface RoomView {
  /** Where the host listens, if it does. */
  readonly door: { readonly origin: string; readonly exposed: boolean } | null
  /**
   * The addresses that the host can listen on, and whether it would use TLS. Null if this terminal may not change them.
   */
  readonly choices: { readonly hosts: readonly string[]; readonly secure: boolean } | null
  readonly realFeed: boolean
  readonly seats: readonly SeatSummary[]
  /** The blotter of the seat that the request named. */
  readonly desk: { readonly orders: readonly OrderView[]; readonly refusals: readonly Notice[] } | null
}
