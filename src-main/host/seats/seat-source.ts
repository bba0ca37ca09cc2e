import type { Moment } from '#shared/protocol/replay'
import { momentOf } from '../../history/timeline'
import { marketViewOf } from '../market/shown-market'
import { discreetMoment, discreetReplay } from '../room/redaction'
import type { Showing } from '../sources/data-source'
import { marketSource } from '../sources/market-source'
import type { Seat } from './seat'

/** The host's own market, live or replayed. */
export function showingAt(seat: Seat): Showing {
  const { investigation, shown, realFeed, stage, trusted, broker } = seat
  const view = investigation?.view ?? null
  function moment(): Moment | null {
    const entry = shown.recording.entries[shown.position - 1]
    return entry ? (trusted ? momentOf(entry) : discreetMoment(momentOf(entry), entry, seat.desk)) : null
  }
  return {
    subject: view ?? stage.live,
    realFeed,
    catchUp() {
      investigation?.shown.catchUp()
      return shown.ledger
    },
    source: () => marketSource(shown, seat.desk, realFeed),
    introduction: () => ({
      live: stage.live.id,
      market: marketViewOf(shown.recording, broker, trusted, trusted ? shown.notes : undefined),
      replay: view && !trusted ? discreetReplay(view, shown.recording, stage.live.market.ledger.desk(broker)) : view,
    }),
    moment: investigation ? moment : undefined,
  }
}
