import type { Listing } from '../../engine/listing'
import { dueAt } from '../../history/held-order'
import type { InstrumentSource } from '../../market-data/instrument-source'
import { bookViewOf, quoteOf } from '../../market-data/instrument-view'
import { asOnRealFeed } from '../../market-data/real-feed'
import type { Blotter } from '../../oms/blotter'
import { heldViewOf, orderViewOf } from '../../oms/order-view'
import { clockViewOf, type ShownMarket } from '../market/shown-market'
import type { FeedSource } from './feed-source'

function instrumentSource(
  listing: Listing,
  { state, ledger }: ShownMarket,
  desk: Blotter,
  realFeed: boolean,
): InstrumentSource {
  const tape = ledger.tape(listing.code)
  return {
    terms: listing.terms,
    history: tape.series,
    revision: () => tape.revision,
    hours: () => listing.hours,
    quote: () => quoteOf(listing, tape),
    book(inQuestion) {
      const book = bookViewOf(listing, tape, desk, inQuestion === undefined ? undefined : state.orders.get(inQuestion))
      return realFeed ? asOnRealFeed(book, desk.broker) : book
    },
  }
}

/** A simulated market from one desk, for as long as its ledger lasts. `realFeed` withholds what a real one would. */
export function marketSource(market: ShownMarket, desk: Blotter, realFeed: boolean = false): FeedSource {
  const { state, held } = market
  return {
    instruments: new Map(
      Array.from(state.listings, ([code, listing]) => [code, instrumentSource(listing, market, desk, realFeed)]),
    ),
    blotter: desk,
    clock: () => clockViewOf(market),
    orders(moved, sent) {
      const ownHeld = [...held.values()].filter(({ order }) => order.broker === desk.broker)
      const stirred = [...desk.orders.values()].filter(({ id, code }) => moved.has(code) || !sent.has(id))
      return [
        ...stirred.map((order) => orderViewOf(order, realFeed ? undefined : state.listings.get(order.code))),
        ...ownHeld.map((each) => heldViewOf(each, dueAt(each, state))),
      ]
    },
  }
}
