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
