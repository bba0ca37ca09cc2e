/** What a link counts. The last ones are troubles. */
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

export const TROUBLES: readonly LinkCount[] = LINK_COUNTS.slice(LINK_COUNTS.indexOf('unknown'))

export type LinkState = 'up' | 'silent' | 'recovering' | 'incomplete' | 'connecting' | 'down' | 'idle'

/** One line of the link-health panel. */
export interface LinkHealth {
  readonly part: 'channel' | 'line' | 'refresh' | 'retransmission' | 'fix'
  /** A channel's number, an address, or a session's two ids. */
  readonly name: string
  readonly state: LinkState
  /** The next sequence numbers. */
  readonly next?: { readonly in?: number; readonly out?: number }
  /** Why it is down: the system's code, or the other end's own words. */
  readonly detail?: string
  readonly counts: Readonly<LinkCounts>
}

export interface Attached {
  /** The link file's. */
  readonly name: string
  /** Not known to be this product's simulator. */
  readonly live: boolean
  /** `awaited` until it has defined a security, and `stale` while any channel is silent or well behind. */
  readonly feed: 'awaited' | 'current' | 'stale'
  readonly orders: 'none' | 'down' | 'up'
}

/** How a terminal stands with HKEX's protocols. */
export interface WireView {
  /** Null where the host is the exchange's end, or a capture is on show. */
  readonly attached: Attached | null
  readonly links: readonly LinkHealth[]
}

export function tally(counts: LinkCounts, count: LinkCount, by: number = 1): void {
  counts[count] = (counts[count] ?? 0) + by
}
