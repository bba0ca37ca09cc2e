import { describe, expect, test } from 'vitest'
import { account, causeOf, clientOrder, deskDay, other, TestDesk } from '../testing/desk'
import { HARBOUR } from '../testing/market'

const BUY = { code: '00101', side: 'buy', type: 'at-auction-limit', price: 10_000, qty: 1000, account: 'A1' }
const order = (change) => ({ do: 'new', order: { ...BUY, ...change } })
const HOLDS = [{ account: 'A1', code: '00101', qty: 1500, borrowed: 500 }]

function deskWith(accounts, { holdings = HOLDS, actions = [], start = '9:01', ...day } = {}) {
  const desk = new TestDesk(deskDay(actions, { start, ...day }))
  expect(desk.ask({ do: 'set-accounts', accounts, holdings }).outcome).toBe('done')
  return desk
}

describe('an account is checked', () => {
  test('on every route, counting every dealer’s working, held and client orders', () => {
    const desk = deskWith([account('A1', { buyingPower: '35000' })])
    const ada = desk.seat()
    const hold = (qty) => ({ do: 'hold', order: { ...BUY, type: 'limit', qty } })
    const parent = (reference, qty) => clientOrder({ reference, qty, price: 10_000, account: 'a1' })
    expect([desk.ask(order()), ada.ask(hold(1000)), ada.ask(parent('K1', 1000))].map(causeOf)).toEqual([
      'done',
      'done',
      'done',
    ])
    const overs = [
      order({ qty: 600 }),
      hold(600),
      parent('K2', 600),
      { do: 'manual-trade', code: '00101', side: 'buy', counterparty: '0007', price: 10_000, qty: 600, account: 'A1' },
    ]
    for (const request of overs)
      expect(desk.ask(request).refusal).toEqual({
        cause: 'credit',
        account: 'A1',
        currency: 'HKD',
        value: '6000.00',
        limit: '5000.00',
        price: 10_000,
        qty: 600,
      })
    const amendments = [
      desk.ask({ do: 'amend', id: 'T1', qty: 1600 }),
      ada.ask({ do: 'amend', id: 'T2', qty: 1600 }),
      ada.ask({ do: 'amend-client-order', reference: 'K1', qty: 1600 }),
    ]
    expect(amendments.map(causeOf)).toEqual(['credit', 'credit', 'credit'])
    expect(desk.ask({ do: 'most-allowed', account: 'A1', code: '00101', price: 10_000 }).most).toEqual({
      buy: 500,
      sell: 1500,
      'short-sell': 500,
    })
    expect(causeOf(desk.ask(order({ qty: 500 })))).toBe('done')
    expect(desk.ask({ do: 'accounts' }).accounts.accounts[0].cashUsed).toEqual({ HKD: '35000.00' })
  })

  test('for the shares that it holds and has borrowed', () => {
    const desk = deskWith([account('A1')])
    const sell = (side, qty) => desk.ask(order({ side, qty }))
    expect([sell('sell', 1000), sell('short-sell', 500)].map(causeOf)).toEqual(['done', 'done'])
    expect(sell('sell', 600).refusal).toEqual({
      cause: 'holdings',
      account: 'A1',
      qty: 600,
      available: 500,
      held: 1500,
      used: 1000,
    })
    expect(sell('short-sell', 100).refusal).toMatchObject({ cause: 'borrow', available: 0, borrowed: 500 })
    desk.ask({ do: 'cancel', id: 'T1' })
    expect(causeOf(sell('sell', 1500))).toBe('done')
  })

  test('with the day’s fills: it can sell what it bought, and spend what it sold for', () => {
    const actions = [other('9:31', 'sell', '10', 1000), other('9:31', 'buy', '9.9', 5000)]
    const desk = deskWith([account('A1', { buyingPower: '10000' })], { holdings: [], actions, start: '9:32' })
    const most = () => desk.ask({ do: 'most-allowed', account: 'A1', code: '00101', price: 9900 }).most
    desk.ask(order({ type: 'limit' }))
    expect(most()).toMatchObject({ buy: 0, sell: 1000 })
    desk.ask(order({ type: 'limit', side: 'sell', price: 9900 }))
    expect(most()).toMatchObject({ buy: 1000, sell: 0 })
  })

  test.each([
    [{ orderLimit: '9999' }, 'account-order-limit'],
    [{ positionLimit: '24999' }, 'account-position-limit'],
    [{ positionLimit: '25000', orderLimit: '10000' }, 'done'],
    [{ restricted: ['00101'] }, 'restricted'],
    [{ id: 'A2' }, 'unknown-account'],
  ])('against %o', (fields, cause) => {
    expect(causeOf(deskWith([account('A1', fields)]).ask(order()))).toBe(cause)
  })

  test('in the currency of the instrument', () => {
    const scenario = deskDay([], {
      start: '9:01',
      instruments: [HARBOUR, { ...HARBOUR, code: 80101 }, { ...HARBOUR, code: 9101 }],
    })
    const currencies = [undefined, 'RMB', 'USD']
    const desk = new TestDesk({
      ...scenario,
      instruments: scenario.instruments.map((each, index) => ({ ...each, currency: currencies[index] })),
    })
    const cash = { buyingPower: '10000', orderLimit: null, positionLimit: null }
    desk.ask({ do: 'set-accounts', accounts: [account('A1', { limits: { HKD: cash, RMB: cash } })] })
    const replies = ['00101', '80101', '80101', '09101'].map((code) => desk.ask(order({ code })))
    expect(replies.map(({ refusal }) => refusal?.currency)).toEqual([undefined, undefined, 'RMB', 'USD'])
  })

  test('only if there are accounts, and the house only if it has one, but the firm’s restricted list always', () => {
    const desk = new TestDesk(deskDay([], { start: '9:01' }))
    const houseSell = () => causeOf(desk.ask(order({ side: 'sell', account: undefined })))
    const changes = [
      {},
      { accounts: [account('A1')] },
      { accounts: [account('House')] },
      { remove: ['A1', 'HOUSE'], restricted: ['00101'] },
    ]
    expect(changes.map((change) => desk.ask({ do: 'set-accounts', ...change }) && houseSell())).toEqual([
      'done',
      'done',
      'holdings',
      'restricted',
    ])
  })

  test('in the next market too', () => {
    const desk = deskWith([account('A1', { buyingPower: '0' })])
    desk.ask({ do: 'restart' })
    expect(causeOf(desk.ask(order()))).toBe('credit')
  })
})

