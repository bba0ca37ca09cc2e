import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { OrdersFirst } from './orders-first'

let shown = []
let updates = null

function receive(book, { order, ...more } = {}) {
  const orders = order ? [{ id: order }] : []
  updates.receive({ hours: {}, quotes: [], histories: [], books: [book], orders, ...more })
}

beforeEach(() => {
  vi.useFakeTimers()
  // A hidden page, which paints nothing.
  vi.stubGlobal('requestAnimationFrame', () => 0)
  shown = []
  updates = new OrdersFirst(
    ({ orders, books }) => shown.push(...orders.map(({ id }) => id), ...books),
    (id) => !shown.includes(id),
  )
})

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

test('a new order is shown at once, and the book updates follow in sequence', () => {
  receive('book 1', { order: 'T1' })
  receive('book 2')
  expect(shown).toEqual(['T1'])
  vi.runAllTimers()
  receive('book 3', { order: 'T1' })
  expect(shown).toEqual(['T1', 'book 1', 'book 2', 'T1', 'book 3'])
})

test('book updates wait for an order in flight, up to a time limit', () => {
  updates.deferMarketData()
  receive('book 1')
  expect(shown).toEqual([])
  vi.advanceTimersByTime(100)
  receive('book 2')
  expect(shown).toEqual(['book 1', 'book 2'])
})

test.each([{ afresh: true }, { hours: { securities: {} } }])('nothing older is shown after %o', (whole) => {
  receive('book 1', { order: 'T1' })
  receive('book 2', { order: 'T2', ...whole })
  vi.runAllTimers()
  expect(shown).toEqual(['T1', 'book 1', 'T2', 'book 2'])
})
