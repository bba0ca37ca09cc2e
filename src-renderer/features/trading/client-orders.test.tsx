// @vitest-environment happy-dom

import { act, fireEvent, screen, within } from '@testing-library/react'
import { describe, expect, test, vi } from 'vitest'
import { account, clientOrder, deskDay, other } from '../../../src-main/testing/desk'
import { useTerminal } from '../../state/terminal'
import { openWindow } from '../../testing/terminal'
import { cancelAll } from './blotter/cancel-all'

// It imports the connection, so it must load after the test window has replaced the transport.
const { useDrafts } = await import('../../state/client-order-drafts')

const HEAD = 'id,account,code,side,qty,price,plan,block\n'

const open = (actions = []) => openWindow(['clients', 'ticket', 'orders'], deskDay(actions))
const taken = () => Object.fromEntries(useTerminal.getState().clientOrders)
const rowOf = (terminal, reference) =>
  within(terminal.panel('clients').querySelector('tbody')).getByText(reference).closest('tr')

async function paste(terminal, rows) {
  act(() => terminal.field('Paste rows here').focus())
  await terminal.user.paste(rows)
  await act(() => vi.waitUntil(() => useDrafts.getState().busy === null, { interval: 1, timeout: 20_000 }))
  await terminal.settle()
}

async function answer(terminal, values) {
  for (const [label, value] of Object.entries(values))
    fireEvent.change(within(screen.getByRole('dialog')).getAllByLabelText(label)[0], { target: { value } })
  await terminal.settle()
}

async function until(terminal, phase) {
  while (useTerminal.getState().quotes.get('00101').phase !== phase) await terminal.nextPhase()
}

describe('loaded client orders', () => {
  test('go without the bad rows, which outlast the window and can be corrected', async () => {
    const terminal = await open()
    await paste(terminal, `${HEAD}K1,A1,101,B,2000,,MOC\nK2,A1,101,B,1550,,MOC\nK3,A1,101,B,1000,,soon`)
    expect([...document.querySelectorAll('[aria-invalid=true]')].map(({ name }) => name)).toEqual(['qty', 'plan'])
    await terminal.click('Send 1 client order')
    expect(terminal.question).toContain('Buy: 1 order, 2,000 shares, worth about HK$')
    await terminal.confirm()
    expect(Object.keys(taken())).toEqual(['K1'])

    sessionStorage.clear()
    await terminal.reload()
    await terminal.click('Not sent (2)')
    await terminal.fill({ 'Qty, row 3': '1k', 'Plan, row 4': 'day' })
    await terminal.click('Send 2 client orders')
    await terminal.confirm()
    expect(Object.keys(taken())).toEqual(['K1', 'K2', 'K3'])
  })

  test('a repeated reference follows the edits of the earlier row', async () => {
    const terminal = await open()
    await paste(terminal, `${HEAD}K1,A1,101,B,1000,,MOC\nK2,A1,101,B,1000,,MOC`)
    await terminal.fill({ 'Reference, row 2': 'K2' })
    expect(terminal.text('clients')).toContain('Row 2 already has the reference K2.')
    await terminal.fill({ 'Reference, row 2': 'K3' })
    expect(terminal.button('Send 2 client orders').disabled).toBe(false)
  })

  test('keep their corrections when the same file is loaded again, and take a changed row', async () => {
    const [terminal, rows] = [await open(), `${HEAD}K1,A1,101,B,1550,,MOC\nK1,A1,101,B,1000,,MOC\nK3,A1,101,B,`]
    await paste(terminal, `${rows}1000,,MOC`)
    await terminal.fill({ 'Qty, row 2': '2k', 'Reference, row 3': 'K2' })
    await paste(terminal, `${rows}3000,,MOC`)
    expect(useDrafts.getState().rows.map(({ line, cells }) => [line, cells.reference, cells.qty])).toEqual([
      [2, 'K1', '2k'],
      [3, 'K2', '1,000'],
      [4, 'K3', '3,000'],
    ])
  })

  test('warn of a corrected row that comes back under another reference, and of a far limit', async () => {
    const terminal = await open()
    await paste(terminal, 'code,side,qty,price,plan\n101,B,1250,,MOC')
    await terminal.fill({ 'Qty, row 2': '1000' })
    await terminal.click('Send 1 client order')
    await terminal.confirm()
    await paste(terminal, 'code,side,qty,price,plan\n101,B,1000,,MOC\n101,B,1000,14,LOC')
    await terminal.click('Send 2 client orders')
    expect(terminal.question).toContain(`It is the same as ${Object.keys(taken())[0]}, which is already taken.`)
    expect(terminal.question).toContain('The limit is 40% above the nominal price.')
  })

  test('are not doubled by loading a file without references twice', async () => {
    const [terminal, rows] = [await open(), 'code,side,qty,plan\n101,B,1000,MOC\n101,B,1000,MOC']
    await paste(terminal, rows)
    await paste(terminal, rows)
    await terminal.click('Send 2 client orders')
    await terminal.confirm()
    await paste(terminal, rows)
    expect(terminal.button('Send 0 client orders').disabled).toBe(true)
    await terminal.click('Remove 2 rows already taken')
    expect(Object.keys(taken())).toHaveLength(2)
  })

  test('stay with the reason if the host refuses them, and a corrected block keeps its references', async () => {
    const terminal = await open()
    await terminal.elsewhere({ do: 'set-accounts', accounts: [account('A1', { buyingPower: '50000' }), account('A2')] })
    await paste(terminal, `${HEAD}K1,A1,101,B,3000,32,close,X\nK2,A2,101,B,2000,32,close,X`)
    await terminal.click('Send 1 client order')
    await terminal.confirm()
    expect(terminal.text('clients')).toContain('Last attempt: A1 has HK$50,000')
    await terminal.click('Taken (0)')
    await terminal.click(rowOf(terminal, 'X'))
    expect(terminal.button('Override…').disabled).toBe(false)
    await terminal.click('Correct…')
    await answer(terminal, { Account: 'A1 1000; A2 2000', Qty: '3000' })
    await terminal.confirm()
    expect(taken().X).toMatchObject({ status: 'open', shares: [{ reference: 'K1', qty: 1000 }, { reference: 'K2' }] })
    expect(useDrafts.getState().rows).toEqual([])
  })
})

