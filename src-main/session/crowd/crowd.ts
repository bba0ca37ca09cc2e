import TinyQueue from 'tinyqueue'
import { Random } from '#shared/market/random'
import { NEVER, type Time } from '#shared/market/time'
import type { Exchange } from '../../engine/exchange'
import type { CrowdSettings, Scenario } from '../scenario'
import { FairValue } from './fair-value'
import { Pit } from './pit'

const BROKERS: number = 48
const MARKET_GAP_POINTS: number = 35

function drawBrokers(random: Random, dealer: string): readonly string[] {
  const brokers = new Set<string>()
  while (brokers.size < BROKERS) {
    brokers.add(String(random.between(1000, 9999)))
    brokers.delete(dealer)
  }
  return [...brokers]
}

/** The simulated traders of a whole market. They see only what is public, and never a random instant. */
export class Crowd {
  private readonly pits: TinyQueue<Pit>

  constructor(exchange: Exchange, { day, dealer }: Scenario, settings: CrowdSettings, freshId: () => string) {
    const random = new Random(day.seed, `${day.date} crowd`)
    const marketGap = random.bell(MARKET_GAP_POINTS)
    const brokers = drawBrokers(random, dealer)
    const pits = Array.from(exchange.listings.values(), (listing) => {
      const own = new Random(day.seed, `${day.date} crowd ${listing.code}`)
      const value = new FairValue(listing.terms, own, marketGap)
      return new Pit({ exchange, listing, random: own, value, brokers, freshId, activity: settings.activity })
    })
    this.pits = new TinyQueue(pits, (a, b) => (a.wakesAt < b.wakesAt ? -1 : Number(a.wakesAt > b.wakesAt)))
  }

  get nextAt(): Time {
    return this.pits.peek()?.wakesAt ?? NEVER
  }

  /** Gives its turn to the pit that is due. */
  act(): void {
    const pit = this.pits.pop()
    if (!pit) return
    pit.act()
    this.pits.push(pit)
  }
}
