// @vitest-environment happy-dom
import { describe, expect, test } from 'vitest'
import { EVENTFUL, EXAMPLE, FUTURES, openWindow, scenarioIn } from '../../testing/terminal'

const TICKET = ['ticket', 'orders']

const inFutures = (start = '9:50') => openWindow(TICKET, scenarioIn(FUTURES, start))
const statuses = (terminal) => terminal.orders.map(({ id, status }) => `${id} ${status}`)

describe('the preview', () => {
  test('shows what an auction order would do, and then it does', async () => {
    const terminal = await openWindow([...TICKET, 'quote'])
    expect(terminal.row('M').textContent).toContain('1,000 would fill now; 9,000 would carry into continuous trading.')
    await terminal.nextPhase()
    await terminal.fill({ Price: '32', Quantity: '5k' })
    const expected = {
      'You would fill': '5,000 at 32.00',
      'Queue position': '4th, 11,000 ahead',
      IEP: '32.00',
      IEV: '11,000 → 16,000',
      'Fills in full at': '32.00',
      Consideration: 'HK$160,000.00',
      Charges: 'HK$176.02',
    }
    expect(Object.fromEntries(Object.keys(expected).map((label) => [label, terminal.preview(label)]))).toEqual(expected)
    await terminal.enter({})
    expect(terminal.row('T1').textContent).toContain('Queued, 4th')
    expect(terminal.text('quote')).toContain('IEV16,000')
  })

  test("gives the whole order's value if only a part would fill, and the ticket then says how much did", async () => {
    const terminal = await openWindow(TICKET, scenarioIn(EXAMPLE, '9:31'))
    await terminal.fill({ Price: '32', Quantity: '20k' })
    expect(['Consideration', 'Whole order'].map(terminal.preview)).toEqual(['HK$480,000.00', 'HK$640,000.00'])
    await terminal.enter({})
    expect(terminal.text('ticket')).toContain('15,000 of 20,000 filled.')
  })

  test('lists the levels swept in continuous trading', async () => {
    const terminal = await openWindow(TICKET, scenarioIn(EXAMPLE, '9:31'))
    expect(terminal.row('M').textContent).toContain('First in line; if unfilled, it goes on to the closing auction.')
    await terminal.fill({ 'Enhanced limit': true, Price: '32.10', Quantity: '20 lots' })
    expect(terminal.preview('You would fill')).toBe('15,000 at 32.005,000 at 32.10')
    await terminal.fill({ Price: '32.05' })
    expect(terminal.preview('The rest queues')).toBe('1st, 0 ahead')
    expect(terminal.preview('Fills in full at')).toBe('32.10')
  })
})

