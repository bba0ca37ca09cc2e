import { expect, test } from 'vitest'
import { totalQty } from '#shared/market/order'
import { Random } from '#shared/market/random'
import { asAmended, checkAmend, checkNew } from '#shared/rules/checks'
import { auctionIn, permissionsOf } from '#shared/rules/permissions'
import { spreadsOf } from '#shared/rules/reference-data'
import { HARBOUR, marketAt } from '../testing/market'
import { preview } from './preview'
import { placeOf } from './waiting-list'

const STOCK = {
  instruments: [{ ...HARBOUR, previousClose: '0.050', vcm: 10 }],
  pin: { match: '09:21', close: '16:09' },
}
const FUTURE = { instruments: [{ code: 'HSI', class: 'future', previousClose: '100', vcm: 5 }] }
const SETTINGS = [
  { fields: STOCK, at: '09:05', matched: '09:21' },
  { fields: STOCK, at: '10:00' },
  { fields: { ...STOCK, instruments: [HARBOUR] }, at: '16:02', matched: '16:09' },
  { fields: FUTURE, at: '09:00', matched: '09:15' },
  { fields: FUTURE, at: '10:00' },
]

function commandFor({ listing }, random, id) {
  const { terms } = listing
  const price = spreadsOf(terms).step(terms.previousClose, random.bell(3))
  const qty = terms.lot * random.between(1, 5)
  const resting = [...listing.book.buy.orders(), ...listing.book.sell.orders()]
  if (resting.length > 0 && random.chance(25))
    return { do: 'amend', id: random.pick(resting).id, ...random.pick([{ price }, { qty }]) }
  const type = random.pick(permissionsOf(listing).types)
  const validity =
    terms.contract && !auctionIn(listing.phase)
      ? random.pick(['day', 'day', 'immediate-or-cancel', 'fill-or-kill'])
      : undefined
  const allOrNothing = !terms.contract && !auctionIn(listing.phase) && random.chance(15)
  return {
    do: 'new',
    id,
    code: listing.code,
    broker: '1',
    side: random.pick(['buy', 'sell']),
    type,
    qty,
    price: type === 'at-auction' ? null : price,
    validity,
    allOrNothing,
  }
}

/** The same market each time for one seed, and the command that is then tried in it. */
function prepared({ fields, at }, seed) {
  const market = marketAt(at, fields)
  const random = new Random(seed, at)
  for (let n = random.between(0, 25); n > 0; n--) market.send(commandFor(market, random, `o${n}`))
  return { market, command: commandFor(market, random, 'tried') }
}

/** The actual result of the command. Null if a check refuses it. */
function carriedOut(setting, market, command) {
  const { listing, exchange, events } = market
  const amended = exchange.orders.get(command.id)
  if (amended ? checkAmend(amended, command, listing) : checkNew(command, listing)) return null
  const wanted = (command.qty ?? amended.qty) - (amended?.filled ?? 0)
  const before = events.length
  market.send(command)
  const order = exchange.orders.get(command.id)
  const outcome = { place: order.queue && placeOf(listing, order), indicative: listing.indicative }
  if (setting.matched) market.at(setting.matched)
  const fills = new Map()
  for (const { buy, sell, price, qty } of events.slice(before))
    if ([buy, sell].includes(order.id)) fills.set(price, (fills.get(price) ?? 0) + qty)
  const triggers = events.slice(before).some(({ event }) => event === 'cooling-off')
  return { ...outcome, triggers, wanted, fills: Array.from(fills, ([price, qty]) => ({ price, qty })) }
}

function previewOf({ listing, exchange }, command) {
  const amended = exchange.orders.get(command.id)
  return preview(listing, amended ? asAmended(amended, command, listing) : command, amended)
}

test.each(SETTINGS)('at $at the preview equals the actual result, and does not change the market', (setting) => {
  const seen = new Set()
  for (let seed = 0; seed < 400; seed++) {
    const [tried, untouched] = [prepared(setting, seed), prepared(setting, seed)]
    const happened = carriedOut(setting, untouched.market, untouched.command)
    if (!happened) continue
    const { fills, place, indicative, trigger } = previewOf(tried.market, tried.command)
    expect({ fills, place, indicative, triggers: trigger !== null, wanted: happened.wanted }, `seed ${seed}`).toEqual(
      happened,
    )
    expect(carriedOut(setting, tried.market, tried.command)).toEqual(happened)
    const filled = totalQty(fills)
    seen.add(filled === 0 ? 'none' : filled < happened.wanted ? 'part' : 'all').add(trigger && 'trigger')
  }
  expect([...seen]).toEqual(expect.arrayContaining(['none', 'part', 'all', ...(setting.matched ? [] : ['trigger'])]))
})

test.each(SETTINGS)('at $at the suggested price is the least aggressive one that fills in full', (setting) => {
  let offered = 0
  for (let seed = 0; seed < 60; seed++) {
    const { market, command } = prepared(setting, seed)
    const side = command.side ?? market.exchange.orders.get(command.id).side
    if (command.type === 'at-auction' || !carriedOut(setting, prepared(setting, seed).market, command)) continue
    if (command.do === 'amend' && market.exchange.orders.get(command.id).price === null) continue
    const { terms } = market.listing
    const prices = Array.from({ length: 25 }, (_, n) =>
      spreadsOf(terms).step(terms.previousClose, (side === 'buy' ? 1 : -1) * (n - 12)),
    )
    const first = prices.find((price) => {
      const happened = carriedOut(setting, prepared(setting, seed).market, { ...command, price })
      return happened && totalQty(happened.fills) === happened.wanted
    })
    expect(previewOf(market, command).fullFillPrice, `seed ${seed}`).toBe(first ?? null)
    if (first) offered++
  }
  expect(offered).toBeGreaterThan(5)
})