test('a block is checked account by account, and its fills are shared in whole lots', () => {
  const desk = deskWith([account('A1', { buyingPower: '7000' }), account('A2', { buyingPower: '3000' })], {
    actions: [other('9:02', 'sell', '10', 500)],
  })
  const block = (first, second) =>
    clientOrder({
      plan: 'LOO',
      price: 10_000,
      shares: [
        { account: 'A1', qty: first },
        { account: 'A2', qty: second },
      ],
    })
  expect(desk.ask(block(600, 400)).refusal).toMatchObject({ cause: 'credit', account: 'A2' })
  expect(causeOf(desk.ask(block(700, 300)))).toBe('done')
  expect(causeOf(desk.ask(order({ qty: 100 })))).toBe('credit')
  expect(desk.until('9:31').parent()).toMatchObject({ status: 'cancelled', filled: 500, allocated: [400, 100] })
  expect(desk.ask({ do: 'accounts' }).accounts.accounts.map(({ cashUsed }) => cashUsed.HKD)).toEqual([
    '4000.00',
    '1000.00',
  ])
})

describe('a supervisor', () => {
  test('overrides a dealer’s refusal once, one limit at a time, with a recorded reason', () => {
    const desk = deskWith([account('A1', { buyingPower: '100', orderLimit: '100' })])
    const ada = desk.seat()
    const override = (terminal, check) => terminal.ask({ do: 'override', check, reason: 'Cash is on its way' })
    const { check } = ada.ask(order())
    expect(causeOf(override(ada, check))).toBe('not-permitted')
    expect(desk.ask({ do: 'refused-checks' }).checks).toMatchObject([
      { check, user: 'Ada', refusal: { cause: 'credit' } },
    ])
    const second = override(desk, check)
    expect([causeOf(second), causeOf(override(desk, second.check)), causeOf(override(desk, check))]).toEqual([
      'account-order-limit',
      'done',
      'not-overridable',
    ])
    desk.wait(0)
    expect(ada.client.orders.get('T1').status).toBe('open')
    expect(causeOf(ada.ask({ do: 'amend', id: 'T1', qty: 1100 }))).toBe('credit')
    expect(desk.marketHost.live.market.ledger.desk.log).toContainEqual(
      expect.objectContaining({ user: 'host', request: { do: 'override', check, reason: 'Cash is on its way' } }),
    )
  })

  test('cannot override twice an order that the dealer tried twice', () => {
    const desk = deskWith([account('A1', { buyingPower: '0' })])
    const override = ({ check }) => causeOf(desk.ask({ do: 'override', check, reason: 'Agreed' }))
    const tries = [order(), order(), order({ qty: 2000 })].map((request) => desk.ask(request))
    expect(tries.map(override)).toEqual(['not-overridable', 'done', 'done'])
  })

  test('overrides a client order or a held order for the whole of its life, but not a ticket’s old refusal', () => {
    const desk = deskWith([account('A1', { buyingPower: '0' })])
    const override = ({ check }) => causeOf(desk.ask({ do: 'override', check, reason: 'Agreed' }))
    const [plain, parent] = [desk.ask(order()), desk.ask(clientOrder({ account: 'A1' }))]
    expect(override(desk.ask({ do: 'hold', order: { ...BUY, type: 'limit' } }))).toBe('done')
    desk.until('9:10')
    expect([plain, parent].map(override)).toEqual(['not-overridable', 'done'])
    expect([desk.until('16:02').parent().working, desk.client.orders.get('T1').status]).toEqual([1000, 'open'])
  })

  test('lets a plan go on that a later limit has stopped', () => {
    const desk = deskWith([account('A1')])
    desk.ask(clientOrder({ account: 'A1' }))
    desk.ask({ do: 'set-accounts', restricted: ['00101'] })
    const { waiting, check } = desk.until('16:03').parent()
    expect([waiting.cause, desk.ask({ do: 'refused-checks' }).checks.length]).toEqual(['restricted', 1])
    desk.ask({ do: 'override', check, reason: 'Taken before the restriction' })
    expect(desk.parent()).toMatchObject({ working: 1000, waiting: null })
  })

  test('stops dealing: what can be cancelled is, the rest goes when it can, and nothing new is sent', () => {
    const desk = deskWith([account('A1')], { start: '9:14' })
    const ada = desk.seat()
    for (const request of [
      order(),
      { do: 'hold', order: { ...BUY, type: 'limit' } },
      clientOrder({ plan: 'day', price: 10_000 }),
    ])
      ada.ask(request)
    desk.until('9:16').ask({ do: 'stop-dealing', reason: 'Wrong file' })
    const statuses = () => desk.wait(0) ?? [...ada.client.orders.values()].map(({ status }) => status)
    expect(statuses()).toEqual(['open', 'cancelled'])
    expect(ada.ask(order()).refusal).toEqual({ cause: 'dealing-stopped', by: 'host', reason: 'Wrong file' })
    desk.until('9:40')
    expect([statuses(), ada.client.desk.stop.reason]).toEqual([['cancelled', 'cancelled'], 'Wrong file'])
    desk.ask({ do: 'resume-dealing', reason: 'Checked' })
    expect(statuses()).toEqual(['cancelled', 'cancelled', 'open'])
  })

  test('closes the day only when nothing can still trade', () => {
    const desk = deskWith([account('A1')])
    for (const request of [order(), clientOrder()]) desk.ask(request)
    expect(desk.ask({ do: 'working-orders' }).working.map(({ id, remaining }) => [id, remaining])).toEqual([
      ['K1', 1000],
      ['T1', 1000],
    ])
    expect(desk.ask({ do: 'close-day' }).refusal).toEqual({ cause: 'orders-working', orders: 2 })
    desk.ask({
      do: 'batch',
      requests: [
        { do: 'cancel', id: 'T1' },
        { do: 'cancel-client-order', reference: 'K1' },
      ],
    })
    const requests = [{ do: 'close-day' }, order(), { do: 'reopen-day', reason: 'A late order' }, order()]
    expect(requests.map((request) => causeOf(desk.ask(request)))).toEqual(['done', 'day-closed', 'done', 'done'])
  })
})
