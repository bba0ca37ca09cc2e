import type { Moment } from '#shared/protocol/replay'
import { momentOf } from '../../history/timeline'
import { marketViewOf } from '../market/shown-market'
import { redactMoment, redactReplay } from '../room/redaction'
import type { DataSource } from '../sources/data-source'
import { marketSource } from '../sources/market-source'
import type { Seat } from './seat'

/** The host's own market, live or replayed. */
export function showingAt(seat: Seat): DataSource {
  const { investigation, shown, realFeed, marketHost, trusted, broker } = seat
  const view = investigation?.view ?? null
  function moment(): Moment | null {
    const entry = shown.recording.entries[shown.position - 1]
    return entry ? (trusted ? momentOf(entry) : redactMoment(momentOf(entry), entry, seat.desk)) : null
  }
  return {
    subject: view ?? marketHost.live,
    realFeed,
    catchUp() {
      investigation?.shown.catchUp()
      return shown.ledger
    },
    source: () => marketSource(shown, seat.desk, realFeed),
    introduction: () => ({
      live: marketHost.live.id,
      market: marketViewOf(shown.recording, broker, trusted, trusted ? shown.notes : undefined),
      replay: view && !trusted ? redactReplay(view, shown.recording, marketHost.live.market.ledger.desk(broker)) : view,
    }),
    moment: investigation ? moment : undefined,
  }
}
