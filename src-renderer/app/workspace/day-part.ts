import { auctionIn } from '#shared/rules/permissions'
import type { PaneId } from '../../state/layout'
import { quotedIn } from '../../state/selectors'
import type { TerminalState } from '../../state/terminal'

/** The part of the day, which decides the panes that come to the front. */
export type DayPart = 'auction' | 'trading' | 'closing'

/** If a group has two of these panes, the one listed first comes to the front. */
export const DAY_PART_PANES: Readonly<Record<DayPart, readonly PaneId[]>> = {
  auction: ['waiting', 'why', 'history', 'curves'],
  trading: ['ticker', 'price', 'ladder'],
  closing: ['closing', 'ticker', 'price'],
}

export function dayPartOf(state: TerminalState): DayPart {
  const { phase, hours } = quotedIn(state, state.selected)
  const closing = state.books.get(state.selected)?.closing
  if (auctionIn(phase) && phase !== 'cas-reference') return 'auction'
  if (closing && (closing.stage !== 'open' || closing.snapshots.length > 0)) return 'closing'
  return hours.spans.slice(0, hours.current + 1).some((span) => span.phase === 'continuous') ? 'trading' : 'auction'
}
