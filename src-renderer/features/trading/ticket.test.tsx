// @vitest-environment happy-dom
import { describe, expect, test } from 'vitest'
import { EVENTFUL, EXAMPLE, FUTURES, openWindow, scenarioIn } from '../../testing/terminal'

const TICKET = ['ticket', 'orders']

const inFutures = (start = '9:50') => openWindow(TICKET, scenarioIn(FUTURES, start))
const statuses = (desk) => desk.orders.map(({ id, status }) => `${id} ${status}`)

describe('the preview', () => {
  test('shows what an auction order would do, and then it does', async () => {
    const desk = await openWindow([...TICKET, 'quote'])
    expect(desk.row('M').textContent).toContain('1,000 would fill now; 9,000 would carry into continuous trading.')
    await desk.nextPhase()
    await desk.fill({ Price: '32', Quantity: '5k' })
    const expected = {
      'You would fill': '5,000 at 32.00',
      'Queue position': '4th, 11,000 ahead',
      IEP: '32.00',
      IEV: '11,000 → 16,000',
      'Fills in full at': '32.00',
      Consideration: 'HK$160,000.00',
      Charges: 'HK$176.02',
    }
    expect(Object.fromEntries(Object.keys(expected).map((label) => [label, desk.preview(label)]))).toEqual(expected)
    await desk.enter({})
    expect(desk.row('T1').textContent).toContain('Queued, 4th')
    expect(desk.text('quote')).toContain('IEV16,000')
  })

  test('lists the levels swept in continuous trading', async () => {
    const desk = await openWindow(TICKET, scenarioIn(EXAMPLE, '9:31'))
    expect(desk.row('M').textContent).toContain('First in line; if unfilled, it goes on to the closing auction.')
    await desk.fill({ 'Enhanced limit': true, Price: '32.10', Quantity: '20 lots' })
    expect(desk.preview('You would fill')).toBe('15,000 at 32.005,000 at 32.10')
    await desk.fill({ Price: '32.05' })
    expect(desk.preview('The rest queues')).toBe('1st, 0 ahead')
    expect(desk.preview('Fills in full at')).toBe('32.10')
  })
})

describe('safeguards', () => {
  test('neither a double tap nor typing ahead answers a question', async () => {
    const desk = await openWindow(TICKET)
    await desk.fill({ Price: '30', Quantity: '1000' })
    await desk.keys('{Enter}{Enter}')
    expect(desk.question).toContain('40 spreads from the nominal price of 32.00.')
    await desk.settle(400)
    expect(desk.button('Send').getAttribute('aria-disabled')).toBe('false')
    await desk.keys('{F6}202{Enter}')
    expect(desk.question).toBeNull()
    expect(desk.orders).toHaveLength(1)
  })

  test('nothing is rounded unasked', async () => {
    const desk = await openWindow(TICKET)
    await desk.fill({ Price: '31。87', Quantity: '２５００' })
    expect(desk.send.disabled).toBe(true)
    expect(desk.text('ticket')).toContain('Use 2,000')
    await desk.click('Use 3,000')
    expect(desk.text('ticket')).toContain('Use 31.90')
    await desk.click('Use 31.85')
    expect(desk.send.textContent).toBe('Buy 3,000 at 31.85')
  })

  test('crossing an own order, a change of phase and an order that cannot be taken back are confirmed', async () => {
    const desk = await openWindow(TICKET)
    await desk.fill({ Price: '32', Quantity: '1000' })
    await desk.click(desk.send)
    expect(desk.question).toContain('It could trade with your own order M.')
    await desk.nextPhase()
    expect(desk.question).toBeNull()
    await desk.click(desk.send)
    expect(desk.question).toContain('The no-cancellation period has begun since you filled this in.')
    expect(desk.question).toContain('No amending or cancelling until 09:30.')
    await desk.confirm('Back')
    expect(desk.orders).toHaveLength(1)
    await desk.fill({ Price: '32.50' })
    expect(desk.text('ticket')).toContain('above the stage 2 upper limit')
  })

  test("the dealer's own limits stop an order and a manual trade", async () => {
    const desk = await openWindow([...TICKET, 'manual'])
    await desk.setLimits({ order: '100k', position: '350,000' })
    await desk.fill({ Price: '31.80', Quantity: '4000' })
    expect(desk.text('ticket')).toMatch(/HK\$127,200\.00.* over your limit of HK\$100,000 an order/)
    await desk.fill({ Sell: true, Price: '32', Quantity: '1000' })
    expect(desk.text('ticket')).toContain('position could reach HK$352,000.00')
    expect(desk.send.disabled).toBe(true)
    await desk.fill({ Account: 'C2' })
    expect(desk.send.disabled).toBe(false)

    await desk.enter({ Price: '32.10', Quantity: '3000' })
    await desk.setLimits({ order: '100k', position: '100k' })
    await desk.fill({ Account: 'c2', Quantity: '1000' })
    expect(desk.text('ticket')).toContain('position could reach HK$128,400.00')

    await desk.nextPhase()
    await desk.fill({ Broker: '6451', Price: '32', Quantity: '10k' }, 'manual')
    expect(desk.text('manual')).toMatch(/HK\$320,000\.00.* over your limit/)
  })

  test('a price typed into the quantity of an order without a price is questioned', async () => {
    const desk = await inFutures('9:24')
    await desk.fill({ 'At-auction': true })
    await desk.keys('{F2}20010{Enter}')
    expect(desk.question).toContain('The quantity, 20,010, looks like a price.')
  })

  test('a code that chooses nothing sends nothing', async () => {
    const desk = await openWindow(TICKET)
    await desk.fill({ Code: '9999', Price: '32', Quantity: '1000' })
    expect(desk.send.disabled).toBe(true)
    await desk.fill({ Code: '202.HK' })
    await desk.keys('{Enter}１９。９８{Tab}500{Enter}')
    expect(desk.text('ticket')).toContain('T1 accepted: 00202, buy 500 at 19.98.')
  })

  test('an order type that is not simulated says so', async () => {
    const desk = await inFutures()
    await desk.fill({ Combination: true, Quantity: '1' })
    expect(desk.text('ticket')).toContain('Uncross does not simulate combination orders.')
  })

  test('a future cannot be sold short', async () => {
    const desk = await inFutures()
    await desk.fill({ Price: '20010', Quantity: '1' })
    await desk.keys('{Shift>}{F3}{/Shift}{Enter}')
    expect(desk.text('ticket')).toContain('A future is not sold short. Choose Sell.')
    expect(desk.orders).toEqual([])
  })

  test('the question about a held order says that it is held', async () => {
    const desk = await openWindow(TICKET)
    await desk.fill({ Limit: true, Price: '30', Quantity: '1000' })
    await desk.click(desk.send)
    expect(desk.question).toContain('Hold this order?')
    await desk.confirm('Hold')
    expect(statuses(desk)).toContain('T1 held')
  })
})

