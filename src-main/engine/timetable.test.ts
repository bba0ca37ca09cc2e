import { describe, expect, test } from 'vitest'
import { formatMinute, formatSecond } from '#shared/market/time'
import { HARBOUR, marketAt, TestMarket } from '../testing/market'

const LISTED = { instruments: [{ ...HARBOUR, cas: true, vcm: 10 }], pin: { match: '09:21', close: '16:09' } }

/** Weather is written `07:15 typhoon-8 lowered`. */
function dayOf(fields, ...weather: string[]) {
  const market = new TestMarket({ date: '2019-03-01', ...LISTED, ...fields })
  for (const [time, signal, state] of weather.map((report) => report.split(' '))) {
    market.at(time)
    market.send({ do: 'weather', signal, state })
  }
  market.at('23:00')
  const phases = market.events
    .filter(({ event }) => event === 'phase')
    .map(({ at, phase }) => `${formatMinute(at)} ${phase}`)
  const watches = market.listing.hours.watches.map(({ from, to }) => `${formatMinute(from)}-${formatMinute(to)}`)
  return { market, phases, watches }
}

test('the 2016 rehearsal runs on its Saturday, with the closing auction and the volatility control ahead of their dates', () => {
  const { phases, watches, market } = dayOf({
    date: '2016-05-28',
    timetable: 'rehearsal-2016',
    pin: { close: '12:39' },
  })
  expect(phases).toEqual([
    '09:00 pos-input',
    '09:15 pos-pre-matching',
    '09:20 pos-matching',
    '09:28 pos-blocking',
    '09:30 continuous',
    '10:45 lunch',
    '10:55 lunch-cancel',
    '11:00 continuous',
    '12:30 cas-reference',
    '12:31 cas-input',
    '12:36 cas-no-cancel',
    '12:38 cas-random-close',
    '12:39 closed',
  ])
  expect(watches).toEqual(['09:45-10:45', '11:15-12:10'])
  expect(market.listing.terms.vcmPercent).toBe(10)
})

test('a half day closes at noon, and a pin for a full day moves with it', () => {
  const { phases, watches } = dayOf({ date: '2026-12-24' })
  expect(phases.slice(4)).toEqual([
    '09:30 continuous',
    '12:00 cas-reference',
    '12:01 cas-input',
    '12:06 cas-no-cancel',
    '12:08 cas-random-close',
    '12:09 closed',
  ])
  expect(watches).toEqual(['09:45-11:40'])
})

test('in 2011 the afternoon starts at 13:30 and the day closes at 16:00', () => {
  const { phases, market } = dayOf({ date: '2011-06-01' })
  expect(phases.slice(5)).toEqual(['12:00 lunch', '13:00 lunch-cancel', '13:30 continuous', '16:00 closed'])
  expect(market.events.filter(({ event }) => event === 'close').map(({ at }) => formatSecond(at))).toEqual(['16:00:00'])
})

describe('a signal before the open', () => {
  test.each([
    ['07:00', '09:00 pos-input', '09:45-12:00'],
    ['07:00:01', '09:30 continuous', '09:45-12:00'],
    ['08:00', '10:00 continuous', '10:15-12:00'],
    ['08:30', '10:30 continuous', '10:45-12:00'],
    ['09:00', '11:00 continuous', '11:15-12:00'],
    ['09:01', '13:00 continuous', '13:15-15:40'],
    ['11:30', '13:30 continuous', '13:45-15:40'],
    ['12:00', '14:00 continuous', '14:15-15:40'],
    ['12:00:01', undefined, undefined],
  ])('lowered at %s starts the day with %s', (lowered, firstPhase, firstWatch) => {
    for (const signal of ['typhoon-8', 'black-rain']) {
      const { phases, watches } = dayOf({}, `05:00 ${signal} raised`, `${lowered} ${signal} lowered`)
      expect([phases[0], watches[0]]).toEqual([firstPhase, firstWatch])
    }
  })

  test('waits for the later of two signals, and waits again if one is raised before the late start', () => {
    const both = [
      '05:00 typhoon-8 raised',
      '06:00 black-rain raised',
      '06:30 typhoon-8 lowered',
      '07:45 black-rain lowered',
    ]
    expect(dayOf({}, ...both).phases[0]).toBe('10:00 continuous')
    expect(dayOf({}, ...both, '09:59 black-rain raised', '10:30 black-rain lowered').phases[0]).toBe('13:00 continuous')
  })

  test('cancels a half day if the morning is cancelled, and gives no closing price', () => {
    const { phases, market } = dayOf({ date: '2024-02-09' }, '05:00 black-rain raised', '09:30 black-rain lowered')
    expect([phases, market.listing.close]).toEqual([[], null])
  })
})

describe('signal 8 during the day', () => {
  test.each([
    ['09:10', ['09:28 pos-blocking', '09:30 closed']],
    ['10:20', ['09:30 continuous', '10:35 closed']],
    ['11:55', ['09:30 continuous', '12:00 closed']],
    ['12:00', ['12:00 lunch', '12:00 closed']],
    ['12:40', ['12:30 lunch-cancel', '12:40 closed']],
    ['15:44', ['13:00 continuous', '15:59 closed']],
    ['15:45', ['16:08 cas-random-close', '16:09 closed']],
  ])('at %s ends it with %j', (raised, ending) => {
    const { phases, market } = dayOf({}, `${raised} typhoon-8 raised`)
    expect(phases.slice(-2)).toEqual(ending)
    expect(market.listing.close).toBe(10_000)
  })

  test('keeps the volatility control on until the end', () => {
    expect(dayOf({}, '15:42 typhoon-8 raised').watches).toEqual(['09:45-12:00', '13:15-15:57'])
  })

  test("at lunch closes on the morning's last minute, which was not published before", () => {
    const market = marketAt('11:59:20', { date: '2019-03-01' })
    market.send('A buy 100 LO 10.10')
    expect(market.at('12:45')).toEqual(['lunch', 'lunch-cancel'])
    market.send({ do: 'cancel', id: 'A' }, { do: 'weather', signal: 'typhoon-8', state: 'raised' })
    expect(market.listing.close).toBe(10_100)
  })
})

test('black rain after the start, and any weather since 2024-09-23, changes nothing', () => {
  expect(dayOf({}, '09:05 black-rain raised').phases).toEqual(dayOf({}).phases)
  expect(dayOf({ date: '2024-09-23' }, '05:00 typhoon-8 raised').phases).toEqual(dayOf({ date: '2024-09-23' }).phases)
  expect(dayOf({ date: '2024-09-20' }, '05:00 typhoon-8 raised').phases).toEqual([])
})
