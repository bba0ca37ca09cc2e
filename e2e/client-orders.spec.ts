import { join } from 'node:path'
import { clippedText } from './support/clipping'
import { EXAMPLE, ROOT } from './support/launch'
import { expect, test } from './support/terminal'

test('a dropped file of client orders is corrected, worked in the opening auction and allocated', async ({ open }) => {
  const terminal = await open(EXAMPLE)
  const { page } = terminal
  const panel = terminal.region('Client orders')
  const row = (reference: string) => panel.locator('.data-table tbody tr', { hasText: reference })
  await terminal.pause()
  await terminal.workspace('Agency')
  await terminal.drop(join(ROOT, 'e2e/markets/client-orders.csv'))
  await terminal.button('1 row cannot be sent: show').click()
  await expect(page.getByLabel('Qty, row 3')).toBeFocused()
  await terminal.keys('"1500"')
  await terminal.button('Send 3 client orders').click()
  await expect(terminal.dialog).toContainText('Sell: 2 orders, 3,500 shares')
  await terminal.agree()
  await expect(row('C1')).toContainText('5,000 working in the opening auction.')
  await expect(row('C2')).toContainText('At 16:01, 1,500 go to the closing auction.')

  await row('C3').click()
  await panel.getByRole('button', { name: 'Cancel…' }).click()
  await terminal.agree()
  await expect(row('C3')).toContainText('Cancelled')

  for (const phase of ['No-cancellation', 'Random matching', 'Blocking']) await terminal.nextPhase(phase)
  await expect(row('C1')).toContainText('Filled in full.')
  await row('C1').click()
  await expect(terminal.region('C1')).toContainText(/Allocation @ 32\.0000Chan3,000 of 3,000Wong2,000 of 2,000/)
  expect(await clippedText(page)).toEqual([])
})
