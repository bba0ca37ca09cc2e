import { expect, test } from 'vitest'
import { clock, SECOND } from '#shared/market/time'
import { simulatedMarket } from '../../adapters/scenario/opening-scenario'
import { scenarioOf } from '../../testing/market'
import { Simulation } from '../simulation'

function eventsOf(scenario, until, stride = until) {
  const events = []
  const simulation = new Simulation(scenario, (event) => events.push(event))
  for (let time = 0; time < until; time += stride) simulation.advanceTo(time)
  simulation.advanceTo(until)
  return events
}

const morning = (date, seed) => eventsOf(simulatedMarket({ date, seed }), clock(9, 30))

test('without `crowd` nobody trades', () => {
  expect(eventsOf(scenarioOf(), clock(9, 30)).filter(({ event }) => event === 'accepted')).toEqual([])
})

test('the same seed gives the same morning at any speed, and another seed gives a different one', () => {
  const scenario = simulatedMarket({ date: '2026-12-21', seed: 5 })
  expect(eventsOf(scenario, clock(9, 30), 0.777 * SECOND)).toEqual(morning('2026-12-21', 5))
  expect(morning('2026-12-21', 6)).not.toEqual(morning('2026-12-21', 5))
})

test("the crowd's orders before the match do not depend on the match time", () => {
  const pinned = (match) => eventsOf(scenarioOf({ crowd: true, pin: { match } }), clock(9, 20, 29))
  expect(pinned('09:20:30')).toEqual(pinned('09:21:59'))
})

test.each(['2011-03-07', '2019-03-01', '2026-12-21'])('on %s it obeys the rules and opens every auction', (date) => {
  const events = morning(date, 1)
  expect(events.filter(({ event }) => event === 'refused')).toEqual([])
  expect(events.filter(({ event, order }) => event === 'accepted' && order.broker === '1234')).toEqual([])
  const matches = events.filter(({ event }) => event === 'match')
  expect(matches.length).toBeGreaterThanOrEqual(14)
  expect(matches.filter(({ pricing }) => !pricing)).toEqual([])
})

test('the IEP wanders, then settles', () => {
  const ieps = [1, 2, 3, 4, 5].map((seed) =>
    morning('2026-12-21', seed).filter(({ code, indicative }) => code === '00101' && indicative),
  )
  const sweepPrice = (from, to) =>
    ieps.reduce((total, events) => {
      const prices = events.filter(({ at }) => at >= from && at < to).map(({ indicative }) => indicative.price)
      return total + Math.max(...prices) - Math.min(...prices)
    }, 0)
  expect(sweepPrice(clock(9, 0), clock(9, 5))).toBeGreaterThan(2 * sweepPrice(clock(9, 16), clock(9, 21)))
})

test('over a whole day it uses every market feature, and prices stay plausible', () => {
  const scenario = simulatedMarket({ date: '2026-12-21', seed: 1 })
  const events = eventsOf(scenario, clock(17, 0))
  const kinds = (pick) => new Set(events.flatMap((event) => pick(event) ?? []))
  expect(kinds(({ order }) => order?.type).size).toBe(5)
  expect(kinds(({ flag }) => flag)).toEqual(new Set(['', 'Y', 'U', 'AUC', 'P', 'X', 'M']))
  for (const mark of ['allOrNothing', 'marketMaker']) expect(kinds(({ order }) => order?.[mark])).toContain(true)
  expect(kinds(({ order }) => order?.side)).toContain('short-sell')
  expect(events.filter(({ why, at }) => why && at >= clock(12, 30) && at < clock(13, 0)).length).toBeGreaterThan(0)

  // A pre-trade check cannot predict a VCM trigger, so that is the only refusal allowed.
  expect([...kinds(({ refusal }) => refusal?.cause)].filter((cause) => cause !== 'vcm-trigger')).toEqual([])
  const shocked = kinds(({ coolingOff, code }) => coolingOff && code)
  expect(shocked.size).toBe(1)
  for (const { code, previousClose, call } of scenario.instruments) {
    const { price } = events.findLast((event) => event.event === 'trade' && event.code === code)
    if (previousClose && !call && !shocked.has(code)) expect(Math.abs(price / previousClose - 1)).toBeLessThan(0.08)
  }
})
