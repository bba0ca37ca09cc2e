import { createElement } from 'react'
import { expect, test } from 'vitest'
import { cellText, filterOf, pastedRows } from './cell-text'

test("a cell's text is what it shows, without its buttons", () => {
  const cell = createElement(
    'span',
    null,
    createElement('b', null, 'Short sell'),
    ' ',
    500,
    null,
    createElement('button', { type: 'button' }, 'Cancel'),
  )
  expect(cellText({ cell: () => cell }, {})).toBe('Short sell 500')
  expect(cellText({ cell: () => cell, text: () => 'given' }, {})).toBe('given')
})

test.each([
  ['harb', ['00101 Harbour']],
  ['5000', ['5,000']],
  ['＞＝５ｋ', ['5,000', '1.2M', '09:14:59']],
  ['= 32', ['32.00']],
  ['< 0', ['−1.50%']],
  ['= 9:14:59', ['09:14:59']],
])('the filter %s', (typed, kept) => {
  expect(['00101 Harbour', '5,000', '1.2M', '32.00', '−1.50%', '09:14:59'].filter(filterOf(typed))).toEqual(kept)
})

test("copied rows keep users' text as text", () => {
  expect(pastedRows([['=SUM(A1)', '-1.5%', 'a\tb\nc', '"open']])).toBe("'=SUM(A1)\t-1.5%\ta b c\t'\"open")
})
