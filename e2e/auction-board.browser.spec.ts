import { EXAMPLE } from './support/launch'
import { expect, test } from './support/terminal'

test('the board warns of an order that will miss, and one question makes it fill', async ({ open }) => {
  const terminal = await open(EXAMPLE)
  await terminal.command('Auction board')
  const row = terminal.region('Auction board').getByRole('row').filter({ hasText: '00101' })
  await expect(row).toContainText(/Will miss.*32\.00.*10,000.*1,000\s*9,000/)
  await terminal.button('Make fill…').click()
  await expect(terminal.dialog).toContainText('32.00 → 31.90')
  await terminal.confirm('Reprice 1 order')
  await expect(row).toContainText('31.90')
  await expect(row).not.toContainText('Will miss')
})

test('the watchlist shows the imbalance only when it has room', async ({ open }) => {
  const terminal = await open(EXAMPLE)
  const list = terminal.region('Watchlist')
  await expect(list).toContainText('32.00')
  await expect(list).not.toContainText('Imbalance')
  await terminal.page.setViewportSize({ width: 1920, height: 1080 })
  await expect(list).toContainText(/Imbalance.*Sell 15K/)
})