describe('an amendment', () => {
  test('reprices an auction order that has become a limit order', async () => {
    const desk = await inFutures('9:24')
    await desk.enter({ Sell: true, 'At-auction': true, Quantity: '10' })
    await desk.nextPhase(3)
    await desk.keys('{F4}')
    expect(desk.text('ticket')).toContain('Amending T1: sell HSIZ, limit. 7 of 10 filled.')
    await desk.keys('20005{Enter}')
    expect(desk.orders).toMatchObject([{ price: 20_005_000, qty: 10 }])
  })

  test('gets the questions of a new order, and names the order', async () => {
    const desk = await openWindow(TICKET)
    await desk.elsewhere({
      do: 'new',
      order: { code: '00101', side: 'buy', type: 'at-auction-limit', price: 30_500, qty: 1000 },
    })
    await desk.click('Amend M')
    await desk.fill({ Price: '30.50', Quantity: '100k' })
    await desk.click(desk.send)
    for (const line of [
      'Amend sell order M?',
      'spreads from the nominal price',
      'The quantity rises from 10,000 to 100,000.',
      'It could trade with your own order T1.',
      'It goes to the back of the queue.',
    ])
      expect(desk.question).toContain(line)
    await desk.confirm()
    expect(desk.row('M').textContent).toContain('30.50100,000')
  })

  test('follows the order in the fields that the dealer has not changed', async () => {
    const desk = await openWindow(TICKET)
    await desk.keys('{F4}32.05')
    await desk.elsewhere({ do: 'amend', id: 'M', qty: 4000, price: 32_100 })
    expect(desk.send.textContent).toBe('Amend to 4,000 at 32.05')
  })

  test('never turns into a new order when its order ends', async () => {
    const desk = await openWindow(TICKET)
    await desk.keys('{F4}')
    await desk.elsewhere({ do: 'cancel', id: 'M' })
    await desk.keys('31.95{Tab}5000{Enter}')
    expect(desk.text('ticket')).toContain('M is no longer open, so it cannot be amended.')
    expect(statuses(desk)).toEqual(['M cancelled'])
  })

  test("leaves no price in the next order's ticket", async () => {
    const desk = await openWindow(TICKET)
    await desk.keys('{F4}32.05{Enter}')
    expect(desk.text('ticket')).toContain('Order M amended.')
    expect([desk.field('Price').value, desk.field('Quantity').value]).toEqual(['', ''])
  })
})

