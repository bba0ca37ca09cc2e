import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { clock, MINUTE } from '#shared/market/time'
import { text } from '#shared/text/catalogue'
import { journalEvidence } from '../../adapters/import/evidence'
import { bundledLesson, bundledLessons } from '../../adapters/scenario/bundled-lessons'
import { readScenario } from '../../adapters/scenario/scenario-file'
import { readUserFile } from '../../platform/user-file'
import { TestHost } from '../../testing/host'
import { orderOf, scenarioOf } from '../../testing/market'
import { scratchFolder } from '../../testing/scratch'
import { debriefOf } from './debrief'

const IDS = bundledLessons().map(({ id }) => id)

function requestOf(command, ids) {
  const { do: verb, id, broker: _, buyer: __, seller, ...rest } = command
  if (verb === 'new') return { do: verb, order: rest }
  return verb === 'manual-trade'
    ? { do: verb, side: 'buy', counterparty: seller, ...rest }
    : { do: verb, id: ids.get(id), ...rest }
}

/** Each of `trainees` sends the actions from their own terminal, and the lesson is played out. */
function playOut(host, trainees, actions) {
  const ids = trainees.map(() => new Map())
  host.ask({ do: 'pause', paused: false })
  for (const { at, command } of actions) {
    host.wait(at - host.now)
    for (const [index, trainee] of trainees.entries()) {
      const { id } = trainee.ask(requestOf(command, ids[index]))
      if (command.do === 'new') ids[index].set(command.id, id)
    }
  }
  host.wait(120 * MINUTE)
}

const scoreOf = (terminal) => terminal.ask({ do: 'debrief' }).debrief.results[0].score

test('there are at least twelve lessons, each complete in three languages', () => {
  expect(IDS.length).toBeGreaterThanOrEqual(12)
  for (const id of IDS) {
    const { lesson, actions } = bundledLesson(id)
    const { title, briefing, instruction, debrief, checks } = lesson
    const said = [
      title,
      briefing,
      instruction,
      debrief,
      ...checks.flatMap(({ says, hint }) => [says, hint]),
      ...actions.map(({ command }) => command.headline),
    ]
    for (const words of said.filter(Boolean)) {
      expect(words.en).not.toMatch(/\p{sc=Han}/u)
      for (const language of ['zh-HK', 'zh-CN']) expect(words[language]).toMatch(/\p{sc=Han}/u)
    }
  }
})

describe.each(IDS)('%s', (id) => {
  test('is passed by one trainee who plays it correctly', () => {
    const scenario = bundledLesson(id)
    const host = new TestHost(scenario)
    playOut(host, [host], scenario.lesson.solution)
    expect(host.ask({ do: 'debrief' }).debrief.results).toMatchObject([{ score: 100, mistakes: [] }])
  })

  test('in a room of 30, is passed by all who play it well and failed by doing nothing', () => {
    const scenario = bundledLesson(id)
    const host = new TestHost(scenario)
    const [idle, ...keen] = Array.from({ length: 30 }, () => host.seat())
    playOut(host, keen, scenario.lesson.solution)
    expect([scoreOf(idle), ...new Set(keen.map(scoreOf))]).toEqual([0, 100])
  })
})

// Checks each debrief's statements about the market and about the lesson's typical mistake.
test.each([
  ['01-first-auction', '9:11', 'X buy 8000 AO', 32_000],
  ['02-at-auction-orders', '9:18', 'X buy 11000 AO', 64_250],
  ['03-tie-breaks', '9:13', 'X sell 1000 ALO 59.90', 59_900],
  ['04-no-cancellation', '9:13', 'X buy 4000 ALO 32.00', 31_900],
  ['05-stage-2-limits', '9:17', 'X buy 2000 ALO 32.08', 32_080],
  ['05-stage-2-limits', '9:17', 'X buy 2000 ALO 33.00', 32_080],
  ['06-listing-day', '9:13', 'X sell 2000 AO', 16_000],
  ['07-no-iep', '9:13', 'X buy 5000 AO', null],
  ['08-short-selling', '9:13', 'X sell 3000 ALO 20.00', 20_100],
  ['09-cooling-off', '9:53', 'X buy 500 ELO 110.10', 110_000],
  ['10-index-rebalance', '16:02', 'X buy 10000 ALO 50.50', 51_500],
  ['12-futures-conversion', '9:08', 'X buy 10 AO', 26_010_000],
])('%s is failed at %s by %s', (id, time, line, last) => {
  const scenario = bundledLesson(id)
  const host = new TestHost(scenario)
  playOut(
    host,
    [host],
    [{ at: clock(...time.split(':').map(Number)), command: orderOf(line, scenario.instruments[0].code) }],
  )
  expect(scoreOf(host)).toBeLessThan(100)
  expect(host.latest('quotes').last).toBe(last)
})

