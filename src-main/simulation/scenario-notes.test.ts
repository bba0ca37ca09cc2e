import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { clock, formatMinute, HOUR } from '#shared/market/time'
import { halfDayStartNotes } from '#shared/rules/day-notes'
import { text } from '#shared/text/catalogue'
import { scenarioText } from '../adapters/export/scenario-text'
import { journalEvidence } from '../adapters/import/evidence'
import { openingScenario, simulatedMarket } from '../adapters/scenario/opening-scenario'
import { readScenario } from '../adapters/scenario/scenario-file'
import { jsonReport } from '../apps/cli/json-report'
import { readUserFile } from '../platform/user-file'
import { TestHost } from '../testing/host'
import { HARBOUR, scenarioOf, TestMarket } from '../testing/market'
import { scratchFolder } from '../testing/scratch'
import { play } from './play'
import { scenarioNotes } from './scenario-notes'

const future = (code, fields = {}) => ({ code, class: 'future', previousClose: '20000', ...fields })
const buy = (at, id, code = '00101') => ({
  at,
  do: 'new',
  id,
  code,
  broker: 1021,
  side: 'buy',
  type: 'limit',
  ...(code === '00101' ? { price: 10, qty: 100 } : { price: 20000, qty: 1 }),
})
const told = (scenario) => scenarioNotes(scenario).map((note) => text.note(null, note))
const refused = (scenario) => jsonReport(play(scenario)).rejections.map(({ id }) => id)
const fileOf = (content) => ({ name: 'day.yaml', bytes: Buffer.from(content) })

function phasesOf(fields, ...weather) {
  const market = new TestMarket(fields)
  for (const [index, time] of weather.entries()) {
    market.at(time)
    market.send({ do: 'weather', signal: 'typhoon-8', state: index % 2 ? 'lowered' : 'raised' })
  }
  market.at('27:30')
  const shown = ['pos-input', 'continuous', 'lunch', 'cas-reference', 'after-hours']
  const phases = market.events.filter(({ event }) => event === 'phase')
  return phases
    .flatMap(({ at, phase }, index) =>
      shown.includes(phase) || (phase === 'closed' && phases[index - 1].phase !== 'cas-random-close')
        ? `${formatMinute(at)} ${phase}`
        : [],
    )
    .join(', ')
}

test('an ordinary day has no notes', () => {
  expect(told(scenarioOf({ start: '15:00', actions: [buy('17:00', 'A')] }))).toEqual([])
  expect(new TestHost(scenarioOf()).snapshot.market).not.toHaveProperty('notes')
})

describe('a closed day', () => {
  test('opens from a stored scenario, with a note to the terminal', () => {
    const scenario = scenarioOf({ date: '2023-12-25', actions: [buy('10:00', 'A')] })
    expect(refused(scenario)).toEqual([])
    expect(new TestHost(scenario).snapshot.market.notes.map((note) => text.note(null, note))).toEqual([
      'Mon 25 Dec 2023 is not a trading day. The nearest trading days are 2023-12-22 and 2023-12-27. This market is played as if the exchange had opened.',
    ])
  })

  test('is refused for a new market', () => {
    const { fault } = new TestHost(scenarioOf()).ask({ do: 'simulate', date: '2023-07-17', seed: 1 })
    expect(text.fault(fault)).toBe(
      'Mon 17 Jul 2023 is not a trading day: the weather closed the exchange. The nearest trading days are 2023-07-14 and 2023-07-18.',
    )
    expect(() => openingScenario({ date: '2023-12-25' }, null)).toThrow()
  })

  test('in a journal of the first release opens and resumes, with the night session that it kept', () => {
    const kept = join(import.meta.dirname, '../history/journal/kept/format-1-christmas-night-2012.uncross')
    expect(journalEvidence(readUserFile(kept)).notes).toEqual([])
    const journal = join(scratchFolder(), 'day.uncross')
    copyFileSync(kept, journal)
    const terminal = new TestHost(scenarioOf(), { journal })
    expect(terminal.snapshot.market.notes).toMatchObject([{ cause: 'played-closed-day' }])
    terminal.ask({ do: 'pause', paused: false })
    // The scripted weather at 01:00 makes the engine plan the day again. The order at 02:00 must still trade.
    terminal.wait(9 * HOUR)
    expect(terminal.marketHost.live.market.state.orders.get('C').status).toBe('filled')
  })
})