describe('from one order to the next', () => {
  test('the button names every option and the account, and the options do not carry over', async () => {
    const desk = await inFutures()
    await desk.fill({ Price: '19995', Quantity: '1', Validity: 'good-till-cancel', Inactive: true, Account: 'Chan' })
    expect(desk.send.textContent).toBe('Inactive: Buy 1 at 19995 Good till cancel · Account: Chan')
    await desk.enter({})
    await desk.fill({ Quantity: '2' })
    expect(desk.send.textContent).toBe('Buy 2 at 19995 Account: Chan')
  })

  test('all-or-nothing does not carry over', async () => {
    const desk = await openWindow(TICKET, scenarioIn(EXAMPLE, '9:31'))
    await desk.fill({ Price: '32', Quantity: '1000', 'All or nothing': true })
    expect(desk.send.textContent).toBe('Buy 1,000 at 32.00 All or nothing')
    await desk.enter({})
    expect(desk.field('All or nothing').checked).toBe(false)
  })

  test('an order that was cancelled at once is not called accepted', async () => {
    const desk = await openWindow([...TICKET, 'messages'], scenarioIn(FUTURES, '9:50'))
    await desk.enter({ Price: '19995', Quantity: '1', Validity: 'immediate-or-cancel' })
    expect(desk.text('ticket')).toMatch(/T1 was cancelled, with 0 of 1 filled\..*immediate-or-cancel/)
    expect(desk.text('ticket')).not.toContain('accepted')
    expect(desk.text('messages')).toContain('immediate-or-cancel order that cannot fill at once')
  })

  test.each(['House', ' house ', '自營'])('the account "%s" is the house account', async (Account) => {
    const desk = await openWindow(TICKET)
    await desk.enter({ Price: '31.80', Quantity: '1000', Account })
    expect(desk.orders.map(({ account }) => account)).toEqual([undefined, undefined])
  })

  test('a new market keeps no message, account or question of the old one', async () => {
    const desk = await openWindow(TICKET)
    await desk.enter({ Price: '31.80', Quantity: '1000', Account: 'Chan' })
    await desk.keys('{Shift>}{F8}{/Shift}')
    await desk.elsewhere({ do: 'restart' })
    expect(desk.question).toBeNull()
    expect(desk.text('ticket')).not.toContain('accepted')
    expect(desk.field('Account').value).toBe('')
  })
})

describe('on a slow host', () => {
  test('an order shows as being sent, and cannot be sent again', async () => {
    const desk = await openWindow(TICKET)
    desk.transport.slow = true
    await desk.fill({ Price: '31.80', Quantity: '1000' })
    await desk.keys('{Enter}{Enter}')
    expect([desk.send.textContent, desk.send.disabled]).toEqual(['Sending…', true])
    expect(desk.text('ticket')).toContain('Waiting for an answer: 00101 · Buy 1,000 at 31.80')
    await desk.nextPhase()
    await desk.keys('{Enter}')
    expect([desk.question, desk.transport.delayed.length]).toEqual([null, 1])
  })

  test('a second order is questioned but not held up, and the answers do not wipe the next', async () => {
    const desk = await openWindow(TICKET)
    desk.transport.slow = true
    await desk.enter({ Price: '31.80', Quantity: '1000' })
    await desk.fill({ Quantity: '2000' })
    await desk.keys('{Enter}')
    expect(desk.question).toContain('An earlier order on this side has not been answered yet.')
    await desk.confirm()
    await desk.click('Amend M')
    expect(desk.transport.delayed).toHaveLength(2)
    await desk.letThrough()
    expect(desk.text('ticket')).toContain('T2 accepted: 00101, buy 2,000 at 31.80.')
    expect(desk.text('ticket')).toContain('Amending M')
    expect(desk.field('Quantity').value).toBe('10,000')
  })

  test('a late refusal names its order, and outlasts the next keystroke', async () => {
    const desk = await openWindow(TICKET)
    desk.transport.slow = true
    await desk.enter({ Price: '31.80', Quantity: '1000' })
    await desk.fill({ Quantity: '2' })
    await desk.nextPhase()
    await desk.letThrough()
    await desk.keys('0')
    expect(desk.text('status')).toContain('00101 · Buy 1,000 at 31.80: ')
  })

  test('an amendment and a cancellation show as pending until the market answers', async () => {
    const desk = await openWindow(TICKET)
    desk.transport.slow = true
    await desk.click('Amend M')
    await desk.enter({ Quantity: '4000' })
    expect(desk.row('M').textContent).toMatch(/10,000.*Amending…/)
    expect(desk.button('Cancel M').disabled).toBe(true)
    await desk.fill({ Quantity: '3000' })
    expect(desk.send.disabled).toBe(true)
    await desk.letThrough()
    expect(desk.row('M').textContent).toMatch(/4,000.*Queued/)

    await desk.click('Cancel M')
    expect(desk.row('M').textContent).toContain('Cancelling…')
    await desk.letThrough()
    expect(desk.row('M').textContent).toContain('Cancelled on request.')
  })

  test('the options of an unanswered order do not reach the next one', async () => {
    const desk = await inFutures()
    desk.transport.slow = true
    await desk.enter({ Price: '19995', Quantity: '1', Validity: 'good-till-cancel', Inactive: true })
    await desk.fill({ Quantity: '2' })
    expect(desk.send.textContent).toBe('Buy 2 at 19995')
  })

  test('a second Next phase does not skip a second phase', async () => {
    const desk = await openWindow(['session'])
    desk.transport.slow = true
    await desk.keys('{Shift>}{F9}{F9}{/Shift}')
    expect([desk.text('status'), desk.transport.delayed.length]).toEqual(['The market has not answered that yet.', 1])
    await desk.letThrough()
  })

  test('F8 straight after Enter does not cancel the order before', async () => {
    const desk = await openWindow(TICKET)
    desk.transport.slow = true
    await desk.fill({ Price: '31.80', Quantity: '1000' })
    await desk.keys('{Enter}{F8}')
    expect(desk.text('status')).toBe('Nothing was done: your latest order has not been answered yet.')
    await desk.letThrough()
    expect(statuses(desk)).toEqual(['M open', 'T1 open'])
  })
})

