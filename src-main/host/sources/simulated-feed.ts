import type { Listing } from '../../engine/listing'
import type { InstrumentSource } from '../../market-data/instrument-source'
import { bookViewOf, quoteOf } from '../../market-data/instrument-view'
import { asOnRealFeed } from '../../market-data/real-feed'
import type { RiskCheck } from '../../oms/checks/risk-check'
import type { Blotter } from '../../oms/desk/blotter'
import { withOutlook } from '../../oms/simulated/outlook'
import { clockViewOf, type ShownMarket } from '../market/shown-market'
import type { SourceDeskDay } from './data-source'
import type { FeedSource } from './feed-source'

function instrumentSource(
  listing: Listing,
  { state, ledger }: ShownMarket,
  blotter: Blotter,
  realFeed: boolean,
): InstrumentSource {
  const tape = ledger.tape(listing.code)
  return {
    terms: listing.terms,
    history: tape.series,
    revision: () => tape.revision,
    hours: () => listing.hours,
    quote: () => quoteOf(listing, tape),
    book(focusedOrder) {
      const orders = blotter.openOrdersIn(listing.code).flatMap(({ id }) => state.orders.get(id) ?? [])
      const book = bookViewOf(
        listing,
        tape,
        { broker: blotter.broker, orders },
        focusedOrder === undefined ? undefined : state.orders.get(focusedOrder),
      )
      return realFeed ? asOnRealFeed(book, blotter.broker) : book
    },
  }
}

/** A simulated market as one broker sees it. `realFeed` withholds what a real feed does not carry. */
export function simulatedFeed(market: ShownMarket, blotter: Blotter, realFeed: boolean = false): FeedSource {
  const { state, ledger, delays } = market
  return {
    instruments: new Map(
      Array.from(state.listings, ([code, listing]) => [code, instrumentSource(listing, market, blotter, realFeed)]),
    ),
    blotter,
    clock: () => clockViewOf(market),
    orders: {
      desk: ledger.desk,
      blotter,
      delays,
      instrument: (code) => state.listings.get(code),
      withOutlook: (order) => (realFeed ? order : withOutlook(order, state)),
    },
  }
}

export function simulatedDeskDay({ ledger, state, recording }: ShownMarket, risk?: RiskCheck): SourceDeskDay {
  const { desk } = ledger
  return {
    desk,
    risk,
    date: recording.rules.day.date,
    now: state.now,
    isSimulated: true,
    instrument: (code) => state.listings.get(code),
  }
}
