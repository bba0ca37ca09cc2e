import { expect, test } from 'vitest'
import { parsePlan } from '../market/order-plan'
import { clientOrders as english } from './en/client-orders'
import { clientOrders as simplified } from './zh-cn/client-orders'
import { clientOrders as traditional } from './zh-hk/client-orders'

test.each([english, traditional, simplified])('the plans that the screen shows can be read back (%#)', ({ plans }) => {
  const { byHand, only, session, rest, joiner } = plans
  const read = (typed) => parsePlan(typed, { qty: 10_000, lot: 100, hasPrice: false })
  expect(read(byHand)).toEqual([])
  for (const [name, typed] of Object.entries(only)) expect(read(typed)).toEqual([{ session: name }])
  expect(read([`3,000 ${session.open}`, `20% ${session.day}`, `${rest} ${session.close}`].join(joiner))).toEqual([
    { session: 'open', qty: 3000 },
    { session: 'day', percent: 20 },
    { session: 'close' },
  ])
})
