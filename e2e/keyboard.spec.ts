import { EXAMPLE } from './support/launch'
import { expect, test } from './support/terminal'

test('a whole auction by keyboard alone', async ({ open }) => {
  const terminal = await open(EXAMPLE, '--start', '9:13:30')
  const price = terminal.ticket.getByLabel('Price', { exact: true })
  await terminal.keys('F9')
  await expect(terminal.button('Resume')).toBeVisible()

  await terminal.keys('"pea"', 'Enter', 'ArrowUp', 'ArrowUp', 'ArrowUp')
  await expect(terminal.region('Quote')).toContainText('00202')
  await expect(price).toHaveValue('20.05')
  await terminal.keys('Tab', '"5 lots"', 'ArrowUp', 'Enter')
  await expect(terminal.order('T1')).toContainText(/00202.*Buy.*20\.05\s*3,000/)
  await terminal.keys('F8')
  await expect(terminal.order('T1')).toContainText('Cancelled')

  await terminal.keys('F6', '"101"', 'Enter', 'F3', '"31.95"', 'Tab', '"2k"', 'Enter')
  await expect(terminal.order('T2')).toContainText(/Sell.*31\.95\s*2,000/)
  await terminal.keys('F4', 'ArrowDown', 'Enter')
  await expect(terminal.order('T2')).toContainText('31.90')
  await terminal.keys('Alt+ArrowDown', 'F8')
  await expect(terminal.order('M')).toContainText('Cancelled')
  // A second press does not fall on the next order.
  await terminal.keys('F8')
  await expect(terminal.page.locator('output')).toContainText('the current order, M, is no longer open')

  await terminal.keys('Shift+F9')
  await expect(terminal.phase).toContainText('No-cancellation')
  await terminal.keys('Alt+ArrowUp', 'F8')
  await expect(terminal.page.locator('output')).toContainText('cannot be cancelled in the no-cancellation period')
  await terminal.keys('F2', 'F7')
  await expect(terminal.ticket.getByRole('radio', { name: 'Limit', exact: true })).toBeChecked()
  await terminal.keys('F7', 'F7', 'F7', '"1k"', 'Enter')
  await expect(terminal.dialog).toContainText('Buy 1,000 at auction')
  await expect(terminal.dialog).toContainText('At-auction order. Account: House.')
  await terminal.agree()
  await expect(terminal.order('T3')).toContainText('Queued')

  await terminal.command('next phase')
  await expect(terminal.phase).toContainText('Random matching')
  await terminal.keys('Shift+F9')
  await expect(terminal.order('T2')).toContainText('Filled')
  await expect(terminal.order('T3')).toContainText('Filled')
  await terminal.command('positions')
  await expect(terminal.region('Positions')).toContainText(/00101.*1,000\s*2,000\s*-1,000/)
})

test('? lists the keys, which can be changed, and the change lasts', async ({ open }) => {
  let terminal = await open(EXAMPLE)
  await terminal.keys('?')
  await terminal.button('Cancel all orders…: Shift+F8').click()
  await terminal.keys('x')
  await expect(terminal.dialog).toContainText('X is needed for typing')
  await terminal.keys('F2')
  await expect(terminal.dialog).toContainText('F2 was taken from "Buy"')
  await terminal.keys('Escape')

  terminal = await terminal.restart()
  await terminal.keys('F2')
  await expect(terminal.dialog).toContainText('This cancels 1 order')
  await terminal.agree()
  await expect(terminal.order('M')).toContainText('Cancelled')
})

test('the ladder stays still as the market moves, and a click fills the ticket', async ({ open }) => {
  const terminal = await open(EXAMPLE)
  await terminal.pause()
  await terminal.show('Ladder')
  const prices = terminal.region('Ladder').locator('li > span')
  await expect(prices.filter({ hasText: '32.00' })).toHaveCount(1)
  const before = await prices.allInnerTexts()
  await terminal.button(/^Sell at 31.90/).click()
  await terminal.keys('"30k"', 'Enter')
  await expect(terminal.order('T1')).toContainText(/Sell.*31\.90\s*30,000/)
  await expect(terminal.region('Ladder').locator('.market > span')).toHaveText('31.90')
  await expect(terminal.button(/^Sell at 31.90/)).toContainText('30,00040,000')
  expect(await prices.allInnerTexts()).toEqual(before)

  // The other side of the ladder starts a new order, and leaves the one being amended alone.
  await terminal.keys('F4')
  await terminal.button(/^Buy at 31.85/).click()
  await terminal.keys('"1k"')
  await expect(terminal.send).toHaveText('Buy 1,000 at 31.85')
})

test('a refusal in the status bar does not outlive its phase', async ({ open }) => {
  const terminal = await open(EXAMPLE, '--start', '9:16')
  const line = terminal.page.locator('output')
  await terminal.keys('F9', 'F8')
  await expect(line).toContainText('cannot be cancelled')
  await terminal.nextPhase('Random matching')
  expect(await line.innerText()).not.toContain('cannot be cancelled')
})

test('moving among orders by key leaves the ticket as it was', async ({ open }) => {
  const terminal = await open(EXAMPLE, '--start', '9:13')
  await terminal.keys('F9', 'F2', '"31.90"', 'Alt+ArrowUp', 'Tab', '"2k"', 'Enter')
  await expect(terminal.order('T1')).toContainText(/31\.90\s*2,000/)
  await terminal.keys('Alt+ArrowDown')
  await expect(terminal.order('M')).toHaveAttribute('aria-current', 'true')
  await expect(terminal.ticket.getByLabel(/quantity/i)).toHaveValue('')
})