describe('a half day', () => {
  const afternoon = {
    date: '2019-12-24',
    pin: { close: '16:09' },
    actions: [buy('10:00', 'A'), buy('14:00', 'B'), buy('15:00', 'C')],
  }

  test("names a scenario's afternoon orders, and how to have them played", () => {
    expect(refused(scenarioOf(afternoon))).toEqual(['B', 'C'])
    expect(told(scenarioOf(afternoon))).toEqual([
      'Order B is refused: 00101 closes by 12:10, because Tue 24 Dec 2019 is a half day. The same goes for 1 more order. To play a full day, choose that timetable (in a scenario, "timetable: full").',
    ])
    const full = scenarioOf({ ...afternoon, timetable: 'full' })
    expect([refused(full), told(full)]).toEqual([[], []])
  })

  test('says that a start is after its close, however the start was given', () => {
    const late = [
      'The start time, 15:55, is after the close. Thu 24 Dec 2026 is a half day, and the securities market closes by 12:10.',
    ]
    expect(told(scenarioOf({ date: '2026-12-24', start: '15:55' }))).toEqual(late)
    expect(told(openingScenario({ date: '2026-12-24', start: '15:55' }, null))).toEqual(late)
    for (const date of ['2015-12-24', '2026-12-24'])
      for (const start of [clock(11, 59), clock(12, 5), clock(12, 10)])
        expect(halfDayStartNotes(date, start)).toEqual(scenarioNotes(simulatedMarket({ date, start })))
    expect(told(simulatedMarket({ date: '2026-12-24', start: clock(12, 5) }))).toEqual([])
    expect(told(simulatedMarket({ date: '2026-12-23', start: clock(20, 0) }))).toEqual([])
  })
})

describe('a part day', () => {
  test.each([
    ['2013-05-22', HARBOUR, '13:00 continuous, 16:00 closed'],
    ['2021-06-28', HARBOUR, '13:30 continuous, 16:00 cas-reference'],
    [
      '2019-07-31',
      { ...HARBOUR, cas: true },
      '09:00 pos-input, 09:30 continuous, 12:00 lunch, 13:00 continuous, 13:55 closed',
    ],
    ['2020-08-19', future('HSI'), '13:30 continuous, 16:30 closed, 17:15 after-hours, 03:00 closed'],
    ['2019-07-31', future('HSI'), '09:15 continuous, 12:00 lunch, 13:00 continuous, 13:55 closed'],
  ])('%s keeps its real hours (%#)', (date, instrument, phases) => {
    expect(phasesOf({ date, instruments: [instrument] })).toBe(phases)
  })

  test("can be shortened further by an instructor's weather, but never lengthened", () => {
    expect(phasesOf({ date: '2021-06-28' }, '05:00', '06:00')).toBe('13:30 continuous, 16:00 cas-reference')
    expect(phasesOf({ date: '2021-06-28' }, '10:00', '11:50')).toBe('14:00 continuous, 16:00 cas-reference')
    expect(phasesOf({ date: '2021-06-28' }, '14:00')).toBe('13:30 continuous, 14:15 closed')
    expect(phasesOf({ date: '2019-07-31' }, '13:50')).toMatch(/13:55 closed$/)
    expect(phasesOf({ date: '2019-07-31' }, '10:00')).toMatch(/10:15 closed$/)
  })

  test('is noted, and is overridden by a timetable or weather in the scenario', () => {
    const morning = { date: '2020-08-19', actions: [buy('10:00', 'A')] }
    expect(refused(scenarioOf(morning))).toEqual(['A'])
    expect(told(scenarioOf(morning))[0]).toContain(
      'The morning of Wed 19 Aug 2020 was cancelled because of the weather. Trading starts at 13:30.',
    )
    const storm = { at: '14:00', do: 'weather', signal: 'typhoon-8', state: 'raised' }
    for (const own of [{ timetable: 'full' }, { actions: [...morning.actions, storm] }]) {
      const scenario = scenarioOf({ ...morning, ...own })
      expect([refused(scenario), told(scenario)]).toEqual([[], []])
    }
  })

  test('stays a part day in an exported scenario, but not on another date', () => {
    const exported = fileOf(scenarioText(scenarioOf({ date: '2020-08-19', actions: [buy('10:00', 'A')] }), 'Copy'))
    expect(refused(readScenario(exported))).toEqual(['A'])
    expect(refused(openingScenario({ date: '2020-08-20' }, exported))).toEqual([])
  })
})

