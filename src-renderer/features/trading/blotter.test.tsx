// @vitest-environment happy-dom
import { describe, expect, test } from 'vitest'
import { scenarioOf } from '../../../src-main/testing/market'
import { EXAMPLE, FUTURES, openWindow, scenarioIn } from '../../testing/terminal'

const TICKET = ['ticket', 'orders']
const BUY = { code: '00101', side: 'buy', type: 'at-auction-limit', price: 31_800, qty: 1000 }

const inFutures = (start = '9:50') => openWindow(TICKET, scenarioIn(FUTURES, start))
const statuses = (desk) => desk.orders.map(({ id, status }) => `${id} ${status}`)

describe('the blotter', () => {
  test('F8 during an amendment cancels the order being amended', async () => {
    const desk = await openWindow(TICKET)
    await desk.keys('{F4}')
    await desk.elsewhere({ do: 'new', order: BUY })
    await desk.keys('{F8}')
    expect(statuses(desk)).toEqual(['M cancelled', 'T1 open'])
    expect(desk.text('ticket')).not.toContain('Amending')
  })

  test('choosing another order ends the amendment, and the choice outlasts an order from elsewhere', async () => {
    const desk = await openWindow(TICKET)
    await desk.elsewhere({ do: 'new', order: BUY })
    await desk.keys('{F4}{Alt>}{ArrowDown}{/Alt}')
    expect(desk.text('ticket')).not.toContain('Amending')
    await desk.elsewhere({ do: 'new', order: BUY })
    await desk.keys('{F8}')
    expect(statuses(desk)).toEqual(['M cancelled', 'T1 open', 'T2 open'])
  })

  test('Cancel all covers orders that came after the question, and those still on their way', async () => {
    const desk = await openWindow(TICKET)
    desk.transport.slow = true
    await desk.enter({ Price: '31.80', Quantity: '1000' })
    await desk.click('Amend M')
    await desk.enter({ Quantity: '4000' })
    await desk.keys('{Shift>}{F8}{/Shift}')
    await desk.elsewhere({ do: 'new', order: BUY })
    expect(desk.question).toContain('This cancels 3 orders')
    await desk.confirm('Cancel all')
    desk.transport.slow = false
    await desk.letThrough()
    expect(statuses(desk)).toEqual(['M cancelled', 'T1 cancelled', 'T2 cancelled'])
    expect(desk.text('status')).toBe('3 orders cancelled.')
  })

  test('Cancel all names the orders that stay', async () => {
    const desk = await openWindow(TICKET)
    desk.transport.slow = true
    await desk.keys('{Shift>}{F8}{/Shift}')
    await desk.confirm('Cancel all')
    await desk.nextPhase()
    await desk.letThrough()
    expect(desk.question).toMatch(/0 orders cancelled\..*Still open: M\./)
  })

  test('Activate meets the limits and the questions of a new order', async () => {
    const desk = await inFutures()
    await desk.enter({ Price: '20836', Quantity: '25', Validity: 'good-till-cancel', Inactive: true })
    await desk.setLimits({ order: '2m' })
    expect(desk.button('Activate T1').disabled).toBe(true)
    expect(desk.row('T1').textContent).toContain('over your limit of HK$2,000,000')
    await desk.setLimits({})
    await desk.click('Activate T1')
    expect(desk.question).toContain('836 spreads from the nominal price of 20000.')
    expect(statuses(desk)).toEqual(['T1 inactive'])
    await desk.confirm('Activate')
    expect(desk.row('T1').textContent).toMatch(/Queued.*GTC/)
  })

  test('a held order is changed or withdrawn, and sent at the open', async () => {
    const instruments = [{ code: '61606', class: 'cbbc', lot: 10_000, previousClose: '0.12' }]
    const desk = await openWindow(TICKET, scenarioOf({ start: '9:16', instruments }))
    await desk.enter({ Price: '0.12', Quantity: '10000' })
    await desk.enter({ Price: '0.11', Quantity: '10000' })
    await desk.click('Withdraw T2')
    await desk.click('Amend T1')
    await desk.keys('0.115{Enter}')
    expect(desk.row('T1').textContent).toMatch(/0\.115.*Held.*It goes at 09:30/)
    await desk.nextPhase()
    expect(desk.row('T1').textContent).toContain('Queued')
    expect(desk.row('T2').textContent).toContain('Cancelled')
  })

  test('moving among orders by key leaves the ticket as it was', async () => {
    const desk = await openWindow(TICKET)
    await desk.keys('{F2}31.90{Alt>}{ArrowUp}{/Alt}{Tab}2k{Enter}')
    expect(desk.row('T1').textContent).toContain('31.902,000')
    await desk.keys('{Alt>}{ArrowDown}{/Alt}')
    expect([desk.row('M').getAttribute('aria-current'), desk.field('Quantity').value]).toEqual(['true', ''])
  })

  test('a refusal in the status bar does not outlast its phase', async () => {
    const desk = await openWindow(TICKET, scenarioIn(EXAMPLE, '9:16'))
    await desk.keys('{F8}')
    expect(desk.text('status')).toContain('cannot be cancelled')
    await desk.nextPhase()
    expect(desk.text('status')).toBe('')
  })

  test('the status and the story are copied with their row', async () => {
    const desk = await openWindow(TICKET)
    expect((await desk.copyRows('orders'))[1].slice(-3, -1)).toEqual([
      'Queued, 3rd',
      '1,000 would fill now; 9,000 would carry into continuous trading.',
    ])
  })
})
