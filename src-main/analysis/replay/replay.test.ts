import { expect, test } from 'vitest'
import { Random } from '#shared/market/random'
import { clock, MINUTE } from '#shared/market/time'
import { jsonReport } from '../../apps/cli/json-report'
import { timelineOf } from '../../history/timeline'
import { LiveMarket } from '../../host/market/live-market'
import { firstDivergence } from '../../simulation/divergence'
import { play, playBack } from '../../simulation/play'
import { recordDay } from '../../simulation/simulation'
import { eventfulDay, scenarioIn, screenOf } from '../../testing/days'
import { Replay } from './replay'

const CASES = Object.keys(import.meta.glob('../../apps/cli/cases/*.yaml')).map((path) =>
  path.replace('../..', 'src-main'),
)
const BUY = { code: '00101', side: 'buy', type: 'at-auction-limit', price: 10_000, qty: 300 }

test.each(['2015-06-01', '2020-12-21', '2026-12-21'])(
  'on %s, seeking to any time shows exactly what the live market showed then',
  (date) => {
    let wall = 0
    const live = new LiveMarket({ ...eventfulDay(date, 25), start: clock(8, 40) }, () => wall)
    const random = new Random(1, date)
    const seen = []
    const deal = (request) => live.submit(request, { broker: live.scenario.dealer, user: 'Ada', throttle: null })
    deal({ do: 'hold', order: BUY })
    deal({ do: 'hold', order: { ...BUY, type: 'limit' } })
    while (!live.ended) {
      wall += random.between(1, live.state.now < clock(9, 40) ? 4 * MINUTE : 25 * MINUTE)
      live.catchUp()
      if (live.state.now < clock(16, 0)) deal({ do: 'new', order: { ...BUY, type: 'enhanced-limit' } })
      seen.push(structuredClone(screenOf(live)))
    }
    const replay = new Replay(live.recording, () => 0)
    expect(live.entries.length).toBeGreaterThan(2500)
    for (const screen of [...seen, ...seen].sort(() => random.between(-1, 1))) {
      replay.seekTime(screen.now)
      expect(screenOf(replay)).toEqual(screen)
    }
  },
)

test.each(CASES)('%s played back gives the same state as the original run', (path) => {
  const scenario = scenarioIn(path)
  const day = recordDay(scenario)
  expect(jsonReport(playBack(day))).toEqual(jsonReport(play(scenario)))
  expect(firstDivergence(day)).toBeNull()
})

test('a step back undoes a step forward, and can skip other instruments', () => {
  const replay = new Replay(recordDay(eventfulDay('2020-12-21'), clock(9, 40)), () => 0)
  replay.seekPosition(60)
  const before = structuredClone(screenOf(replay))
  replay.step(1)
  expect(replay.position).toBe(61)
  expect(screenOf(replay)).not.toEqual(before)
  replay.step(-1)
  expect(screenOf(replay)).toEqual(before)
  replay.step(1, '61606')
  expect(replay.state.now).toBe(clock(9, 30))
  replay.step(-1, '61606')
  expect(replay.position).toBe(0)
})

test('the timeline marks refusals and cooling-offs, and leads to them', () => {
  const day = recordDay(eventfulDay('2026-12-21', 60))
  const { marks, from } = timelineOf(day)
  expect(from).toBe(clock(8, 44))
  expect(marks).toContainEqual(expect.objectContaining({ kind: 'refusal', at: clock(9, 1), code: '00101' }))
  const cooling = marks.find(({ kind }) => kind === 'cooling-off')
  const replay = new Replay(day, () => 0)
  replay.seekPosition(cooling.position)
  expect(replay.state.listing(cooling.code).coolingOff).toMatchObject({ start: cooling.at, end: cooling.until })
})