describe('safeguards', () => {
  test('neither a double press nor typing ahead confirms a dialog', async () => {
    const terminal = await openWindow(TICKET)
    await terminal.fill({ Price: '30', Quantity: '1000' })
    await terminal.keys('{Enter}{Enter}')
    expect(terminal.question).toContain('40 spreads from the nominal price of 32.00.')
    await terminal.settle(400)
    expect(terminal.button('Send').getAttribute('aria-disabled')).toBe('false')
    await terminal.keys('{F6}202{Enter}')
    expect(terminal.question).toBeNull()
    expect(terminal.orders).toHaveLength(1)
  })

  test('nothing is rounded automatically', async () => {
    const terminal = await openWindow(TICKET)
    await terminal.fill({ Price: '31。87', Quantity: '２５００' })
    expect(terminal.send.disabled).toBe(true)
    expect(terminal.text('ticket')).toContain('Use 2,000')
    await terminal.click('Use 3,000')
    expect(terminal.text('ticket')).toContain('Use 31.90')
    await terminal.click('Use 31.85')
    expect(terminal.send.textContent).toBe('Buy 3,000 at 31.85')
  })

  test('crossing an own order, a change of phase and an order that cannot be taken back are confirmed', async () => {
    const terminal = await openWindow(TICKET)
    await terminal.fill({ Price: '32', Quantity: '1000' })
    await terminal.click(terminal.send)
    expect(terminal.question).toContain('It could trade with your own order M.')
    await terminal.nextPhase()
    expect(terminal.question).toBeNull()
    await terminal.click(terminal.send)
    expect(terminal.question).toContain('The no-cancellation period has begun since you filled this in.')
    expect(terminal.question).toContain('No amending or cancelling until 09:30.')
    await terminal.confirm('Back')
    expect(terminal.orders).toHaveLength(1)
    await terminal.fill({ Price: '32.50' })
    expect(terminal.text('ticket')).toContain('above the stage 2 upper limit')
  })

  test("the dealer's own limits stop an order and a manual trade", async () => {
    const terminal = await openWindow([...TICKET, 'manual'])
    await terminal.setLimits({ order: '100k', position: '350,000' })
    await terminal.fill({ Price: '31.80', Quantity: '4000' })
    expect(terminal.text('ticket')).toMatch(/HK\$127,200\.00.* over your limit of HK\$100,000 an order/)
    await terminal.fill({ Sell: true, Price: '32', Quantity: '1000' })
    expect(terminal.text('ticket')).toContain('position could reach HK$352,000.00')
    expect(terminal.send.disabled).toBe(true)
    await terminal.fill({ Account: 'C2' })
    expect(terminal.send.disabled).toBe(false)

    await terminal.enter({ Price: '32.10', Quantity: '3000' })
    await terminal.setLimits({ order: '100k', position: '100k' })
    await terminal.fill({ Account: 'c2', Quantity: '1000' })
    expect(terminal.text('ticket')).toContain('position could reach HK$128,400.00')

    await terminal.nextPhase()
    await terminal.fill({ Broker: '6451', Price: '32', Quantity: '10k' }, 'manual')
    expect(terminal.text('manual')).toMatch(/HK\$320,000\.00.* over your limit/)
  })

  test('a price typed into the quantity of an order without a price gets a warning', async () => {
    const terminal = await inFutures('9:24')
    await terminal.fill({ 'At-auction': true })
    await terminal.keys('{F2}20010{Enter}')
    expect(terminal.question).toContain('The quantity, 20,010, looks like a price.')
  })

  test('a price typed into the quantity of a futures limit order gets a warning', async () => {
    const terminal = await inFutures()
    await terminal.keys('{F2}19995{Tab}19996{Enter}')
    expect(terminal.question).toContain('The quantity, 19,996, looks like a price.')
  })

  test('a code that matches no instrument sends nothing', async () => {
    const terminal = await openWindow(TICKET)
    await terminal.fill({ Code: '9999', Price: '32', Quantity: '1000' })
    expect(terminal.send.disabled).toBe(true)
    await terminal.fill({ Code: '202.HK' })
    await terminal.keys('{Enter}１９。９８{Tab}500{Enter}')
    expect(terminal.text('ticket')).toContain('T1 accepted: 00202, buy 500 at 19.98.')
  })

  test('an order type that is not simulated says so', async () => {
    const terminal = await inFutures()
    await terminal.fill({ Combination: true, Quantity: '1' })
    expect(terminal.text('ticket')).toContain('Uncross does not simulate combination orders.')
  })

  test('a future cannot be sold short', async () => {
    const terminal = await inFutures()
    await terminal.fill({ Price: '20010', Quantity: '1' })
    await terminal.keys('{Shift>}{F3}{/Shift}{Enter}')
    expect(terminal.text('ticket')).toContain('A future is not sold short. Choose Sell.')
    expect(terminal.orders).toEqual([])
  })

  test('the confirmation of a held order says that it is held', async () => {
    const terminal = await openWindow(TICKET)
    await terminal.fill({ Limit: true, Price: '30', Quantity: '1000' })
    await terminal.click(terminal.send)
    expect(terminal.question).toContain('Hold this order?')
    await terminal.confirm('Hold')
    expect(statuses(terminal)).toContain('T1 held')
  })
})

describe('an Amend key that cannot amend', () => {
  async function afterFill() {
    const terminal = await inFutures()
    await terminal.enter({ Sell: true, Price: '20001', Quantity: '1' })
    await terminal.enter({ Buy: true, Price: '20001', Quantity: '1' })
    return terminal
  }

  test('says why in the ticket, and sends nothing until the dealer starts a new order', async () => {
    const terminal = await afterFill()
    expect(terminal.text('ticket')).toContain('buy 1 at 20001. Filled in full.')
    await terminal.keys('{F4}20002{Enter}{Tab}1{Enter}')
    expect(terminal.text('ticket')).toMatch(/Cannot amend\..*the current order, T2, is no longer open\./)
    expect([terminal.question, terminal.orders.length]).toEqual([null, 2])
    await terminal.keys('{F2}19995{Tab}1{Enter}')
    expect(statuses(terminal)).toContain('T3 open')
  })

  test.each([
    ['there is no order', () => inFutures(), 'You have no order in this instrument.'],
    ['the phase forbids it', () => openWindow(TICKET, scenarioIn(EXAMPLE, '9:16')), 'cannot be amended'],
  ])('blocks the ticket if %s', async (_, open, reason) => {
    const terminal = await open()
    await terminal.keys('{F4}32{Tab}1000')
    expect(terminal.text('ticket')).toContain(reason)
    expect(terminal.send.disabled).toBe(true)
    await terminal.click('New order')
    expect(terminal.text('ticket')).toContain('Enter a price.')
  })

  test('still blocks the ticket after a slow host has answered', async () => {
    const terminal = await openWindow(TICKET)
    terminal.transport.slow = true
    await terminal.fill({ Price: '31.80', Quantity: '1000' })
    await terminal.keys('{Enter}{F4}')
    await terminal.letThrough()
    await terminal.keys('31.85{Tab}1000{Enter}')
    expect([terminal.question, terminal.transport.delayed.length]).toEqual([null, 0])
  })
})

