import { expect, test } from 'vitest'
import { scenarioOf } from './described-market'

const TENCENT = new Map([['00700', { class: 'equity', lot: '100', previousClose: '500' }]])
const described = (date, codes = ['00700']) =>
  scenarioOf({ date, dealer: '', match: '', close: '', instruments: TENCENT }, codes)

test.each([
  ['2015-03-04', undefined],
  ['2018-03-05', true],
  ['2026-03-04', undefined],
])('on %s the closing auction flag is %s', (date, cas) => {
  expect(JSON.parse(described(date)).instruments[0].cas).toBe(cas)
})

test('a closed day is refused', () => {
  expect(described('2023-12-25')).toMatchObject({ unfinished: false, message: expect.stringContaining('2023-12-27') })
})

test('all blank fields are named in one message', () => {
  expect(described('', ['00700', '00005', 'HSIH6']).message).toBe(
    'Still needed: Trading date. Also needed: Board lot of 00005. Also needed: Prev close of 00005 and HSIH6.',
  )
})
