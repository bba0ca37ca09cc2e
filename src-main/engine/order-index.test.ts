import { expect, test } from 'vitest'
import { Order } from './order'
import { OrderIndex } from './order-index'
import { ORDERS_PER_PAGE } from './order-page'

const orderOf = (id, serial, terms = {}) =>
  new Order({ do: 'new', id, code: '5', side: 'buy', type: 'limit', price: 10_000, qty: 400, ...terms }, 1000, serial)

test('it finds every order as it grows, and no other, even among ids with one hash', () => {
  const ids = ['O01', 'O1', '', '港', ...Array.from({ length: 5000 }, (_, serial) => `T${serial}`)]
  const index = new OrderIndex()
  expect(ids.filter((id, serial) => index.has(id) || !index.add(orderOf(id, serial)))).toEqual([])
  expect([index.add(orderOf('O1', ids.length)), index.size, index.get('T5000')]).toEqual([false, ids.length, undefined])
  expect(ids.map((id) => index.get(id).id)).toEqual(ids)
  expect(Array.from(index.values(), ({ id }) => id)).toEqual(ids)
})

test('an order that ended long ago reads back as it ended, and a live one stays the same object', () => {
  const fates = [
    {},
    { status: 'filled', filled: 800, qty: 800, price: 10_100, queuedAt: 86_399_999 },
    { status: 'filled', filled: 2 ** 32, qty: 2 ** 32 },
    { status: 'cancelled', filled: 100, price: null, cancellation: { cause: 'requested' } },
    { status: 'rejected', refusal: { cause: 'duplicate-id', id: 'x' } },
  ]
  const orders = Array.from({ length: 6 * ORDERS_PER_PAGE }, (_, serial) =>
    Object.assign(orderOf(`T${serial}`, serial), fates[serial % fates.length]),
  )
  const index = new OrderIndex()
  for (const order of orders) index.add(order)
  expect([...index.values()]).toEqual(orders)
  expect(index.get('T0')).toBe(orders[0])
  expect(index.get('T1')).not.toBe(orders[1])
})
