import { expect, test } from 'vitest'
import { clientOrder, deskDay, TestDesk } from '../../testing/desk'
import { HARBOUR } from '../../testing/market'

test("a plan's window moves on by the clock alone where there is no closing auction", () => {
  const desk = new TestDesk(deskDay([], { date: '2015-06-10', pin: {} })).until('15:00')
  desk.ask(clientOrder({ plan: 'day', price: 9900 }))
  expect(desk.until('15:58:59').parent().window.session).toBe('day')
  expect(desk.until('15:59:01').parent().window.session).toBe('close')
})

test('a desk with orders in hundreds of stocks gets every new phase at once, and queue places soon after', () => {
  const codes = Array.from({ length: 300 }, (_, index) => String(index + 1).padStart(5, '0'))
  const desk = new TestDesk(deskDay([], { instruments: codes.map((code) => ({ ...HARBOUR, code })) })).until('9:05')
  desk.ask({ do: 'watch', codes: ['00001'] })
  desk.ask({
    do: 'batch',
    requests: codes.map((code) => clientOrder({ reference: code, code, plan: 'open', price: 10_000 })),
  })
  desk.wait(40)
  desk
    .seat()
    .ask({ do: 'new', order: { code: '00300', side: 'sell', type: 'at-auction-limit', price: 10_000, qty: 1000 } })
  for (let frame = 0; frame < 5; frame++) desk.wait(40)
  expect(desk.children('00300')[0].outlook.auction.wouldFill).toBe(1000)
  const phases = [...desk.until('9:15:01').client.quotes.values()].map(({ phase }) => phase)
  expect([...new Set(phases)]).toEqual(['pos-no-cancel'])
})
