import { expect, test } from 'vitest'
import { clock } from '#shared/market/time'
import { dayRulesOf } from '#shared/rules/day-rules'
import { text } from '#shared/text/catalogue'
import { Exchange } from '../engine/exchange'
import { recordDay } from '../simulation/simulation'
import { eventfulDay, scenarioIn } from '../testing/days'
import { FIRST_CHECKSUM, LineEncoder } from './journal/lines'
import { readJournal } from './journal/reader'
import { entryRecords, openingRecords } from './journal/records'
import { Playback } from './playback'
import { Recorder } from './recorder'
import { actionsIn } from './recording'

const CASES = Object.keys(import.meta.glob('../apps/cli/cases/*.yaml')).map((path) => path.replace('..', 'src-main'))

/** All of the state except what only the engine needs for its decisions. */
function stateOf({ listings, manualTrades, weather }) {
  const line = ({ id, price, qty, filled, status, converted, queuedAt, sequence, serial }) =>
    [id, price, qty, filled, status, converted, queuedAt, sequence, serial].join()
  return JSON.stringify([
    [...manualTrades.records],
    weather,
    [...listings.values()].map(({ context, terms, vcm, snapshots, priceWatchers, book, inactive, ...rest }) => [
      rest,
      [book.buy.orders(), book.sell.orders(), [...inactive]].map((orders) => orders.map(line)),
    ]),
  ])
}

test.each([...CASES, '2015-06-01', '2026-12-21'])(
  'playback of %s has the engine’s state after every record',
  (name) => {
    const scenario = CASES.includes(name) ? scenarioIn(name) : eventfulDay(name, 5)
    const day = recordDay(scenario)
    const playback = Playback.atStart(day)
    const exchange = new Exchange(
      dayRulesOf(scenario.day, scenario.instruments),
      (event) => recorder.hear(event),
      (command) => recorder.settle(command),
    )
    const recorder = new Recorder(exchange, (record) => {
      playback.play(record)
      expect(stateOf(playback)).toBe(stateOf(exchange))
    })
    for (const { at, command } of actionsIn(day.entries)) {
      exchange.advanceTo(at)
      exchange.apply(command)
    }
    exchange.advanceTo(day.end)
    expect(playback.position).toBe(day.entries.length)
  },
)

test.each(['00101', '99999', null])('a journal with an unknown kind of event for %s is refused by name', (code) => {
  const encoder = new LineEncoder(FIRST_CHECKSUM)
  const day = recordDay(eventfulDay('2020-12-21'), clock(8, 0))
  for (const record of openingRecords('id', day, { script: [], crowd: null })) encoder.add(record)
  for (const record of entryRecords({ at: clock(9, 0), events: [{ event: 'busted', code }] })) encoder.add(record)
  let message = null
  try {
    readJournal({ name: 'day.uncross', bytes: encoder.take() })
  } catch (error) {
    message = text.fault(error.fault)
  }
  expect(message).toBe(
    'day.uncross:3: This journal has an event of the kind "busted", which this version of Uncross does not know. Update Uncross.',
  )
})
