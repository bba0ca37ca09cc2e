/** The counters of a link. Those from `unknown` on count errors. */
export const LINK_COUNTS = [
  'packets',
  'messages',
  'sent',
  'received',
  'repeated',
  'outOfOrder',
  'gaps',
  'retransmitted',
  'resent',
  'refreshes',
  'unknown',
  'lost',
  'truncated',
  'oversized',
  'inconsistent',
  'garbled',
  'rejected',
] as const
export type LinkCount = (typeof LINK_COUNTS)[number]
export type LinkCounts = Partial<Record<LinkCount, number>>

export const ERROR_COUNTS: readonly LinkCount[] = LINK_COUNTS.slice(LINK_COUNTS.indexOf('unknown'))

export type LinkState = 'up' | 'silent' | 'recovering' | 'incomplete' | 'connecting' | 'down' | 'idle'

/** One line of the link-health panel. */
export interface LinkHealth {
  readonly part: 'channel' | 'line' | 'refresh' | 'retransmission' | 'fix'
  /** A channel's number, an address, or a session's two ids. */
  readonly name: string
  readonly state: LinkState
  /** The next sequence numbers. */
  readonly next?: { readonly in?: number; readonly out?: number }
  /** Why the link is down: a system error code, or the peer's message. */
  readonly detail?: string
  readonly counts: Readonly<LinkCounts>
}

export interface Attached {
  /** The link file's name. */
  readonly name: string
  /** Not known to be this product's simulator. */
  readonly live: boolean
  /** `awaited` until it has defined a security, and `stale` while any channel is silent or well behind. */
  readonly feed: 'awaited' | 'current' | 'stale'
  readonly orders: 'none' | 'down' | 'up'
}

/** The state of a terminal's OMD-C and FIX connections. */
export interface WireView {
  /** Null if the host acts as the exchange, or if a capture is displayed. */
  readonly attached: Attached | null
  readonly links: readonly LinkHealth[]
}

export function tally(counts: LinkCounts, count: LinkCount, by: number = 1): void {
  counts[count] = (counts[count] ?? 0) + by
}