test('the debrief compares fills with the auction, explains each mistake, and is the same from the journal', async () => {
  const journal = join(scratchFolder(), 'day.uncross')
  const host = new TestHost(bundledLesson('09-cooling-off'), { journal })
  const [ada] = [host.seat('dealer', '=Ada'), host.seat('dealer', '陳')]
  expect(ada.ask({ do: 'debrief' }).fault.problem.cause).toBe('lesson-not-over')
  playOut(
    host,
    [ada],
    ['X buy 500 ELO 110.10', 'Y buy 500 LO 110.00'].map((line) => ({ at: clock(9, 53), command: orderOf(line) })),
  )
  expect(ada.ask(requestOf(orderOf('Z buy 100 LO 110.00'))).fault.problem.cause).toBe('lesson-over')

  const { results } = host.ask({ do: 'debrief' }).debrief
  expect(ada.ask({ do: 'debrief' }).debrief.results).toEqual([results[0]])
  expect(results[0]).toMatchObject({
    score: 80,
    fills: [{ side: 'buy', qty: 500, average: 110_000, auction: { name: 'pos', price: 100_000 }, gain: '-5000.00' }],
    mistakes: [{ at: clock(9, 53), order: 'T1', refusal: { cause: 'cooling-off' } }],
  })
  ada.ask({ do: 'replay' })
  ada.ask({ do: 'seek', to: { position: results[0].mistakes[0].position } })
  expect(ada.client.moment).toMatchObject({ command: { id: 'T1' }, event: { event: 'refused' } })

  const { recording, roster } = journalEvidence(readUserFile(journal))
  expect(debriefOf(recording, roster.members).results).toEqual(results)
  const { file } = await host.asking({ do: 'export-results', language: 'en' })
  expect(Buffer.from(file.base64, 'base64').toString().split('\r\n').slice(1, 3)).toEqual([
    "'=Ada,S001,80,500,-5000.00,2,1,1,0",
    '陳,S002,0,0,0.00,1,0,1,1',
  ])
})

test('a fill that is missing because its order was cancelled is shown at the cancellation', () => {
  const scenario = bundledLesson('04-no-cancellation')
  const [entered] = scenario.lesson.solution
  const host = new TestHost(scenario)
  playOut(host, [host], [entered, { at: clock(9, 14, 1), command: { do: 'cancel', id: entered.command.id } }])
  const failed = host.ask({ do: 'debrief' }).debrief.results[0].checks.filter(({ passed }) => !passed)
  expect(failed).toMatchObject([{ expect: 'filled', at: clock(9, 14, 1) }])
})

test('a played morning is saved as a lesson that the same orders pass', () => {
  const host = new TestHost(scenarioOf({ crowd: true, start: '9:05' }))
  expect(host.ask({ do: 'export-lesson', language: 'en' }).fault.problem.cause).toBe('nothing-dealt')
  host.ask(requestOf(orderOf('X buy 300 ALO 10.20')))
  host.ask({ do: 'news', headline: 'Results: "strong"' })
  host.wait(20 * MINUTE)
  const { file } = host.ask({ do: 'export-lesson', language: 'zh-HK' })
  const scenario = readScenario({ name: file.name, bytes: Buffer.from(file.base64, 'base64') })
  const [keen, idle] = [new TestHost(scenario), new TestHost(scenario)]
  playOut(keen, [keen], scenario.lesson.solution)
  playOut(idle, [], [])
  expect([scoreOf(keen), scoreOf(idle)]).toEqual([100, 0])
  expect(keen.latest('quotes')).toEqual(host.latest('quotes'))
})

