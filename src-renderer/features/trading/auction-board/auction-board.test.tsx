// @vitest-environment happy-dom
import { act, fireEvent, screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { liveSource } from '#shared/protocol/data-source'
import { clientOrder, deskDay, other } from '../../../../src-main/testing/desk'
import { HARBOUR } from '../../../../src-main/testing/market'
import { useTerminal } from '../../../state/terminal'
import { openWindow } from '../../../testing/terminal'

const CODES = ['00101', '00102', '00103', '00104']

/** In each stock 1,000 match at 32.00, and 5,000 more are offered at 32.10. The last trades in RMB. */
async function openBoard(requests) {
  const actions = CODES.flatMap((code) =>
    [
      ['sell', '32.00', 1000],
      ['buy', '32.00', 1000],
      ['sell', '32.10', 5000],
    ].map(([side, price, qty]) => other('9:00:01', side, price, qty, { code, id: side + price + code })),
  )
  const scenario = deskDay(actions, {
    start: '9:05',
    instruments: CODES.map((code) => ({ ...HARBOUR, code, previousClose: '32.00' })),
  })
  const instruments = scenario.instruments.map((each) => (each.code === '00104' ? { ...each, currency: 'RMB' } : each))
  const terminal = await openWindow(['board'], { ...scenario, instruments })
  const { replies } = await terminal.elsewhere({ do: 'batch', requests })
  expect(replies.filter(({ outcome }) => outcome !== 'done')).toEqual([])
  await catchUp(terminal)
  return terminal
}

async function catchUp(terminal) {
  act(() => terminal.host.wait(100))
  await terminal.settle(300)
}

function buy(code, price, qty = 1000, fields = {}) {
  return { do: 'new', order: { code, side: 'buy', type: 'at-auction-limit', price, qty }, ...fields }
}

function codesOf(terminal) {
  return [...terminal.panel('board').querySelectorAll('tbody td:first-child')].map((cell) =>
    cell.textContent.slice(0, 5),
  )
}

async function askOfAll(terminal, command) {
  await terminal.copyRows('board')
  await terminal.click(command)
}

function open(terminal) {
  return terminal.orders.filter(({ status }) => status === 'open')
}

function parent(reference) {
  return useTerminal.getState().clientOrders.get(reference)
}

test('many alerts at once make one announcement, which is not repeated', async () => {
  const terminal = await openBoard(CODES.map((code) => buy(code, 31_900)))
  expect(terminal.text('status')).toBe('Auction board. Will miss: 4 stocks.')
  const [, first] = await terminal.copyRows('board')
  expect(first.slice(0, 4)).toEqual(['00101', 'Will miss', '32.00', '1K'])
  await terminal.settle(16_000)
  await catchUp(terminal)
  expect(terminal.text('status')).toBe('')
})

test('rows keep their order while the pointer rests on them', async () => {
  const terminal = await openBoard([clientOrder(), clientOrder({ reference: 'K2', code: '00102' })])
  const body = terminal.panel('board').querySelector('tbody')
  fireEvent.pointerMove(body)
  await terminal.elsewhere(buy('00102', 31_900))
  await terminal.settle(10_000)
  expect(codesOf(terminal)).toEqual(['00101', '00102'])
  fireEvent.pointerLeave(body)
  expect(codesOf(terminal)).toEqual(['00102', '00101'])
})

test("one question reprices client orders and plain orders, and a by-hand order stays within the client's limit", async () => {
  const terminal = await openBoard([
    clientOrder({ plan: 'open', price: 31_900 }),
    clientOrder({ reference: 'MOO', plan: 'open', code: '00102', side: 'sell' }),
    clientOrder({ reference: 'LOC', plan: 'close', code: '00102', price: 31_900 }),
    clientOrder({ reference: 'HAND', plan: 'by hand', code: '00103', price: 31_900 }),
    buy('00103', 31_900, 1000, { clientOrder: 'HAND' }),
    buy('00104', 31_900, 2000),
  ])
  await askOfAll(terminal, 'Reprice…')
  fireEvent.change(screen.getByLabelText('New price'), { target: { value: 'iep' } })
  await terminal.settle()
  for (const line of [
    'Buy: 1 order, HK$32,000.00',
    'Buy: 1 order, RMB 64,000.00',
    "This changes the client's own limit on 1 client order",
    'The largest change is 0.3%.',
    'MOO: At market',
    'LOC: Not for this auction.',
    "beyond the client's limit",
  ])
    expect(terminal.question).toContain(line)
  await terminal.confirm('Reprice 2 orders')
  await catchUp(terminal)
  expect([parent('K1').price, parent('K1').plan, parent('LOC').price]).toEqual([32_000, [{ session: 'open' }], 31_900])
  expect(Object.fromEntries(open(terminal).map(({ code, price }) => [code, price]))).toEqual({
    '00101': 32_000,
    '00102': null,
    '00103': 31_900,
    '00104': 32_000,
  })
})

test('orders that are made to fill all fill, with those that the higher IEP would have passed', async () => {
  const terminal = await openBoard([
    clientOrder({ plan: 'open', price: 31_900, qty: 2000 }),
    buy('00101', 32_040),
    buy('00101', 31_800),
    buy('00102', 31_900, 9000),
    clientOrder({ reference: 'LOW', plan: 'open', code: '00103', price: 20_000 }),
  ])
  await askOfAll(terminal, 'Make fill…')
  expect(terminal.question).toContain('No allowed price was found')
  await terminal.confirm('Reprice 4 orders')
  await catchUp(terminal)
  await terminal.nextPhase(3)
  expect(open(terminal).map(({ code, filled }) => [code, filled])).toEqual([['00102', 0]])
  expect([parent('K1').filled, parent('LOW').filled]).toEqual([2000, 1000])
})

test('when cancelling has stopped, the question says what stays in the book', async () => {
  const terminal = await openBoard([
    clientOrder({ plan: '50% open, rest close', qty: 2000, price: 31_900 }),
    buy('00102', 31_900),
  ])
  await askOfAll(terminal, 'Cancel…')
  expect(terminal.question).toContain('Buy: 2 orders, HK$95,700.00')
  await terminal.nextPhase()
  expect(terminal.question).toContain('Buy: 1 order, HK$31,900.00')
  expect(terminal.question).toContain('cannot be cancelled in this phase')
  expect(terminal.question).toContain('Not changed: 1 order')
  await terminal.confirm('Cancel 1 order')
  await catchUp(terminal)
  expect([parent('K1').left, parent('K1').working, open(terminal).length]).toEqual([0, 1000, 2])
})

test('a refusal by the host is reported with its order', async () => {
  const terminal = await openBoard([buy('00101', 31_900), buy('00102', 31_900)])
  const [gone] = terminal.orders
  await askOfAll(terminal, 'Reprice…')
  await terminal.elsewhere({ do: 'cancel', id: gone.id })
  await terminal.confirm('Reprice 2 orders')
  expect(terminal.question).toContain(`1 of 2 requests accepted.${gone.id}: `)
})

test('on a real feed the board says that it cannot tell, and offers no price to fill', async () => {
  const terminal = await openBoard([buy('00101', 31_900)])
  act(() => useTerminal.setState({ source: liveSource(true) }))
  expect(terminal.text('board')).toContain('This feed cannot tell whether an order would fill.')
  expect(['Make fill…', 'Reprice…'].map((name) => terminal.button(name).disabled)).toEqual([true, false])
})