test('a typed order shows what goes when, and its row follows the day', async () => {
  const terminal = await open([other('9:01', 'sell', 10, 2000), other('9:01', 'buy', 10, 1000)])
  await terminal.click('Add order…')
  await answer(terminal, { Side: 'buy', Qty: '10k', 'Usual plans': '30% open, rest close' })
  expect(terminal.question).toContain(
    'At 09:00, 3,000 go to the opening auction.At 16:01, 7,000 and anything unfilled go to the closing auction.',
  )
  await terminal.confirm()
  await until(terminal, 'pos-input')
  expect(rowOf(terminal, 'CO1').textContent).toContain('3,000 working in the opening auction.')
  await terminal.click(rowOf(terminal, 'CO1'))
  expect(screen.getByRole('region', { name: 'CO1' }).textContent).toContain('At 16:01, 7,000 and anything unfilled')
  expect(terminal.row(taken().CO1.children[0]).textContent).toContain('CO1')
  await until(terminal, 'continuous')
  const cells = [...rowOf(terminal, 'CO1').cells].map(({ textContent }) => textContent)
  expect(cells.slice(9)).toEqual([
    '2,000',
    '0',
    '8,000',
    '10.0000',
    '0.0',
    '',
    '0.0',
    'At 16:01, 8,000 go to the closing auction.',
  ])
})

