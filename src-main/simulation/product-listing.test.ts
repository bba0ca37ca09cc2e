import { expect, test } from 'vitest'
import { scenarioOf } from '../testing/market'
import { scenarioNotes } from './scenario-notes'

const notesOn = (date, code) =>
  scenarioNotes(scenarioOf({ date, instruments: [{ code, class: 'future', previousClose: 100 }] }))

test('a future opens with a note before its product was listed', () => {
  for (const date of ['2012-06-05', '2020-11-20'])
    expect(notesOn(date, 'HTI')).toMatchObject([{ cause: 'product-not-listed', date, listed: '2020-11-23' }])
  expect(notesOn('2020-11-23', 'HTI')).toEqual([])
  expect(notesOn('2012-06-05', 'HSI')).toEqual([])
})
