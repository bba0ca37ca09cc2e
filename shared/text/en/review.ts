import type { RecordedStatus } from '../../market/broker-record'
import type { Side } from '../../market/order'
import type { PriceKind } from '../../market/price-source'
import type { MarkKind } from '../../protocol/order-chart'
import type { AuctionStage, Certainty, MissingFact, PriceBasis, Stage, Verdict } from '../../protocol/order-review'
import type { TriageRow } from '../../protocol/review'
import { count } from '../format/numbers'
import { list, plural, quoted } from './grammar'

const beyond = (side: Side): string => (side === 'buy' ? 'below' : 'above')
const quote = (side: Side): string => (side === 'buy' ? 'bid' : 'offer')

/** What a review says of an order. Prices and times come already written. */
export const review = {
  title: (id: string, instrument: string, date: string): string => `Order ${id} in ${instrument}, ${date}`,
  verdicts: { suspect: 'Suspect', unknown: 'Unknown', explained: 'Explained', filled: 'Filled' } satisfies Record<
    Verdict,
    string
  >,
  headlines: {
    suspect: 'The record and the market cannot both be right.',
    unknown: 'There is not enough evidence to decide about this order.',
    explained: 'The rules and the market explain this result.',
    filled: "The recorded fill matches the market's prices.",
  } satisfies Record<Verdict, string>,
  inStage: (stage: string, reason: string, inferred: boolean): string =>
    `${stage}: ${reason.toLowerCase()}${inferred ? ', most likely' : ''}.`,
  likelySuspect: 'The record and the market probably cannot both be right.',
  sentLate: 'The order missed a chance to fill before the broker sent it.',
  ownReason: "The record gives its own reason for the rejection. The market's prices cannot confirm it.",
  escalateDelay: 'Escalate it, unless the client asked for the order to wait.',
  partFilledStatus: 'Part filled',
  escalate: "Escalate it. Check the gateway's log: whether the order reached the exchange, when, and at what price.",
  toBeChecked: "This needs to be checked against the exchange's own record of the order.",
  certainties: { certain: 'Certain', inferred: 'Inferred', unknown: 'Unknown' } satisfies Record<Certainty, string>,
  stages: {
    'opening-auction': 'Opening auction',
    continuous: 'Continuous trading',
    'closing-auction': 'Closing auction',
  } satisfies Record<Stage, string>,
  statuses: {
    open: 'Open',
    filled: 'Filled',
    cancelled: 'Cancelled',
    expired: 'Expired',
    rejected: 'Rejected',
  } satisfies Record<RecordedStatus, string>,
  kinds: {
    capture: 'OMD-C capture',
    ticks: 'ticks',
    bars: 'intraday bars',
    daily: 'daily prices',
    typed: 'prices typed in',
  } satisfies Record<PriceKind, string>,
  source: (name: string, kind: string): string => `${name} (${kind})`,
  simulated: 'a capture of a simulated market, not of the real one',
  space: ' ',

  instruction: (side: string, qty: number, price: string | null, type: string | null): string =>
    `${side} ${count(qty)}${price === null ? '' : ` at ${price}`}${type === null ? '' : `, ${type.toLowerCase()}`}.`,
  recorded(status: string | null, filled: number | null, qty: number, price: string | null): string {
    const fills =
      filled === null
        ? null
        : `${filled === 0 ? 'none' : count(filled)} of ${count(qty)} filled${price ? ` at ${price}` : ''}`
    const details = [status?.toLowerCase(), fills].filter(Boolean)
    return details.length > 0
      ? `The record says: ${details.join(', ')}.`
      : 'The record does not say what happened to it.'
  },
  story: {
    heading: 'The record',
    received: 'Received from the client.',
    sent: 'Sent to the exchange.',
    entered: 'Entered.',
    amended: (price: string | null, qty: number | null): string =>
      `Amended to ${[qty === null ? null : count(qty), price].filter(Boolean).join(' at ')}.`,
    fill: (qty: number, price: string | null): string => `Filled ${count(qty)}${price ? ` at ${price}` : ''}.`,
    requestRefused: (action: 'amend' | 'cancel', words: string | null): string =>
      `${action === 'amend' ? 'An amendment' : 'A cancellation'} was refused${words ? `: ${quoted(words)}` : ''}.`,
    moreFills: (fills: number): string => `${plural(fills, 'more fill')}.`,
    ended: (status: string): string => `${status}.`,
  },
  duration(seconds: number): string {
    const [minutes, rest] = [Math.floor(seconds / 60), Number((seconds % 60).toFixed(1))]
    if (minutes >= 60) return `${Math.floor(minutes / 60)} h ${minutes % 60} min`
    return minutes === 0 ? `${rest} s` : `${minutes} min ${Math.floor(rest)} s`
  },
  delay: (duration: string): string => `The broker sent the order ${duration} after receiving it.`,
  missedAuction: (stage: string, price: string): string =>
    `In that time it missed the ${stage.toLowerCase()}, which matched at ${price}.`,
  missedTrade: (price: string, side: Side): string =>
    `In that time the market traded at ${price}, ${beyond(side)} its limit.`,
  held: (until: string): string =>
    `The exchange did not accept this type of order at the recorded time. It is assumed that the broker held it until ${until}.`,

  placedEarlier: (date: string, until: string | null): string =>
    `The order was placed on ${date}. Only the day in the title is reviewed.${until ? ` It is assumed that the broker sent it at ${until}.` : ''}`,
  requestNotAllowed: (action: 'amend' | 'cancel', at: string, period: string): string =>
    `The record has ${action === 'amend' ? 'an amendment' : 'a cancellation'} at ${at}, in ${period}, when the exchange does not accept one. So it did not take effect then.`,
  simulatedPrices: 'These prices are from a simulated market. They say nothing about a real order.',
  halfDay: (close: string): string => `This was a half day. Continuous trading ended at ${close}.`,
  lateStart: (at: string | null): string =>
    `Bad weather closed the market that morning, so there was no opening auction. Trading began ${at ? `at ${at}` : 'in the afternoon'}.`,
  earlyStop: (at: string): string => `Bad weather stopped trading at ${at}, and there was no closing auction.`,

  /** What the market did, as the start of a sentence. */
  market(basis: PriceBasis, price: string, at: string | null, side: Side): string {
    if (basis === 'auction') return `The auction matched at ${price}`
    if (basis === 'trade') return `${at ? `At about ${at} the` : 'The'} market traded at ${price}`
    if (basis === 'day-range') return `The day's ${side === 'buy' ? 'low' : 'high'} was ${price}`
    return `The day ${basis === 'open' ? 'opened' : 'closed'} at ${price}`
  },
  takenAsAuction: (opening: boolean): string =>
    `That ${opening ? 'first' : 'last'} price of the day is probably the auction's price.`,
  filled: (qty: number, price: string | null): string =>
    price === null
      ? `The record has ${count(qty)} filled, with no price. The market traded within the order's limit.`
      : `The record has ${count(qty)} filled at ${price}, which is within what traded then.`,
  partFilled: (qty: number): string => `The record has ${count(qty)} filled here.`,
  auctionNotReached: (market: string, limit: string, side: Side): string =>
    `${market}. A${side === 'buy' ? '' : 'n'} ${quote(side)} of ${limit} is too ${side === 'buy' ? 'low' : 'high'} to trade at that price.`,
  notReached: (limit: string, nearest: string | null, side: Side, wholeDay: boolean): string =>
    `No trade is shown at ${limit} or ${beyond(side)} ${wholeDay ? 'all day' : 'while the order waited'}.${nearest ? ` The ${side === 'buy' ? 'lowest' : 'highest'} shown is ${nearest}.` : ''}`,
  queuedInAuction: (market: string, side: Side): string =>
    `${market}, exactly the order's limit. At-auction orders, ${side === 'buy' ? 'higher' : 'lower'} ${quote(side)}s and earlier ${quote(side)}s go first, and there was probably not enough for all.`,
  queuedAtAuction: (market: string, side: Side, isLikely: boolean): string =>
    `${market}. Only earlier at-auction orders go before it, so it ${isLikely ? 'was probably left because' : 'could be left unfilled only if'} the ${side === 'buy' ? 'sellers' : 'buyers'} ran out.`,
  queuedOrLate: (market: string, side: Side): string =>
    `${market}, exactly the order's limit, so nothing traded ${beyond(side)} it. Either that price came while the order was not waiting, or earlier ${quote(side)}s took it.`,
  mayHaveEnded: 'It is also possible that the order was not in the book at that time.',
  queued: (limit: string, side: Side): string =>
    `The market traded at ${limit}, the order's limit, but no trade is shown ${beyond(side)} it. Earlier ${quote(side)}s at that price go first, and there was probably not enough for all.`,
  tradedThrough: (market: string, limit: string, side: Side): string =>
    `${market}, ${beyond(side)} the limit of ${limit}, while the record shows that the order was in the book.`,
  timingUnknown: (market: string, limit: string, side: Side): string =>
    `${market}, ${beyond(side)} the limit of ${limit}. It is not known whether the order was in the book then.`,
  noMatch: (certain: boolean): string =>
    certain ? 'The auction matched nothing.' : 'The prices show no trade in this auction.',
  refused: 'The record shows that the order was rejected.',
  refusedSaying: (words: string): string =>
    `The record shows that the order was rejected, with the text ${quoted(words)}.`,
  probably: (reason: string): string => `The likeliest reason: ${reason}`,
  alsoBreaks: (reason: string, certain: boolean): string =>
    `Separately from that text, the order ${certain ? 'breaks' : 'seems to break'} a rule of the exchange: ${reason}`,
  noRuleBroken: 'The evidence shows no rule of the exchange that it broke.',
  farFromMarket: (spreads: number, last: string): string =>
    `Its price was ${plural(spreads, 'spread')} from the last trade of ${last}.`,
  quoteRules: {
    'too-aggressive':
      'A limit order may not go beyond the best opposite price, nor an enhanced limit order more than 9 spreads beyond it.',
    quotation: 'An order may not be priced further from the market than the quotation range allows.',
    'short-below-floor': 'A short sell may not be priced below the best ask.',
  },
  notResting: 'Any part of a special limit order that cannot fill at once is cancelled.',
  wasMarketable: 'But its price was well beyond the last trade, so it should have filled at least in part.',
  auctionMissed: 'No opening auction was taking orders at the recorded time, but the record does not show a rejection.',
  withdrawn: 'It ended before it had a chance to trade.',
  fillMismatch: "The recorded fill does not match the market's prices.",
  marketClosed: 'The market was closed at the recorded time, and did not open again that day.',
  noEvidence: 'The evidence does not show what happened here.',
  fillPrice: (price: string, side: Side, inAuction: boolean): string =>
    `A${side === 'buy' ? '' : 'n'} ${quote(side)} of ${price} or ${side === 'buy' ? 'higher' : 'lower'} would have ${inAuction ? 'filled' : 'traded'}, if the order itself did not move the market.`,

  shouldHaveFilled: (through: string, stage: string): string =>
    `${stage}: ${through} It should have filled in full by then.`,
  rareException: (opening: boolean): string =>
    `Only an exact tie between two prices${opening ? '' : ', or an auction that found no price of its own,'} could have left it unfilled, which is very unlikely in an auction of this size.`,
  priceNotTraded(
    price: string | null,
    at: string | null,
    range: readonly [string, string] | null,
    isInside: boolean,
  ): string {
    const fill = `The record has a fill${price ? ` at ${price}` : ''}${at ? ` at ${at}` : ''}`
    const when = at ? 'around that time' : 'while the order could have filled'
    if (isInside) return `${fill}, but the market did not trade at that price ${when}.`
    if (!range) return `${fill}, but nothing traded ${when}.`
    return `${fill}, but ${when} the market traded only ${range[0] === range[1] ? `at ${range[0]}` : `between ${range[0]} and ${range[1]}`}.`
  },
  fillUntimely: (at: string): string => `The record has a fill at ${at}, when this order could not have traded.`,
  timesReversed: (first: string, second: string): string =>
    `The record's times are in the wrong order: the event at ${second} can only have happened after the event at ${first}.`,
  offSpread: (price: string): string =>
    `The record has a price of ${price}, which is not on the spread table. The exchange takes no such price.`,
  beyondLimit: (price: string, limit: string): string =>
    `The record has a fill at ${price}, which is worse than the order's own limit of ${limit}.`,
  volumeNotTraded: (qty: number): string =>
    `The record has a fill of ${count(qty)}, but the whole market traded less than that at the time.`,
  inconsistent: (filled: number, qty: number): string =>
    `The record contradicts itself: its status and quantity do not fit ${count(filled)} filled of ${count(qty)}.`,

  labelled: (label: string, words: string): string => `${label}: ${words}`,
  rule: 'Rule',
  evidence: 'Evidence',
  onlyRecord: "the record and that day's timetable",
  informationNeeded: 'Information needed',
  auctionRule(stage: AuctionStage, since: string, from: string, to: string | null): string {
    const when = to === null ? `at ${from}` : `at a random time from ${from} to ${to}`
    return `Since ${since}, the ${stage === 'opening-auction' ? 'opening' : 'closing'} auction matches ${when}, at one price. At-auction orders fill first, and then limit orders by price and time.`
  },
  datedRule: (rule: string, until: string): string => `${rule} This applied until ${until}.`,
  continuousRule:
    'Orders trade by price and then by time, so nothing trades beyond the limit of an order that is waiting.',
  needs: {
    prices: "The market's prices for this security on this day.",
    'more-prices': 'Prices for the whole time that the order waited. Those given cover only a part of it.',
    'unadjusted-prices': 'Prices that are not adjusted for dividends or splits.',
    'intraday-prices': "Minute bars or ticks. Daily prices do not say when the day's high and low came.",
    ticks: 'Ticks. A bar does not say whether its trades came before or after the order.',
    'trade-types':
      'Ticks that give the type of each trade, since manual trades and odd lots are made outside the book.',
    'auction-result': 'Ticks that include the auction, to show whether it matched and at what price.',
    'auction-imbalance':
      "The auction's final imbalance, from the exchange. It shows whether the other side ran out before this order's turn.",
    outcome: "The order's status or filled quantity.",
    'final-status': "The order's final status, and the time of any cancellation.",
    'cancel-time': 'The exact time at which the order was cancelled.',
    'time-sent': 'The exact time at which the order reached the exchange.',
    'order-type': 'The type, price and time of the order that the broker sent to the exchange.',
    'reject-text': "The reason that the exchange or the broker's own system gave for the rejection.",
    'board-lot':
      'Whether it was an odd lot, which trades outside the book. The List of Securities gives the board lot.',
    'next-day': 'The trading day on which the broker sent the order.',
    'earlier-fills': 'A review of each earlier day on which it filled. Type in each day as an order of its own.',
    'futures-rules': "A review covers securities only. Replay a futures day from the whole market's log.",
    'earlier-rules': 'The rules of that date. Uncross knows them from March 2011.',
  } satisfies Record<MissingFact, string>,

  /** For a table's cell. */
  shortNeeds: {
    prices: 'Needs prices',
    'more-prices': 'Needs the rest of the prices',
    'unadjusted-prices': 'Needs unadjusted prices',
    'intraday-prices': 'Needs bars or ticks',
    ticks: 'Needs ticks',
    'trade-types': 'Needs trade types',
    'auction-result': "Needs the auction's result",
    'auction-imbalance': "Needs the auction's imbalance",
    outcome: 'Needs its outcome',
    'final-status': 'Needs its final status',
    'cancel-time': 'Needs the cancel time',
    'time-sent': 'Needs the time sent',
    'order-type': 'Needs the type sent',
    'reject-text': 'Needs the reject text',
    'board-lot': 'May be an odd lot',
    'next-day': 'Market closed',
    'earlier-fills': 'Filled on several days',
    'futures-rules': 'Not a security',
    'earlier-rules': 'Date too early',
  } satisfies Record<MissingFact, string>,
  reasons: {
    'should-have-filled': 'Market passed its limit',
    'price-not-traded': 'Fill price did not trade',
    'beyond-limit': 'Fill worse than its limit',
    'volume-not-traded': 'Fill exceeds the volume',
    'record-inconsistent': 'Record contradicts itself',
    'fill-untimely': 'Fill at an impossible time',
    'times-reversed': 'Times in the wrong order',
    'off-spread': 'Price is not valid',
    'sent-late': 'Sent late by the broker',
    'auction-missed': 'No auction to join',
    filled: 'Fill matches the market',
    'price-not-reached': 'Price not reached',
    'queued-at-price': 'Behind others in the queue',
    'traded-through': 'Market passed its limit',
    'timing-unknown': 'Timing not known',
    'no-match': 'No auction match',
    refused: 'Rejected',
    'fill-not-borne-out': 'Fill does not match',
    withdrawn: 'Ended before any trade',
    'not-resting': 'Special limit order',
    'market-closed': 'Market closed',
    'no-evidence': 'No evidence',
  } satisfies Record<TriageRow['reason'], string>,
  headings: {
    verdict: 'Verdict',
    certainty: 'Certainty',
    stage: 'Stage',
    account: 'Account',
    delay: 'Delay',
    delaySeconds: 'Delay (s)',
    sheet: 'Review',
  },
  tally: (parts: readonly string[]): string => `${parts.join(', ')}.`,
  tallied: (verdict: string, orders: number): string => `${count(orders)} ${verdict.toLowerCase()}`,
  unpriced: (days: readonly string[], more: number): string =>
    `No usable prices for ${list(more > 0 ? [...days, `${count(more)} more`] : days)}.`,
  codeOn: (code: string, date: string): string => `${code} on ${date}`,
  moreRows: (orders: number): string => `${plural(orders, 'more order')}. Use --json or --export to see all.`,
  seeOrder: 'Add --order ID for the whole answer on one order.',

  chart: {
    label: "The order on the day's prices",
    auctionAt: (stage: string, price: string | null, certain: boolean): string =>
      price === null ? stage : `${stage} ${price}${certain ? '' : ' (likely)'}`,
    limit: 'Limit',
    maybeEnded: 'Limit, if still in the book',
    untimedFill: 'Fill, time not recorded',
    dayRange: "The day's range",
    auction: 'Auction price',
    likelyAuction: 'Likely auction price',
    marks: {
      received: 'Received',
      entry: 'Entered',
      fill: 'Fill',
      cancelled: 'Cancelled',
      expired: 'Expired',
      rejected: 'Rejected',
    } satisfies Record<MarkKind, string>,
  },
  sources: (log: string | null, prices: readonly string[]): string =>
    `Sources: ${log === null ? 'the order as typed in' : `the broker's record ${log}`}; ${prices.length > 0 ? list(prices) : 'no market prices'}.`,
  assumedClass: (kind: string): string => `No list of securities was given, so its class is assumed: ${kind}.`,
  smallPrint:
    '"Certain" follows from these sources and the rules of that date. "Inferred" is the likeliest reading. Uncross is not affiliated with HKEX.',
}