describe('an amendment', () => {
  test('reprices an auction order that has become a limit order', async () => {
    const terminal = await inFutures('9:24')
    await terminal.enter({ Sell: true, 'At-auction': true, Quantity: '10' })
    await terminal.nextPhase(3)
    await terminal.keys('{F4}')
    expect(terminal.text('ticket')).toContain('Amending T1: sell HSIZ, limit. 7 of 10 filled.')
    await terminal.keys('20005{Enter}')
    expect(terminal.orders).toMatchObject([{ price: 20_005_000, qty: 10 }])
  })

  test('gets the same confirmations as a new order, and names the order', async () => {
    const terminal = await openWindow(TICKET)
    await terminal.elsewhere({
      do: 'new',
      order: { code: '00101', side: 'buy', type: 'at-auction-limit', price: 30_500, qty: 1000 },
    })
    await terminal.click('Amend M')
    await terminal.fill({ Price: '30.50', Quantity: '100k' })
    await terminal.click(terminal.send)
    for (const line of [
      'Amend sell order M?',
      'spreads from the nominal price',
      'The quantity rises from 10,000 to 100,000.',
      'It could trade with your own order T1.',
      'It goes to the back of the queue.',
    ])
      expect(terminal.question).toContain(line)
    await terminal.confirm()
    expect(terminal.row('M').textContent).toContain('30.50100,000')
  })

  test('follows the order in the fields that the dealer has not changed', async () => {
    const terminal = await openWindow(TICKET)
    await terminal.keys('{F4}32.05')
    await terminal.elsewhere({ do: 'amend', id: 'M', qty: 4000, price: 32_100 })
    expect(terminal.send.textContent).toBe('Amend to 4,000 at 32.05')
  })

  test('never turns into a new order when its order ends', async () => {
    const terminal = await openWindow(TICKET)
    await terminal.keys('{F4}')
    await terminal.elsewhere({ do: 'cancel', id: 'M' })
    await terminal.keys('31.95{Tab}5000{Enter}')
    expect(terminal.text('ticket')).toContain('M is no longer open, so it cannot be amended.')
    expect(statuses(terminal)).toEqual(['M cancelled'])
  })

  test("leaves no price in the next order's ticket", async () => {
    const terminal = await openWindow(TICKET)
    await terminal.keys('{F4}32.05{Enter}')
    expect(terminal.text('ticket')).toContain('Order M amended.')
    expect([terminal.field('Price').value, terminal.field('Quantity').value]).toEqual(['', ''])
  })
})

describe('from one order to the next', () => {
  test('the button names every option and the account, and the options do not carry over', async () => {
    const terminal = await inFutures()
    await terminal.fill({
      Price: '19995',
      Quantity: '1',
      Validity: 'good-till-cancel',
      Inactive: true,
      Account: 'Chan',
    })
    expect(terminal.send.textContent).toBe('Inactive: Buy 1 at 19995 Good till cancel · Account: Chan')
    await terminal.enter({})
    await terminal.fill({ Quantity: '2' })
    expect(terminal.send.textContent).toBe('Buy 2 at 19995 Account: Chan')
  })

  test('all-or-nothing does not carry over', async () => {
    const terminal = await openWindow(TICKET, scenarioIn(EXAMPLE, '9:31'))
    await terminal.fill({ Price: '32', Quantity: '1000', 'All or nothing': true })
    expect(terminal.send.textContent).toBe('Buy 1,000 at 32.00 All or nothing')
    await terminal.enter({})
    expect(terminal.field('All or nothing').checked).toBe(false)
  })

  test('an order that was cancelled at once is not called accepted', async () => {
    const terminal = await openWindow([...TICKET, 'messages'], scenarioIn(FUTURES, '9:50'))
    await terminal.enter({ Price: '19995', Quantity: '1', Validity: 'immediate-or-cancel' })
    expect(terminal.text('ticket')).toMatch(/T1 was cancelled, with 0 of 1 filled\..*immediate-or-cancel/)
    expect(terminal.text('ticket')).not.toContain('accepted')
    expect(terminal.text('messages')).toContain('immediate-or-cancel order that cannot fill at once')
  })

  test.each(['House', ' house ', '自營'])('the account "%s" is the house account', async (Account) => {
    const terminal = await openWindow(TICKET)
    await terminal.enter({ Price: '31.80', Quantity: '1000', Account })
    expect(terminal.orders.map(({ account }) => account)).toEqual([undefined, undefined])
  })

  test('a new market keeps no message, account or confirmation from the old one', async () => {
    const terminal = await openWindow(TICKET)
    await terminal.enter({ Price: '31.80', Quantity: '1000', Account: 'Chan' })
    await terminal.keys('{Shift>}{F8}{/Shift}')
    await terminal.elsewhere({ do: 'restart' })
    expect(terminal.question).toBeNull()
    expect(terminal.text('ticket')).not.toContain('accepted')
    expect(terminal.field('Account').value).toBe('')
  })
})

