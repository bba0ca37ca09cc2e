// @vitest-environment happy-dom
import { fireEvent, screen } from '@testing-library/react'
import { describe, expect, test } from 'vitest'
import { scenarioOf } from '../../../src-main/testing/market'
import { EXAMPLE, FUTURES, openWindow, scenarioIn } from '../../testing/terminal'

const TICKET = ['ticket', 'orders']
const BUY = { code: '00101', side: 'buy', type: 'at-auction-limit', price: 31_800, qty: 1000 }

const inFutures = (start = '9:50') => openWindow(TICKET, scenarioIn(FUTURES, start))
const statuses = (terminal) => terminal.orders.map(({ id, status }) => `${id} ${status}`)

describe('the blotter', () => {
  test('F8 during an amendment cancels the order being amended', async () => {
    const terminal = await openWindow(TICKET)
    await terminal.keys('{F4}')
    await terminal.elsewhere({ do: 'new', order: BUY })
    await terminal.keys('{F8}')
    expect(statuses(terminal)).toEqual(['M cancelled', 'T1 open'])
    expect(terminal.text('ticket')).not.toContain('Amending')
  })

  test('choosing another order ends the amendment, and an order from another window does not change the choice', async () => {
    const terminal = await openWindow(TICKET)
    await terminal.elsewhere({ do: 'new', order: BUY })
    await terminal.keys('{F4}{Alt>}{ArrowDown}{/Alt}')
    expect(terminal.text('ticket')).not.toContain('Amending')
    await terminal.elsewhere({ do: 'new', order: BUY })
    await terminal.keys('{F8}')
    expect(statuses(terminal)).toEqual(['M cancelled', 'T1 open', 'T2 open'])
  })

  test('Cancel all includes orders that arrived after the dialog opened, and those still in flight', async () => {
    const terminal = await openWindow(TICKET)
    terminal.transport.slow = true
    await terminal.enter({ Price: '31.80', Quantity: '1000' })
    await terminal.click('Amend M')
    await terminal.enter({ Quantity: '4000' })
    await terminal.keys('{Shift>}{F8}{/Shift}')
    await terminal.elsewhere({ do: 'new', order: BUY })
    expect(terminal.question).toContain('This cancels 3 orders')
    await terminal.confirm('Cancel all')
    terminal.transport.slow = false
    await terminal.letThrough()
    expect(statuses(terminal)).toEqual(['M cancelled', 'T1 cancelled', 'T2 cancelled'])
    expect(terminal.text('status')).toBe('3 orders cancelled.')
  })

  test('Cancel all names the orders that stay', async () => {
    const terminal = await openWindow(TICKET)
    terminal.transport.slow = true
    await terminal.keys('{Shift>}{F8}{/Shift}')
    await terminal.confirm('Cancel all')
    await terminal.nextPhase()
    await terminal.letThrough()
    expect(terminal.question).toMatch(/0 orders cancelled\..*Still open: M\./)
  })

  test('Activate gets the same limits and confirmations as a new order', async () => {
    const terminal = await inFutures()
    await terminal.enter({ Price: '20836', Quantity: '25', Validity: 'good-till-cancel', Inactive: true })
    await terminal.setLimits({ order: '2m' })
    expect(terminal.button('Activate T1').disabled).toBe(true)
    expect(terminal.row('T1').textContent).toContain('over your limit of HK$2,000,000')
    await terminal.setLimits({})
    await terminal.click('Activate T1')
    expect(terminal.question).toContain('836 spreads from the nominal price of 20000.')
    expect(statuses(terminal)).toEqual(['T1 inactive'])
    await terminal.confirm('Activate')
    expect(terminal.row('T1').textContent).toMatch(/Queued.*GTC/)
  })

  test('a held order is changed or withdrawn, and sent at the open', async () => {
    const instruments = [{ code: '61606', class: 'cbbc', lot: 10_000, previousClose: '0.12' }]
    const terminal = await openWindow(TICKET, scenarioOf({ start: '9:16', instruments }))
    await terminal.enter({ Price: '0.12', Quantity: '10000' })
    await terminal.enter({ Price: '0.11', Quantity: '10000' })
    await terminal.click('Withdraw T2')
    await terminal.click('Amend T1')
    await terminal.keys('0.115{Enter}')
    expect(terminal.row('T1').textContent).toMatch(/0\.115.*Held.*It will be sent at 09:30/)
    await terminal.nextPhase()
    expect(terminal.row('T1').textContent).toContain('Queued')
    expect(terminal.row('T2').textContent).toContain('Cancelled')
  })

  test('a held order says at once that a new limit will stop it', async () => {
    const terminal = await openWindow(TICKET)
    await terminal.enter({ Limit: true, Price: '31.90', Quantity: '50k' })
    await terminal.setLimits({ order: '1m' })
    expect(terminal.row('T1').textContent).toMatch(/it will be rejected at 09:30\..*over your limit of HK\$1,000,000/)
    await terminal.setLimits({ order: '2m', position: '2m' })
    expect(terminal.row('T1').textContent).toContain('It will be sent at 09:30.')
  })

  test('the keys ask before they act on an order that a filter hides', async () => {
    const terminal = await openWindow(TICKET)
    await terminal.enter({ Price: '31.80', Quantity: '1000', Account: 'Q2' })
    fireEvent.contextMenu(terminal.row('T1'))
    fireEvent.change(screen.getByRole('textbox', { name: /Filter.*Account/ }), { target: { value: 'Q2' } })
    await terminal.click('Close')
    await terminal.enter({ Quantity: '2000', Account: 'N2' })
    await terminal.keys('{F4}')
    expect(terminal.question).toContain('Amend T2?')
    await terminal.confirm('Back')
    await terminal.keys('{F8}')
    expect(terminal.question).toMatch(/Cancel T2\?.*Buy 2,000 at 31\.80.*Account: N2\./)
    expect(statuses(terminal)).toContain('T2 open')
    await terminal.confirm('Cancel order')
    expect(statuses(terminal)).toEqual(['M open', 'T1 open', 'T2 cancelled'])
  })

  test('F8 asks if Orders is not on screen', async () => {
    const terminal = await openWindow(['ticket'])
    await terminal.keys('{F8}')
    expect([terminal.question, statuses(terminal)]).toEqual([expect.stringContaining('Cancel M?'), ['M open']])
  })

  test('moving among orders by key leaves the ticket as it was', async () => {
    const terminal = await openWindow(TICKET)
    await terminal.keys('{F2}31.90{Alt>}{ArrowUp}{/Alt}{Tab}2k{Enter}')
    expect(terminal.row('T1').textContent).toContain('31.902,000')
    await terminal.keys('{Alt>}{ArrowDown}{/Alt}')
    expect([terminal.row('M').getAttribute('aria-current'), terminal.field('Quantity').value]).toEqual(['true', ''])
  })

  test('a refusal in the status bar is cleared when the phase changes', async () => {
    const terminal = await openWindow(TICKET, scenarioIn(EXAMPLE, '9:16'))
    await terminal.keys('{F8}')
    expect(terminal.text('status')).toContain('cannot be cancelled')
    await terminal.nextPhase()
    expect(terminal.text('status')).toBe('')
  })

  test('the status and the next-step text are copied with their row', async () => {
    const terminal = await openWindow(TICKET)
    expect((await terminal.copyRows('orders'))[1].slice(-3, -1)).toEqual([
      'Queued, 3rd',
      '1,000 would fill now; 9,000 would carry into continuous trading.',
    ])
  })
})
