import { Converter } from 'opencc-js'
import { expect, test } from 'vitest'
import { CATALOGUES } from '#shared/text/catalogue'
import { BROKER_LAYOUTS } from './broker-layouts'
import { HEADINGS_BY_RANK } from './heading-words'
import { LogWords } from './log-words'
import * as VALUES from './value-words'

const VOCABULARIES = [
  ...HEADINGS_BY_RANK,
  ...Object.values(VALUES),
  ...BROKER_LAYOUTS.flatMap(({ headings = {}, types = {}, markerHeadings }) => [
    headings,
    types,
    { signs: markerHeadings },
  ]),
]

test('every word is known in simplified characters too', () => {
  const simplified = Converter({ from: 'hk', to: 'cn' })
  const lacking = VOCABULARIES.flatMap(Object.values).flatMap((words) =>
    words.split(' ').filter((word) => !words.split(' ').includes(simplified(word))),
  )
  expect(lacking).toEqual([])
})

test('no word has two meanings', () => {
  const doubled = VOCABULARIES.flatMap((vocabulary) =>
    Object.values(vocabulary)
      .join(' ')
      .split(' ')
      .filter((word, place, all) => all.indexOf(word) !== place),
  )
  expect(doubled).toEqual([])
})

test.each(Object.keys(CATALOGUES))("the statuses of Uncross's own export in %s are understood", (language) => {
  const { open, inactive, filled, cancelled, rejected } = CATALOGUES[language].names.status
  const meanings = [open, inactive, filled, cancelled, rejected].map((word) =>
    new LogWords(null).meaning('status', word),
  )
  expect(meanings).toEqual(['open', 'open', 'filled', 'cancelled', 'rejected'])
})
