// @vitest-environment happy-dom
import { describe, expect, test } from 'vitest'
import { EXAMPLE, openWindow, scenarioIn } from '../../testing/terminal'

const TICKET = ['ticket', 'orders']

describe('the preview', () => {
  test('shows what an auction order would do, and then it does', async () => {
    const desk = await openWindow(TICKET)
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
})
