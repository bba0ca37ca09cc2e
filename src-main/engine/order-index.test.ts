import { expect, test } from 'vitest'
import { OrderIndex } from './order-index'

test('it finds every order as it grows, and no other, even among ids with one hash', () => {
  const ids = ['Aa', 'BB', '', '港', ...Array.from({ length: 5000 }, (_, serial) => `T${serial}`)]
  const index = new OrderIndex()
  const foundTooSoon = ids.filter((id) => {
    const found = index.has(id)
    index.add({ id })
    return found
  })
  expect([foundTooSoon, index.size, index.get('T5000')]).toEqual([[], ids.length, undefined])
  expect(ids.map((id) => index.get(id).id)).toEqual(ids)
  expect(Array.from(index.values(), ({ id }) => id)).toEqual(ids)
})
