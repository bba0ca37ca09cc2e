// @vitest-environment happy-dom
import { act, fireEvent, screen } from '@testing-library/react'
import { describe, expect, it, vi } from 'vitest'
import { account } from '../../../src-main/testing/desk'
import { HARBOUR, scenarioOf } from '../../../src-main/testing/market'
import { openWindow } from '../../testing/terminal'

const BUY = { Price: '31.80', Quantity: '2000', Account: 'A1' }

async function withAccounts(panels, ...accounts) {
  const window = await openWindow(panels)
  await window.elsewhere({ do: 'set-accounts', accounts })
  return window
}

/** Files are read outside the fake clock. */
async function untilDialogHas(window, words) {
  await vi.waitFor(
    async () => {
      await window.settle()
      expect(window.question).toContain(words)
    },
    { timeout: 20_000, interval: 5 },
  )
}

async function paste(window, rows) {
  act(() => window.field('Paste rows here', 'accounts').focus())
  await window.user.paste(rows)
}

async function answer(window, values, label) {
  const dialog = screen.getByRole('dialog')
  for (const [name, value] of Object.entries(values))
    fireEvent.change(
      [...dialog.querySelectorAll('input, textarea')].find(
        (each) => (each.getAttribute('aria-label') ?? each.closest('label').textContent) === name,
      ),
      { target: { value } },
    )
  await window.click(window.button(label, dialog))
}

const held = (window) => window.host.ask({ do: 'accounts' }).accounts

describe('the Accounts panel', () => {
  it('imports the good rows, and keeps a bad one until it is corrected', async () => {
    const window = await withAccounts(['accounts'], account('OLD'))
    await paste(window, 'account\tbuying power\nA1\t1000\nA2\tlots')
    await untilDialogHas(window, '1 row cannot be imported yet')
    await window.click(screen.getByLabelText('Replace them all, removing 1'))
    await window.click('Import 1 account')
    expect(held(window).accounts.map(({ id }) => id)).toEqual(['A1'])

    await window.click('Correct Pasted rows…')
    await untilDialogHas(window, 'not "lots"')
    await window.user.clear(screen.getByLabelText('buying power, line 3'))
    await window.keys('2,000{Enter}')
    await untilDialogHas(window, 'Import 1 account')
    await window.click('Import 1 account')
    expect(held(window).accounts.map(({ limits }) => limits.HKD.buyingPower)).toEqual(['1000', '2000'])
    expect(window.text('accounts')).not.toContain('Correct')
  })

  it('points out holdings of an unknown account', async () => {
    const window = await withAccounts(['accounts'], account('A1'))
    await paste(window, 'account\tcode\tqty\na1\t101\t1000\nA9\t101\t1000')
    await untilDialogHas(window, 'There is no account A9.')
  })

  it('adds, edits and removes an account, and never overwrites one by adding', async () => {
    const window = await withAccounts(['accounts'], account('A1'))
    await window.click('Add…')
    await answer(window, { Account: 'a1', 'Buying power HKD': '5,000', Commission: '25 bps' }, 'Save')
    expect(window.question).toContain('a1 is already there')
    await answer(window, { Account: 'A2' }, 'Save')
    await window.click('Edit A2')
    await answer(window, { 'Order limit HKD': '1m' }, 'Save')
    expect(window.question).toContain('"Order limit HKD" must be an amount')
    await answer(window, { 'Order limit HKD': '700' }, 'Save')
    await window.click('Remove A1')
    await window.confirm('Remove')
    expect(held(window).accounts).toMatchObject([
      { id: 'A2', commission: { percent: '0.25' }, limits: { HKD: { buyingPower: '5000', orderLimit: '700' } } },
    ])
  })
})

