import { matchedAt } from '#shared/market/auction'
import { atOrBetter, bookSide, type Instruction, opposite, SIDES, totalQty, validityOf } from '#shared/market/order'
import type { Auction } from '#shared/market/phase'
import type { Level, Place, Preview } from '#shared/market/preview'
import type { Price } from '#shared/market/price'
import { keepsPlace } from '#shared/rules/checks'
import { auctionIn, permissionsOf } from '#shared/rules/permissions'
import { allowedPrices } from '#shared/rules/price-rules'
import { spreadsOf } from '#shared/rules/reference-data'
import { auctionPrice } from './auction-price'
import { Book } from './book'
import { planSweep } from './continuous'
import type { Listing } from './listing'
import { Order } from './order'
import { placeOf, wouldFill } from './waiting-list'

type Outcome = Omit<Preview, 'fullFillPrice'>

function trialOrder(listing: Listing, { side, price, qty }: Pick<Instruction, 'side' | 'price' | 'qty'>): Order {
  return new Order(
    { do: 'new', id: '', code: listing.code, broker: '', type: 'limit', side, price, qty },
    listing.context.now,
    0,
  )
}

/**
 * A copy of the book for trying orders. Each queue becomes one order, so the cost depends only on the number of levels.
 */
function aggregatedBook(listing: Listing, without: Order | undefined): Book {
  const trialBook = new Book()
  for (const side of SIDES) {
    for (const queue of listing.book[side].queues()) {
      const [orders, qty] =
        queue === without?.queue ? [queue.length - 1, queue.qty - without.remaining] : [queue.length, queue.qty]
      if (qty === 0) continue
      const order = trialOrder(listing, { side, price: queue.price, qty })
      trialBook[side].add(order)
      if (order.queue) order.queue.length = orders
    }
  }
  return trialBook
}

/** Tries one order, or one amendment, at any price. The market itself is never touched. */
class Trial {
  readonly wanted: number
  private readonly trialBook: Book

  constructor(
    private readonly listing: Listing,
    private readonly order: Instruction,
    private readonly amended: Order | undefined,
  ) {
    this.wanted = order.qty - (amended?.filled ?? 0)
    this.trialBook = aggregatedBook(listing, amended)
  }

  at(price: Price | null): Outcome {
    const auction = auctionIn(this.listing.phase)
    const trial = trialOrder(this.listing, { side: this.order.side, price, qty: this.wanted })
    this.trialBook[trial.bookSide].add(trial)
    const { amended, listing, order } = this
    const stays = amended && keepsPlace(amended, { price: price ?? undefined, qty: order.qty })
    const place = stays ? placeOf(listing, amended) : placeOf({ book: this.trialBook }, trial)
    const outcome = auction ? this.inAuction(auction, trial, place) : this.atOnce({ ...order, price }, place)
    this.trialBook[trial.bookSide].remove(trial)
    return outcome
  }

  private inAuction(auction: Auction, trial: Order, place: Place): Outcome {
    const { listing, trialBook } = this
    const indicative = auctionPrice(trialBook, auction, listing.auctionReference(auction))
    const price = indicative?.price ?? (auction === 'cas' ? listing.reference : null)
    if (price === null) return { fills: [], place, indicative, trigger: null }
    const matchable = matchedAt(trialBook.curves.at(price))
    const qty = wouldFill(trial, place.qtyAhead, matchable)
    return { fills: qty > 0 ? [{ price, qty }] : [], place, indicative, trigger: null }
  }

  private atOnce(order: Instruction, place: Place): Outcome {
    const { qty, available, breach } = planSweep(this.listing, order, this.wanted)
    const validity = validityOf(order)
    if (validity === 'fill-or-kill' && qty < this.wanted) {
      return { fills: [], place: null, indicative: null, trigger: available < this.wanted ? null : breach }
    }
    const fills: Level[] = []
    const book = this.listing.book[opposite(bookSide(order.side))]
    for (let left = qty, level = book.level(0); level && left > 0; level = book.level(fills.length)) {
      fills.push({ price: level.price, qty: Math.min(left, level.qty) })
      left -= level.qty
    }
    const rests = qty < this.wanted && !breach && order.type !== 'special-limit' && validity !== 'immediate-or-cancel'
    return { fills, place: rests ? place : null, indicative: null, trigger: breach }
  }
}

/** The outcome changes only at or next to a price that is already in use, so only those prices are tried. */
function pricesToTry(listing: Listing, order: Instruction): Price[] {
  const type =
    order.type === 'at-auction' ? permissionsOf(listing).types.find((each) => each !== order.type) : order.type
  const range = type && allowedPrices({ ...order, type }, listing)
  if (!range) return []
  const spreads = spreadsOf(listing.terms)
  const inPlay = SIDES.flatMap((side) => [...listing.book[side].queues()].flatMap(({ price }) => price ?? []))
  if (listing.reference !== null) inPlay.push(listing.reference)
  const beside = inPlay.flatMap((price) => [spreads.step(price, -1), spreads.roundDown(price), spreads.step(price, 1)])
  const allowed = [...new Set([range.lower, range.upper, ...beside])].filter(
    (price) => price >= range.lower && price <= range.upper,
  )
  return allowed.sort((a, b) => (atOrBetter(bookSide(order.side), a, b) ? 1 : -1))
}

/** `order` has passed the checks. With `amended`, it is what that order would become. */
export function preview(listing: Listing, order: Instruction, amended?: Order): Preview {
  const trial = new Trial(listing, order, amended)
  const fullFillPrice =
    pricesToTry(listing, order).find((price) => totalQty(trial.at(price).fills) === trial.wanted) ?? null
  return { ...trial.at(order.price), fullFillPrice }
}