describe('changing client orders', () => {
  test('a supervisor overrides a rejection from its row', async () => {
    const terminal = await open()
    await terminal.elsewhere({ do: 'set-accounts', accounts: [account('A1', { buyingPower: '1' })] })
    await terminal.elsewhere(clientOrder({ account: 'A1' }))
    await terminal.click(rowOf(terminal, 'K1'))
    await terminal.click('Override…')
    fireEvent.change(document.querySelector('dialog input, dialog textarea'), { target: { value: 'Cash received' } })
    await terminal.confirm(document.querySelector('dialog [type=submit]').textContent)
    expect(taken().K1.status).toBe('open')
  })

  test('amends many at once, and shares a block’s new total pro rata', async () => {
    const terminal = await open()
    const shares = [
      { account: 'A1', qty: 2000, reference: 'R1' },
      { account: 'A2', qty: 1000 },
    ]
    await terminal.elsewhere(clientOrder())
    await terminal.elsewhere(clientOrder({ reference: 'X', qty: 3000, shares }))
    act(() => rowOf(terminal, 'K1').focus())
    await terminal.keys('{Control>}a{/Control}')
    await terminal.click('Amend…')
    await answer(terminal, { Qty: '6000', Limit: '31.9' })
    await terminal.confirm('Amend')
    expect(taken()).toMatchObject({
      K1: { qty: 6000, price: 31_900, plan: [{ session: 'close' }] },
      X: { price: 31_900, shares: [{ qty: 4000, reference: 'R1' }, { qty: 2000 }] },
    })
  })

  test('says what can no longer be taken back', async () => {
    const terminal = await open()
    await terminal.elsewhere(clientOrder({ qty: 10_000, plan: '30% open, rest close' }))
    await until(terminal, 'pos-no-cancel')
    await terminal.click(rowOf(terminal, 'K1'))
    await terminal.click('Amend…')
    await answer(terminal, { Qty: '2000' })
    expect(terminal.question).toContain('It cannot go down to 2,000')
    await terminal.click('Back')
    await terminal.click('Cancel…')
    expect(terminal.question).toMatch(/3,000 shares are in the market and cannot be.*This takes back 7,000 shares/)
    await terminal.confirm('Cancel 1 client order')
    expect(rowOf(terminal, 'K1').textContent).toContain('Cancelling')
  })

  test('an amendment leaves out what is locked in the auction, and a fill beyond the new limit is pointed out', async () => {
    const terminal = await open([other('9:01', 'sell', '10', 9000)])
    await terminal.elsewhere(clientOrder({ qty: 3000, price: 10_000, plan: 'open' }))
    await until(terminal, 'pos-no-cancel')
    await terminal.click(rowOf(terminal, 'K1'))
    await terminal.click('Amend…')
    await answer(terminal, { Qty: '5000' })
    expect(terminal.question).toContain('2,000 go to the opening auction now.')
    await answer(terminal, { Qty: '3,000', Limit: '9.90' })
    expect(terminal.question).toContain('The new limit does not apply to the 3,000 shares in the market.')
    expect(terminal.question).not.toContain('go to the opening auction')
    await terminal.confirm('Amend')
    await until(terminal, 'continuous')
    expect(rowOf(terminal, 'K1').textContent).toContain('3,000 filled beyond this limit.')
  })

  test('Ctrl and a click add to the row that was chosen first', async () => {
    const terminal = await open()
    for (const reference of ['K1', 'K2', 'K3']) await terminal.elsewhere(clientOrder({ reference }))
    await terminal.click(rowOf(terminal, 'K1'))
    fireEvent.click(rowOf(terminal, 'K3'), { ctrlKey: true })
    await terminal.click('Cancel…')
    await terminal.confirm('Cancel 2 client orders')
    expect(Object.values(taken()).map(({ status }) => status)).toEqual(['cancelled', 'open', 'cancelled'])
  })

  test('by hand, the ticket keeps within the client’s limit and what is left', async () => {
    const terminal = await open()
    await terminal.elsewhere(clientOrder({ qty: 3000, price: 10_000, account: 'A1' }))
    await until(terminal, 'pos-input')
    await terminal.click(rowOf(terminal, 'K1'))
    await terminal.click('Work by hand')
    await terminal.confirm('Work by hand')
    await terminal.fill({ Price: '10.02' }, 'ticket')
    expect(terminal.text('ticket')).toContain("The client's limit on K1 is 10.000.")
    await terminal.fill({ Price: '9.99', Quantity: '1000' }, 'ticket')
    await terminal.click(terminal.panel('ticket').querySelector('[type=submit]'))
    expect(terminal.orders).toMatchObject([{ clientOrder: 'K1', account: 'A1', qty: 1000 }])
    expect(terminal.text('ticket')).toContain('For K1: 2,000 left, limit 10.00')
    await terminal.click('Unlink')
    expect(terminal.field('Account', 'ticket').value).toBe('')
  })

  test.each([
    [false, { K1: { status: 'open', plan: [] }, K2: { status: 'open', plan: [{ session: 'close' }] } }],
    [true, { K1: { status: 'cancelled' }, K2: { status: 'cancelled' } }],
  ])('Cancel all does what it says to them (also cancelling: %s)', async (also, expected) => {
    const terminal = await open()
    await terminal.elsewhere(clientOrder({ plan: 'open' }))
    await terminal.elsewhere(clientOrder({ reference: 'K2' }))
    await until(terminal, 'pos-input')
    act(cancelAll)
    expect(terminal.question).toMatch(/work by hand: 1\..*will send more orders: 1\./)
    if (also) await terminal.click(screen.getByLabelText('Also cancel 2 client orders'))
    await terminal.confirm('Cancel all')
    expect(taken()).toMatchObject(expected)
    expect(terminal.orders).toMatchObject([{ status: 'cancelled' }])
  })
})