describe('on a slow host', () => {
  test('an order shows as being sent, and cannot be sent again', async () => {
    const terminal = await openWindow(TICKET)
    terminal.transport.slow = true
    await terminal.fill({ Price: '31.80', Quantity: '1000' })
    await terminal.keys('{Enter}{Enter}')
    expect([terminal.send.textContent, terminal.send.disabled]).toEqual(['Sending…', true])
    expect(terminal.text('ticket')).toContain('Waiting for an answer: 00101 · Buy 1,000 at 31.80')
    await terminal.nextPhase()
    await terminal.keys('{Enter}')
    expect([terminal.question, terminal.transport.delayed.length]).toEqual([null, 1])
  })

  test('a second order gets a warning but is not blocked, and the replies do not clear the next order', async () => {
    const terminal = await openWindow(TICKET)
    terminal.transport.slow = true
    await terminal.enter({ Price: '31.80', Quantity: '1000' })
    await terminal.fill({ Quantity: '2000' })
    await terminal.keys('{Enter}')
    expect(terminal.question).toContain('An earlier order on this side has not been answered yet.')
    await terminal.confirm()
    await terminal.click('Amend M')
    expect(terminal.transport.delayed).toHaveLength(2)
    await terminal.letThrough()
    expect(terminal.text('ticket')).toContain('T2 accepted: 00101, buy 2,000 at 31.80.')
    expect(terminal.text('ticket')).toContain('Amending M')
    expect(terminal.field('Quantity').value).toBe('10,000')
  })

  test('a late refusal names its order, and stays after the next keystroke', async () => {
    const terminal = await openWindow(TICKET)
    terminal.transport.slow = true
    await terminal.enter({ Price: '31.80', Quantity: '1000' })
    await terminal.fill({ Quantity: '2' })
    await terminal.nextPhase()
    await terminal.letThrough()
    await terminal.keys('0')
    expect(terminal.text('status')).toContain('00101 · Buy 1,000 at 31.80: ')
  })

  test('an amendment and a cancellation show as pending until the market answers', async () => {
    const terminal = await openWindow(TICKET)
    terminal.transport.slow = true
    await terminal.click('Amend M')
    await terminal.enter({ Quantity: '4000' })
    expect(terminal.row('M').textContent).toMatch(/10,000.*Amending…/)
    expect(terminal.button('Cancel M').disabled).toBe(true)
    await terminal.fill({ Quantity: '3000' })
    expect(terminal.send.disabled).toBe(true)
    await terminal.letThrough()
    expect(terminal.row('M').textContent).toMatch(/4,000.*Queued/)

    await terminal.click('Cancel M')
    expect(terminal.row('M').textContent).toContain('Cancelling…')
    await terminal.letThrough()
    expect(terminal.row('M').textContent).toContain('Cancelled on request.')
  })

  test('the options of an unanswered order do not reach the next one', async () => {
    const terminal = await inFutures()
    terminal.transport.slow = true
    await terminal.enter({ Price: '19995', Quantity: '1', Validity: 'good-till-cancel', Inactive: true })
    await terminal.fill({ Quantity: '2' })
    expect(terminal.send.textContent).toBe('Buy 2 at 19995')
  })

  test('a second Next phase does not skip a second phase', async () => {
    const terminal = await openWindow(['session'])
    terminal.transport.slow = true
    await terminal.keys('{Shift>}{F9}{F9}{/Shift}')
    expect([terminal.text('status'), terminal.transport.delayed.length]).toEqual([
      'The market has not answered that yet.',
      1,
    ])
    await terminal.letThrough()
  })

  test('F8 straight after Enter does not cancel the order before', async () => {
    const terminal = await openWindow(TICKET)
    terminal.transport.slow = true
    await terminal.fill({ Price: '31.80', Quantity: '1000' })
    await terminal.keys('{Enter}{F8}')
    expect(terminal.text('status')).toBe('Nothing was done: your latest order has not been answered yet.')
    await terminal.letThrough()
    expect(statuses(terminal)).toEqual(['M open', 'T1 open'])
  })
})

