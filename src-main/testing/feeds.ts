import { imbalanceAt, matchedAt } from '#shared/market/auction'
import { formatMoney } from '#shared/market/money'
import { bySide } from '#shared/market/order'
import { limitAt } from '#shared/rules/auction-limits'
import { auctionIn } from '#shared/rules/permissions'
import { ChannelWriter } from '../adapters/omd/exchange/channel-writer'
import { Publisher } from '../adapters/omd/exchange/publisher'
import { encode } from '../adapters/omd/messages'
import { packetOf, readPacket } from '../adapters/omd/packet'
import { Channel } from '../adapters/omd/terminal/channel'
import { FeedState } from '../adapters/omd/terminal/feed-state'
import { instrumentsOn, termsOn } from '../adapters/omd/terminal/instruments'
import { depthOf } from '../market-data/depth'
import { Ledger } from '../oms/simulated/ledger'
import { Simulation } from '../simulation/simulation'

/** 09:00 on 21 December 2026, in Hong Kong. */
export const NINE = Date.UTC(2026, 11, 21, 1)

function publicFacts(quote, depth, hours) {
  const { phase, called, indicative, limits, coolingOff, nominal, bid, ask, high, low, last, reference, close } = quote
  const next = hours.spans[hours.current + 1]
  const isOver = hours.current > 0 && !next
  return {
    // The feed shows a called CBBC as suspended.
    phase: called && !isOver ? 'suspended' : phase,
    next: next?.start,
    iep: indicative && [indicative.price, matchedAt(indicative), imbalanceAt(indicative)],
    limits: auctionIn(phase) && bySide((side) => [limitAt(limits, side, 'lower'), limitAt(limits, side, 'upper')]),
    stage1: auctionIn(phase) && (limits?.stage1 ?? null),
    prices: { nominal, bid, ask, high, low, last, reference, close },
    coolingOff,
    depth: bySide((side) => depth[side].rows),
    // The feed uses two of its 40 entries for each empty price, so its list may be shorter.
    brokers: bySide((side) => {
      const near = depth[side].brokerQueue.findIndex((entry) => typeof entry === 'number' && entry > 5)
      return depth[side].brokerQueue
        .slice(0, near < 0 ? 25 : Math.min(near, 25))
        .map((entry) => (typeof entry === 'string' ? entry.padStart(4, '0') : entry))
    }),
  }
}

/** What the public may know of each security, read straight from the engine. */
export function engineFacts(exchange, ledger) {
  const securities = [...exchange.listings.values()].filter(({ terms }) => !terms.contract)
  return Object.fromEntries(
    securities.map((listing) => {
      const { volume, turnover } = ledger.tape(listing.code)
      const facts = publicFacts(
        listing,
        bySide((side) => depthOf(listing, side)),
        listing.hours,
      )
      return [listing.code, { ...facts, volume, turnover: formatMoney(turnover) }]
    }),
  )
}

/** The same, as a terminal on the feed would show it. */
export function feedFacts(
  feedState,
  instruments = instrumentsOn(feedState, feedState.date, termsOn(feedState, feedState.date)),
) {
  return Object.fromEntries(
    Array.from(instruments, ([code, each]) => {
      const quote = each.quote()
      return [
        code,
        { ...publicFacts(quote, each.book().depth, each.hours()), volume: quote.volume, turnover: quote.turnover },
      ]
    }),
  )
}

/** Plays a day, and gives `step` the feed's packets and the engine's state after each entry. */
export function publishDay(scenario, step, until = undefined) {
  const simulation = new Simulation(scenario, (event) => ledger.record(event))
  const ledger = Ledger.blank(simulation.exchange, [])
  const [publisher, channelWriter] = [new Publisher(simulation.setting, 'test'), new ChannelWriter()]
  const publish = () => {
    const sent = publisher.sendTime()
    step({
      packets: channelWriter.pack(publisher.news(), sent),
      sent,
      channelWriter,
      publisher,
      exchange: simulation.exchange,
      facts: () => engineFacts(simulation.exchange, ledger),
    })
  }
  publish()
  simulation.record((entry) => {
    publisher.follow(entry)
    publish()
  })
  simulation.playUntil(until)
}

export function packet(seq: number, ...messages) {
  return packetOf(seq, NINE, messages.map(encode))
}

/** A channel and its feed state, on a clock that the test moves. */
export class TestChannel {
  readonly feedState = new FeedState([1])
  readonly channel: Channel
  readonly asked = []
  readonly flaws = []
  wall = 0

  constructor({ retransmits = false, refreshes = false } = {}) {
    const retransmit = retransmits ? (from, to) => this.asked.push([from, to]) : null
    this.channel = new Channel(1, this.feedState, { retransmit, refreshes }, () => this.wall)
  }

  read(bytes, use) {
    const read = readPacket(bytes, (flaw) => this.flaws.push(flaw))
    if (read) use(read)
    return this
  }

  receive(bytes, line = 'A') {
    return this.read(bytes, (read) => this.channel.receive(read, line))
  }

  refresh(bytes) {
    return this.read(bytes, (read) => this.channel.receiveRefresh(read))
  }

  retransmitted(bytes) {
    return this.read(bytes, (read) => this.channel.receiveRetransmitted(read))
  }

  wait(milliseconds: number) {
    this.wall += milliseconds
    this.channel.tick()
    return this
  }

  instrument(code = '00101') {
    return instrumentsOn(this.feedState, this.feedState.date, termsOn(this.feedState, this.feedState.date)).get(code)
  }
}
