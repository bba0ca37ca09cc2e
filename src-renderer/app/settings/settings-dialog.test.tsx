// @vitest-environment happy-dom
import { act, fireEvent, screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { openDialog } from '../../state/dialogs'
import { useTerminal } from '../../state/terminal'
import { openWindow } from '../../testing/terminal'

const KEY = 'uncross.settings'
const stored = () => JSON.parse(localStorage.getItem(KEY))
const field = (label) => screen.getByLabelText(label, { exact: false })

test.each([
  ['Theme', 'light', { theme: 'light', limits: { order: 1_000_000, position: null } }],
  ['Limit on a position', '9m', { theme: 'dark', limits: { order: 1_000_000, position: 9_000_000 } }],
])('saving %s leaves alone what another window has changed', async (label, value, expected) => {
  const terminal = await openWindow(['ticket'])
  await terminal.setLimits({ order: '5m' })
  act(() => openDialog({ name: 'settings' }))

  const limits = { order: 1_000_000, position: null }
  await terminal.elsewhere({ do: 'set-limits', limits })
  localStorage.setItem(KEY, JSON.stringify({ ...stored(), limits, rising: 'red' }))
  fireEvent(window, new StorageEvent('storage', { key: KEY }))
  expect(field('Limit on an order').value).toBe('1,000,000')

  fireEvent.change(field(label), { target: { value } })
  await terminal.click('Save')
  expect(stored()).toMatchObject({ ...expected, rising: 'red', language: null })
  expect(useTerminal.getState().hostLimits).toEqual(expected.limits)
})
