import { expect, test } from 'vitest'
import { DEFAULT_LAYOUT, storedLayout, storeLayout } from './table-layout'

function storeWith(text) {
  const items = new Map([['uncross.tables', text]])
  return { items, getItem: (key) => items.get(key) ?? null, setItem: (key, value) => items.set(key, value) }
}

test('layouts of format 1 open, and one that cannot be read is backed up', () => {
  const layout = { columnOrder: ['qty', 'code'], columnVisibility: { code: false }, columnSizing: { qty: 80 } }
  expect(storedLayout('orders', storeWith(JSON.stringify({ format: 1, tables: { orders: layout } })))).toEqual(layout)
  const later = storeWith('{"format":2}')
  expect(storedLayout('orders', later)).toEqual(DEFAULT_LAYOUT)
  storeLayout('orders', layout, later)
  expect([later.items.get('uncross.tables.unreadable'), storedLayout('orders', later)]).toEqual([
    '{"format":2}',
    layout,
  ])
})

const TRADES = { columnOrder: ['qty'], columnVisibility: {}, columnSizing: { qty: 80 } }
const WITH_BAD_VALUES = JSON.stringify({
  format: 1,
  tables: {
    orders: { columnOrder: [], columnVisibility: { type: false }, columnSizing: { price: 0, qty: null } },
    trades: TRADES,
    basket: 7,
  },
})

test.each(['uncross.tables', 'uncross.tables.unreadable'])('a bad value in %s loses nothing else', (key) => {
  const store = storeWith(null)
  store.setItem(key, WITH_BAD_VALUES)
  storeLayout('positions', DEFAULT_LAYOUT, store)
  expect(['orders', 'trades', 'basket'].map((table) => storedLayout(table, store))).toEqual([
    { columnOrder: [], columnVisibility: { type: false }, columnSizing: { price: 24 } },
    TRADES,
    DEFAULT_LAYOUT,
  ])
})

test('a column dragged to nothing is stored at the least width', () => {
  const store = storeWith(null)
  storeLayout('orders', { ...DEFAULT_LAYOUT, columnSizing: { price: 0 } }, store)
  expect(JSON.parse(store.getItem('uncross.tables')).tables.orders.columnSizing).toEqual({ price: 24 })
})