describe('a manual trade', () => {
  const REPORT = { Broker: '6451', Price: '32', Quantity: '1000' }
  const reporting = () => openWindow(['manual', 'ticket', 'trades'], scenarioIn(EXAMPLE, '9:31'))

  test('is rejected once, or reported, and a suspension stops it', async () => {
    const terminal = await openWindow(['manual', 'trades', 'quote', 'session'], scenarioIn(EVENTFUL, '10:01'))
    await terminal.choose('00202')
    terminal.transport.slow = true
    await terminal.click('Reject M')
    await terminal.confirm('Reject')
    expect([terminal.button('Reject M').disabled, terminal.button('Reject M').title]).toEqual([true, 'Rejecting…'])
    await terminal.letThrough()
    expect(terminal.text('trades')).toContain('Rejected: it no longer counts.')

    terminal.transport.slow = false
    await terminal.fill({ Broker: '5342', Price: '64', Quantity: '750' })
    expect(terminal.send.textContent).toBe('Report: sell 750 at 64.00 Broker: 5342')
    await terminal.enter({})
    expect(terminal.text('quote')).toContain('Turnover48,000.00')
    await terminal.nextPhase()
    expect(terminal.panel('session').querySelector('[role=timer]').textContent).toBe('Suspended')
    expect(terminal.text('manual')).toContain('Trading in this instrument is suspended.')
  })

  test('says what is wrong with an account', async () => {
    const terminal = await reporting()
    await terminal.fill({ ...REPORT, Account: 'A'.repeat(33) })
    expect(terminal.text('manual')).toContain('An account has up to 32 readable characters.')
    expect(terminal.send.disabled).toBe(true)
  })

  test('names its counterparty, is sent once, and shares nothing with the ticket or the next report', async () => {
    const terminal = await reporting()
    await terminal.fill({ Price: '31.80', Account: 'Chan' }, 'ticket')
    terminal.transport.slow = true
    await terminal.fill(REPORT)
    await terminal.click(terminal.send)
    expect(terminal.question).toMatch(/Account: House\..*Broker: 6451/)
    await terminal.confirm()
    expect([terminal.send.textContent, terminal.send.disabled]).toEqual(['Sending…', true])
    await terminal.letThrough()
    expect(terminal.text('manual')).toContain('Trade M1 reported.')
    expect(Object.keys(REPORT).map((label) => terminal.field(label).value)).toEqual(['', '', ''])
    await terminal.fill({ Buy: true })
    await terminal.keys('{Escape}')
    expect(terminal.field('Price', 'ticket').value).toBe('31.80')
  })
})

describe('after a reload', () => {
  test('the ticket is as it was typed, and an amendment is still an amendment', async () => {
    const terminal = await openWindow(TICKET)
    await terminal.fill({ Sell: true, Price: '32.10', Quantity: '2k', Account: 'Chan' })
    await terminal.reload()
    expect(terminal.send.textContent).toBe('Sell 2,000 at 32.10 Account: Chan')
    await terminal.keys('{F4}32.05')
    await terminal.reload()
    expect(terminal.send.textContent).toBe('Amend to 10,000 at 32.05')
  })

  test('an order that was on its way is not ready to send again', async () => {
    const terminal = await openWindow(TICKET)
    terminal.transport.slow = true
    await terminal.enter({ Price: '31.80', Quantity: '1000' })
    await terminal.reload()
    expect(terminal.field('Quantity').value).toBe('')
    expect(terminal.text('ticket')).toContain('An order was being sent when the window reloaded.')
  })

  test('another market starts with an empty ticket', async () => {
    const terminal = await openWindow(TICKET)
    await terminal.fill({ Price: '31.80', Quantity: '1000' })
    await terminal.reload(scenarioIn(EXAMPLE))
    expect(terminal.field('Price').value).toBe('')
  })
})