describe('a manual trade', () => {
  const REPORT = { Broker: '6451', Price: '32', Quantity: '1000' }
  const reporting = () => openWindow(['manual', 'ticket', 'trades'], scenarioIn(EXAMPLE, '9:31'))

  test('is rejected once, or reported, and a suspension stops it', async () => {
    const desk = await openWindow(['manual', 'trades', 'quote', 'session'], scenarioIn(EVENTFUL, '10:01'))
    await desk.choose('00202')
    desk.transport.slow = true
    await desk.click('Reject M')
    await desk.confirm('Reject')
    expect([desk.button('Reject M').disabled, desk.button('Reject M').title]).toEqual([true, 'Rejecting…'])
    await desk.letThrough()
    expect(desk.text('trades')).toContain('Rejected: it no longer counts.')

    desk.transport.slow = false
    await desk.fill({ Broker: '5342', Price: '64', Quantity: '750' })
    expect(desk.send.textContent).toBe('Report: sell 750 at 64.00 Broker: 5342')
    await desk.enter({})
    expect(desk.text('quote')).toContain('Turnover48,000.00')
    await desk.nextPhase()
    expect(desk.panel('session').querySelector('[role=timer]').textContent).toBe('Suspended')
    expect(desk.text('manual')).toContain('Trading in this instrument is suspended.')
  })

  test('says what is wrong with an account', async () => {
    const desk = await reporting()
    await desk.fill({ ...REPORT, Account: 'A'.repeat(33) })
    expect(desk.text('manual')).toContain('An account has up to 32 readable characters.')
    expect(desk.send.disabled).toBe(true)
  })

  test('names its other party, goes once, and shares nothing with the ticket or the next report', async () => {
    const desk = await reporting()
    await desk.fill({ Price: '31.80', Account: 'Chan' }, 'ticket')
    desk.transport.slow = true
    await desk.fill(REPORT)
    await desk.click(desk.send)
    expect(desk.question).toMatch(/Account: House\..*Broker: 6451/)
    await desk.confirm()
    expect([desk.send.textContent, desk.send.disabled]).toEqual(['Sending…', true])
    await desk.letThrough()
    expect(desk.text('manual')).toContain('Trade M1 reported.')
    expect(Object.keys(REPORT).map((label) => desk.field(label).value)).toEqual(['', '', ''])
    await desk.fill({ Buy: true })
    await desk.keys('{Escape}')
    expect(desk.field('Price', 'ticket').value).toBe('31.80')
  })
})

describe('after a reload', () => {
  test('the ticket is as it was typed, and an amendment is still one', async () => {
    const desk = await openWindow(TICKET)
    await desk.fill({ Sell: true, Price: '32.10', Quantity: '2k', Account: 'Chan' })
    await desk.reload()
    expect(desk.send.textContent).toBe('Sell 2,000 at 32.10 Account: Chan')
    await desk.keys('{F4}32.05')
    await desk.reload()
    expect(desk.send.textContent).toBe('Amend to 10,000 at 32.05')
  })

  test('an order that was on its way is not ready to send again', async () => {
    const desk = await openWindow(TICKET)
    desk.transport.slow = true
    await desk.enter({ Price: '31.80', Quantity: '1000' })
    await desk.reload()
    expect(desk.field('Quantity').value).toBe('')
    expect(desk.text('ticket')).toContain('An order was being sent when the window reloaded.')
  })

  test('another market starts with an empty ticket', async () => {
    const desk = await openWindow(TICKET)
    await desk.fill({ Price: '31.80', Quantity: '1000' })
    await desk.reload(scenarioIn(EXAMPLE))
    expect(desk.field('Price').value).toBe('')
  })
})