describe('the ticket', () => {
  it('says nothing of accounts while there are none', async () => {
    const window = await openWindow(['ticket'])
    await window.fill(BUY)
    expect(window.panel('ticket').querySelector('datalist, [list], .allowance, .allowance-warning')).toBeNull()
  })

  it("offers the most that the account and the dealer's limits allow", async () => {
    const window = await withAccounts(['ticket', 'accounts'], account('A1', { buyingPower: '100000' }))
    await window.fill(BUY)
    await window.click('Use 3,000 as the quantity')
    expect(window.field('Quantity').value).toBe('3,000')
    await window.enter({ Quantity: '1000' })
    expect(window.text('accounts')).toContain('100,000.0031,800.0068,200.00')
    expect(window.text('ticket')).toContain('Can buy2,000')
    await window.setLimits({ order: '40,000' })
    expect(window.text('ticket')).toContain('Can buy (your limit)1,000')
  })

  it('warns but sends, and each refusal needs its own override', async () => {
    const window = await withAccounts(
      ['ticket', 'accounts'],
      account('A1', { buyingPower: '50000', orderLimit: '60000' }),
    )
    await window.fill(BUY)
    expect(window.text('ticket')).toContain('Too many')
    await window.enter({})
    expect(window.text('ticket')).toContain('A1 has HK$50,000.00 of buying power left, and this needs HK$63,600.00')
    expect(window.text('accounts')).toContain('Refusals (1)')
    await window.click('Override…')
    await answer(window, {}, 'Override and send')
    expect(window.question).toContain('Give a reason')
    await answer(window, { Reason: 'Funds arrived' }, 'Override and send')
    expect(window.question).toContain('A1 has a limit of HK$60,000 an order')
    expect(window.field('Quantity').value).toBe('2000')
    await window.click('Back')
    await window.click('Override…')
    await answer(window, { Reason: 'Agreed' }, 'Override and send')
    expect(window.orders.filter(({ account }) => account === 'A1')).toMatchObject([{ status: 'open', qty: 2000 }])
    expect(window.field('Quantity').value).toBe('')
    expect(window.text('accounts')).not.toContain('Refusals (')
  })

  it("shows values in the instrument's currency, and never adds two currencies", async () => {
    const offer = { at: '9:31', do: 'new', broker: 7, side: 'sell', type: 'limit', price: 10, qty: 100 }
    const instruments = [{ ...HARBOUR, code: 80101, currency: 'RMB' }, HARBOUR].map((each) => ({
      ...each,
      lot: 100,
      previousClose: 10,
    }))
    const actions = instruments.map(({ code }) => ({ ...offer, id: `S${code}`, code }))
    const window = await openWindow(
      ['ticket', 'trades', 'positions'],
      scenarioOf({ date: '2026-12-21', start: '9:35', instruments, actions }),
    )
    for (const [code, value] of [
      ['00101', 'HK$1,000.00'],
      ['80101', 'RMB 1,000.00'],
    ]) {
      await window.choose(code)
      await window.fill({ Price: '10', Quantity: '100' })
      expect(window.preview('Consideration')).toBe(value)
      await window.enter({})
    }
    expect(window.text('trades')).toContain('RMB 1,000.00')
    expect(
      [...window.panel('positions').querySelectorAll('tr.total td:last-child')].map((cell) => cell.textContent),
    ).toEqual(['0.00', 'RMB 0.00'])
  })
})

describe('the stop', () => {
  const PANELS = ['ticket', 'accounts', 'stop', 'session']
  const ORDER = { code: '00101', side: 'buy', type: 'at-auction-limit', price: 31_800, qty: 1000 }

  it('says what it will cancel, and closes the ticket until dealing resumes', async () => {
    const window = await openWindow(PANELS)
    await window.elsewhere({ do: 'new', order: ORDER })
    const open = window.orders.filter(({ status }) => status === 'open').length
    await window.click('Stop dealing…')
    expect(window.question).toContain(`${open} orders will be cancelled now.`)
    await answer(window, { Reason: 'Bad prices' }, 'Stop dealing')
    await window.fill({ Price: '31.80', Quantity: '1000' })
    expect(window.text('stop')).toContain('Bad prices')
    expect(window.send.disabled).toBe(true)
    expect(window.panel('session').querySelector('.allowed li').className).toBe('no')
    await window.click('Resume dealing…')
    expect(window.question).toContain('plans go on')
    await answer(window, { Reason: 'Fixed' }, 'Resume dealing')
    expect([window.text('stop'), window.send.disabled]).toEqual(['', false])
  })

  it('says what the phase does not let be cancelled', async () => {
    const window = await openWindow(PANELS)
    await window.nextPhase()
    await window.click('Stop dealing…')
    expect(window.question).toContain('There is no order to cancel now.1 order cannot be cancelled in this phase')
  })
})