test('an order in a night session that the date did not have is named, and can be played', () => {
  const night = { date: '2012-06-01', instruments: [future('HSI')], actions: [buy('18:00', 'A', 'HSI')] }
  expect(refused(scenarioOf(night))).toEqual(['A'])
  expect(told(scenarioOf(night))).toEqual([
    'Order A is refused: HSI closes by 16:15, because Fri 1 Jun 2012 had no after-hours session at that time. To trade until 03:00, add "rules: { fullAfterHours: true }".',
  ])
  expect(refused(scenarioOf({ ...night, rules: { fullAfterHours: true } }))).toEqual([])
})

describe('contract months', () => {
  const contractsOf = ({ instruments }) =>
    instruments.flatMap(({ contract }) =>
      contract ? `${contract.month} ${contract.lastTradingDay} ${contract.spotMonth}` : [],
    )

  test('come from the code or the field, and settle the last trading day and the spot month', () => {
    const instruments = [
      future('HSIZ6'),
      future('FAR', { month: 'next' }),
      future('MHI', { month: '2026-12', lastTradingDay: false }),
      future('HHI'),
    ]
    const scenario = scenarioOf({
      date: '2026-12-30',
      instruments,
      actions: [buy('16:10', 'A', 'HSIZ6'), buy('18:00', 'B', 'FAR')],
    })
    expect(contractsOf(scenario)).toEqual([
      '2026-12 true HSIZ6',
      '2027-01 false HSIZ6',
      '2026-12 false MHI',
      'undefined false HHI',
    ])
    expect(refused(scenario)).toEqual(['A'])
    expect(told(scenario)[0]).toContain('HSIZ6 closes by 16:00, because Wed 30 Dec 2026 is the last trading day')
  })

  test('follow the bundled market to its date', () => {
    const hsiOn = (date) => contractsOf(simulatedMarket({ date }))[0]
    expect(['2019-03-27', '2019-03-28', '2019-03-29'].map(hsiOn)).toEqual([
      '2019-03 false HSI',
      '2019-03 true HSI',
      '2019-04 false HSI',
    ])
  })

  test('that are not listed can still be traded, with a note', () => {
    expect(told(scenarioOf({ date: '2026-12-21', instruments: [future('HSIX6')] }))).toEqual([
      'HSIX6 is for 2026-11, but the months listed on Mon 21 Dec 2026 are 2026-12, 2027-01, 2027-03 and 2027-06. It can still be traded here.',
    ])
  })

  test.each([
    [{ month: 'Dec' }, 'not-a-month'],
    [{ month: 'spot', product: 'LRA' }, 'months-unknown'],
  ])('%j is an error', (fields, cause) => {
    expect(() => scenarioOf({ instruments: [future('A', fields)] })).toThrow(
      expect.objectContaining({ fault: expect.objectContaining({ problem: expect.objectContaining({ cause }) }) }),
    )
  })
})
