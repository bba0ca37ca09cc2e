import { expect, test } from 'vitest'
import { ORDER_SIDES } from '#shared/market/order'
import { clock, MINUTE } from '#shared/market/time'
import { checkNew } from '#shared/rules/checks'
import { permissionsOf } from '#shared/rules/permissions'
import { allowedPrices } from '#shared/rules/price-rules'
import { spreadsOf } from '#shared/rules/reference-data'
import { simulatedMarket } from '../adapters/scenario/opening-scenario'
import { Simulation } from '../simulation/simulation'

test.each(['2019-03-01', '2026-12-21'])('on %s the range shown ends exactly where refusals begin', (date) => {
  const simulation = new Simulation(simulatedMarket({ date }), () => undefined)
  let compared = 0
  for (let time = clock(9, 0); time < simulation.end; time += 7 * MINUTE) {
    simulation.advanceTo(time)
    for (const listing of simulation.exchange.listings.values()) {
      const spreads = spreadsOf(listing.terms)
      const priced = permissionsOf(listing).types.filter((type) => type !== 'at-auction')
      for (const intent of priced.flatMap((type) => ORDER_SIDES.map((side) => ({ type, side })))) {
        const refusal = (price) => checkNew({ ...intent, price, qty: listing.terms.lot }, listing)
        const range = allowedPrices(intent, listing)
        if (!range || ['short-not-designated', 'short-in-auction'].includes(refusal(range.lower)?.cause)) continue
        expect([refusal(range.lower), refusal(range.upper)]).toEqual([null, null])
        if (range.lower > spreads.lower) expect(refusal(spreads.step(range.lower, -1))).not.toBeNull()
        if (range.upper < spreads.upper) expect(refusal(spreads.step(range.upper, 1))).not.toBeNull()
        compared++
      }
    }
  }
  expect(compared).toBeGreaterThan(100)
})
