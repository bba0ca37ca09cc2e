import { expect, test } from 'vitest'
import { targetQty } from './client-order'
import { formatPlan, parsePlan } from './order-plan'

function read(typed: string, hasPrice = false) {
  const plan = parsePlan(typed, { qty: 10_000, lot: 1000, hasPrice })
  return typeof plan === 'string' ? plan : formatPlan(plan)
}

test.each([
  ['', 'by hand'],
  ['Manual', 'by hand'],
  ['MOC', 'close'],
  ['market on open', 'open'],
  ['at the close', 'close'],
  ['Over the day', 'day'],
  ['30% open, rest close', '30% open, rest close'],
  ['30% at the open, the rest at the close.', '30% open, rest close'],
  ['3,000 open; 7,000 close', '3000 open, rest close'],
  ['open 2 lots / day 12.5% / close balance', '2000 open, 12.5% day, rest close'],
  ['half MOO + half MOC', '50% open, rest close'],
  ['open then close', '100% open, rest close'],
  ['開市 30%，其餘收市', '30% open, rest close'],
  ['开盘３０％、收盘７０％', '30% open, rest close'],
  ['open, close', 'unreadable'],
  ['VWAP', 'unreadable'],
  ['not the open', 'unreadable'],
  ['30% close, rest open', 'out-of-order'],
  ['30% open', 'wrong-total'],
  ['30% open, 60% close', 'wrong-total'],
  ['11,000 open, rest close', 'wrong-total'],
  ['LOC', 'needs-price'],
])('%j is read as %s', (typed, expected) => {
  expect(read(typed)).toBe(expected)
})

test('a market-on-close order has no price, and a plan reads back as it is written', () => {
  expect([read('MOC', true), read('LOC', true), read('2000 open, 12.5% day, rest close')]).toEqual([
    'needs-no-price',
    'close',
    '2000 open, 12.5% day, rest close',
  ])
})

test('a leg is rounded down to whole lots, and the last one takes the rest', () => {
  const plan = parsePlan('35% open, 33.3% day, rest close', { qty: 10_000, lot: 1000, hasPrice: false })
  expect(['open', 'day', 'close'].map((session) => targetQty({ plan, qty: 10_000 }, session, 1000))).toEqual([
    3000, 6000, 10_000,
  ])
})
