// @vitest-environment happy-dom

import { act, fireEvent, screen } from '@testing-library/react'
import { expect, onTestFinished, test, vi } from 'vitest'
import { openDialog } from '../../state/dialogs'
import { openWindow } from '../../testing/terminal'

const ORDER = { code: '00101', side: 'buy', type: 'at-auction-limit', price: 31_000, qty: 1000 }
const CLIENT_ORDER = { reference: 'K1', received: 0, code: '00101', side: 'buy', qty: 1000, price: null, plan: [] }

async function open(terminal) {
  act(() => openDialog({ name: 'end-of-day' }))
  await terminal.settle()
}

async function emptyDesk() {
  const terminal = await openWindow(['orders'])
  for (const { id } of terminal.host.ask({ do: 'working-orders' }).working)
    await terminal.elsewhere({ do: 'cancel', id })
  return terminal
}

test('working orders are cancelled only after a question, and then the day can be closed and reopened', async () => {
  const terminal = await emptyDesk()
  await terminal.elsewhere({ do: 'new', order: ORDER })
  await terminal.elsewhere({ do: 'hold', order: { ...ORDER, type: 'limit' } })
  await terminal.elsewhere({ do: 'client-order', clientOrder: CLIENT_ORDER })
  await open(terminal)
  expect(terminal.question).toMatch(/3 orders still working.*marked provisional/)
  expect(terminal.button('Close the day').disabled).toBe(true)

  await terminal.click(terminal.button('Cancel K1', screen.getByRole('dialog')))
  expect(terminal.question).toContain('3 orders still working')
  await terminal.click('Yes, cancel K1')
  await terminal.click('Cancel my 2 orders…')
  await terminal.click('Yes, cancel 2 orders')
  expect(terminal.question).toContain('No orders are working.')

  await terminal.click('Close the day')
  expect(terminal.host.ask({ do: 'new', order: ORDER }).refusal).toEqual({ cause: 'day-closed' })
  await terminal.click('Reopen the day')
  expect(screen.getByRole('alert').textContent).toContain('Type a reason')
  fireEvent.change(screen.getByLabelText('Reason for reopening'), { target: { value: 'A late order' } })
  await terminal.click('Reopen the day')
  expect(terminal.host.ask({ do: 'new', order: ORDER }).outcome).toBe('done')
})

test('an order that the phase does not let be cancelled stays listed, with the reason', async () => {
  const terminal = await emptyDesk()
  const { id } = await terminal.elsewhere({ do: 'new', order: ORDER })
  await terminal.nextPhase()
  await open(terminal)
  await terminal.click(terminal.button(`Cancel ${id}`, screen.getByRole('dialog')))
  await terminal.click(`Yes, cancel ${id}`)
  expect(screen.getByRole('alert').textContent).toContain(`1 order could not be cancelled. ${id}: `)
  expect(terminal.question).toContain('1 order still working')
})

test("each kind of file is saved, and one client's note can be chosen", async () => {
  const terminal = await emptyDesk()
  const saved = []
  const click = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(function () {
    saved.push(this.download.slice('2026-12-21-'.length))
  })
  onTestFinished(() => click.mockRestore())
  await terminal.elsewhere({
    do: 'manual-trade',
    code: '00101',
    side: 'buy',
    counterparty: '0007',
    price: 32_000,
    qty: 1000,
    preOpening: true,
    account: 'Chan',
  })
  await open(terminal)
  for (const name of ['Back-office file: save csv', 'Audit trail: save csv', 'Contract notes: save zip'])
    await terminal.click(name)
  fireEvent.change(screen.getByLabelText('Contract notes'), { target: { value: 'Chan' } })
  await terminal.click('Contract notes: save html')
  expect(saved).toEqual([
    'back-office-simulated.csv',
    'audit-simulated.csv',
    'contract-notes-simulated.zip',
    'contract-note-Chan-simulated.html',
  ])
})
