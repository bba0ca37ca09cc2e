import fc from 'fast-check'
import { expect, test } from 'vitest'
import { clock } from '#shared/market/time'
import { text } from '#shared/text/catalogue'
import { explainOrder } from '../../analysis/explain/explain'
import { branchOf } from '../../analysis/what-if/branch'
import { explanationReport } from '../../apps/cli/explanation-report'
import { playBack } from '../../simulation/play'
import { recordDay } from '../../simulation/simulation'
import { actionsOf } from '../../testing/actions'
import { eventfulDay, scenarioIn } from '../../testing/days'
import { scenarioOf } from '../../testing/market'
import { readScenario } from '../scenario/scenario-file'
import { reproductionFile } from './reproduction-file'

const reproduced = (day, id) => readScenario({ name: 'x.yaml', bytes: Buffer.from(reproductionFile(day, id, text)) })
/** A reproduction pins the random instants, and so has no caveat about them. */
const told = (day, id) => explanationReport({ ...explainOrder(day, id), caveats: [] })

test('a reproduction gives the same explanation, and needs every order in it', () => {
  const day = recordDay(scenarioIn('src-main/apps/cli/cases/pos-hkex-example-1.yaml'))
  const scenario = reproduced(day, 'N')
  const story = told(recordDay(scenario), 'N')
  expect(story).toBe(told(day, 'N'))
  expect(story).toMatch(/matched 11,000 at 32.00.*20,000 in 3 orders.*At 31.90, 2 spreads lower/s)
  expect(scenario.actions.length).toBeLessThan(10)
  for (const action of scenario.actions.filter(({ command }) => command.id !== 'N')) {
    const actions = scenario.actions.filter((each) => each !== action)
    expect(told(recordDay({ ...scenario, actions }), 'N')).not.toBe(story)
  }
})

test('it keeps the later order that would have filled a refused one', () => {
  const day = recordDay(scenarioOf({ actions: actionsOf('9:05 X buy 100 ALO 12', '9:10 S sell 100 ALO 10') }))
  expect(told(recordDay(reproduced(day, 'X')), 'X')).toContain('At 11.50, 25 spreads lower, it would have filled')
})

test('it gives the same explanation on any small day', () => {
  const order = fc.tuple(fc.constantFrom('buy', 'sell'), fc.integer({ min: 1, max: 5 }), fc.integer({ min: 0, max: 4 }))
  const property = fc.property(fc.array(order, { minLength: 5, maxLength: 10 }), fc.boolean(), (book, auction) => {
    const [hour, type] = auction ? [9, 'ALO'] : [10, 'ELO']
    const lines = book.map(
      ([side, lots, step], index) => `${hour}:0${index} o${index} ${side} ${lots}00 ${type} 10.0${2 * step}`,
    )
    const day = recordDay(scenarioOf({ actions: actionsOf(...lines) }))
    expect(told(recordDay(reproduced(day, 'o3')), 'o3')).toBe(told(day, 'o3'))
  })
  fc.assert(property, { seed: 16, numRuns: 20 })
})

test("a reproduction of a simulated trader's order needs no crowd, and tells the same story", () => {
  const day = recordDay(eventfulDay('2026-12-21', 20))
  const orders = [...playBack(day).exchange.orders.values()]
  const picked = [
    orders.find(({ refusal, cancellation }) => refusal?.cause === 'vcm-trigger' || cancellation?.cause === 'vcm'),
    orders.find(({ converted }) => converted),
    orders.find(({ status, enteredAt }) => status === 'filled' && enteredAt > clock(14, 0)),
    orders.find(({ id }) => id === 'U'),
  ]
  for (const { id } of picked) {
    const scenario = reproduced(day, id)
    expect(scenario.actions.length).toBeLessThan(day.entries.length / 20)
    expect(told(recordDay(scenario), id)).toBe(told(day, id))
  }
})

test("a what-if under a Saturday's rules is reproduced on the trading day before", () => {
  const day = recordDay(scenarioOf({ actions: actionsOf('10:00 S sell 100 LO 10', '10:01 B buy 100 LO 10') }))
  expect(reproduced(branchOf(day, { do: 'date', date: '2019-03-02' }), 'B').day.date).toBe('2019-03-01')
})
