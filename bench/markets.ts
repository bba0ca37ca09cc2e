import type { NewOrder } from '#shared/market/commands'
import type { IsoDate } from '#shared/market/date'
import type { Day } from '#shared/market/day'
import type { Instrument } from '#shared/market/instrument'
import type { Side } from '#shared/market/order'
import { asPrice, type Price } from '#shared/market/price'
import { Random } from '#shared/market/random'
import { after, clock, type Time } from '#shared/market/time'
import type { Scenario } from '../src-main/simulation/scenario'

export const DAY: Day = {
  date: '2026-12-21' as IsoDate,
  timetable: 'full',
  overrides: {},
  seed: 1,
  pins: { match: clock(9, 21) },
}
export const LOT: number = 100
export const MIDDLE: Price = asPrice(60_000)
export const SPREAD: number = 50

/** Shared strings, as they would be in a scenario or journal parsed from JSON. */
const BROKERS: readonly string[] = Array.from({ length: 500 }, (_, index) => String(1000 + index))

export function security(number: number, kind: Instrument['class'] = 'equity'): Instrument {
  const code = String(number).padStart(5, '0')
  return {
    code,
    name: `Security ${code}`,
    class: kind,
    lot: LOT,
    previousClose: MIDDLE,
    shortSell: true,
    resumed: false,
    cas: true,
    vcm: 10,
    call: null,
    contract: null,
  }
}

export function sideOf(random: Random): Side {
  return random.chance(50) ? 'buy' : 'sell'
}

/** One order in ten has no price. The others are spread over 40 ticks, so about half of them cross. */
export function auctionOrder(random: Random, serial: number, code: string): NewOrder {
  const price = random.chance(10) ? null : asPrice(MIDDLE + SPREAD * random.between(-20, 20))
  const type = price === null ? 'at-auction' : 'at-auction-limit'
  return {
    do: 'new',
    id: `O${serial}`,
    code,
    broker: BROKERS[serial % BROKERS.length] ?? '',
    side: sideOf(random),
    type,
    price,
    qty: LOT * random.between(1, 10),
  }
}

export const [SECURITIES, IN_POS, ORDERS] = [18_000, 3146, 1_000_000]
export const START: Time = clock(9, 0)

/** A pre-opening session with orders spaced evenly over `milliseconds`, each for a random security in the auction. */
export function wholeMarket(milliseconds: number, dealer: string = '1234'): Scenario {
  const random = new Random(1, 'market')
  const instruments = Array.from({ length: SECURITIES }, (_, index) =>
    security(index + 1, index < IN_POS ? 'equity' : 'warrant'),
  )
  const actions = Array.from({ length: ORDERS }, (_, serial) => ({
    at: after(START, 1 + Math.floor((serial * milliseconds) / ORDERS)),
    command: auctionOrder(random, serial, instruments[random.between(0, IN_POS - 1)]?.code ?? ''),
  }))
  return { title: null, day: DAY, instruments, actions, crowd: null, dealer, start: START }
}