test("a saved lesson leaves out the trainees' orders, and asks for exact amounts", () => {
  const host = new TestHost(bundledLesson('01-first-auction'))
  const seat = host.seat()
  for (const terminal of [host, host, seat]) terminal.ask(requestOf(orderOf('X buy 2000 ALO 32.00')))
  const { file } = host.ask({ do: 'export-lesson', language: 'en' })
  const { lesson, actions } = readScenario({ name: file.name, bytes: Buffer.from(file.base64, 'base64') })
  expect(lesson.checks).toMatchObject([{ least: 4000, most: 4000 }])
  expect(actions.map(({ command }) => command.broker).filter((broker) => /^\D/.test(broker))).toEqual(['P001'])
})

test.each([
  ['04-no-cancellation', clock(9, 14)],
  ['09-cooling-off', clock(9, 51, 30)],
  ['11-typhoon', clock(13, 40)],
])('in %s, skipping to the next phase stops at the cue', (id, cue) => {
  const host = new TestHost(bundledLesson(id))
  host.ask({ do: 'next-phase', code: '00101' })
  expect(host.client.clock.now).toBe(cue)
  host.ask({ do: 'next-phase', code: '00101' })
  expect(host.client.clock.now).toBeGreaterThan(cue)
})

test('buying after the futures open fails the lesson', () => {
  const scenario = bundledLesson('12-futures-conversion')
  const host = new TestHost(scenario)
  playOut(
    host,
    [host],
    [...scenario.lesson.solution, { at: clock(9, 16), command: orderOf('Y buy 7 LO 26060', 'HSI') }],
  )
  expect(scoreOf(host)).toBe(71)
})

test.each([
  ['a real feed', (host) => host.ask({ do: 'real-feed', on: true })],
  ['the end of the lesson', (host) => playOut(host, [], [])],
])('%s returns a trainee from a replay to the live market', (_, act) => {
  const host = new TestHost(bundledLesson('01-first-auction'))
  const seat = host.seat()
  seat.ask({ do: 'replay' })
  expect(seat.ask({ do: 'seek', to: { position: 1 } }).outcome).toBe('done')
  act(host)
  expect(seat.ask({ do: 'seek', to: { position: 1 } }).outcome).toBe('fault')
})

test.each([
  [/checks:[\s\S]*solution/, 'checks: []\n  solution', 'at least one check'],
  ['ends: "9:22"', 'ends: "9:10"', 'A lesson must end after its start'],
  ['expect: entered', 'expect: enterd', 'Did you mean "entered"?'],
  ['expect: entered', 'expect: entered\n      code: 5', 'The code 00005 must be one of'],
  ['expect: entered', 'expect: entered\n      from: "9:15"', '"from" must be no later'],
  ['at: "9:13"', 'at: "9:05"', 'No trainee could act at this time'],
  ['least: 1000', 'least: 2000', '"least" must be from 0 to 1,000'],
  ['    en: The no-cancellation trap', '    eng: The trap', 'There is no field "eng"'],
])('a lesson with %s as %s is refused with its line', (was, is, message) => {
  const source = readFileSync('assets/lessons/04-no-cancellation.yaml', 'utf8').replace(was, is)
  let said = ''
  try {
    readScenario({ name: 'l', bytes: Buffer.from(source) })
  } catch ({ fault }) {
    said = text.fault(fault)
  }
  expect(said).toMatch(/^l:\d+: /)
  expect(said).toContain(message)
})

test('the lesson in the manual is valid', () => {
  const source = /```yaml\n(.*?)```/s.exec(readFileSync('docs/training.md', 'utf8'))[1]
  const scenario = readScenario({ name: 'manual', bytes: Buffer.from(source) })
  const host = new TestHost(scenario)
  playOut(host, [host], scenario.lesson.solution)
  expect(scoreOf(host)).toBe(100)
})
