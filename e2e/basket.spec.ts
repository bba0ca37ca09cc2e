import { clippedText } from './support/clipping'
import { EXAMPLE } from './support/launch'
import { expect, test } from './support/terminal'

async function paste(terminal, rows: string) {
  await terminal.show('Basket')
  await terminal
    .region('Basket')
    .getByLabel('Paste rows here')
    .evaluate((input, text) => {
      const clipboardData = new DataTransfer()
      clipboardData.setData('text/plain', text)
      input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
    }, rows)
}

test('forty rows take the workspace, and they and the ticket outlast a change of language', {
  tag: '@desktop',
}, async ({ open }) => {
  const terminal = await open(EXAMPLE)
  const { page } = terminal
  await terminal.pause()
  await terminal.fill({ side: 'Sell', price: '32.10', qty: '2k' })
  const rows = Array.from({ length: 40 }, (_, index) => `101\tB\t${index === 34 ? 1500 : 1000}\t31.8\t\tC${index}`)
  await paste(terminal, rows.join('\n'))
  for (const line of [15, 35]) await expect(page.getByLabel(`Qty, row ${line}`)).toBeInViewport()
  expect(await clippedText(page)).toEqual([])
  await terminal.button('1 row cannot be sent: show').click()
  await terminal.keys('"2k"', 'Enter')
  await expect(page.getByLabel('Qty, row 36')).toBeFocused()
  await expect(terminal.button('Send 40 orders')).toBeEnabled()
  await terminal.keys('F3')
  await expect(terminal.ticket.getByLabel('Price', { exact: true })).toBeFocused()

  await terminal.set({ Language: '繁體中文' })
  await expect(terminal.button('賣出 2,000 @ 32.10')).toBeVisible()
  await terminal.show('一籃子')
  await expect(page.getByLabel('數量，第 35 行')).toHaveValue('2k')
  await expect(page.getByLabel('數量，第 20 行')).toBeInViewport()
  await terminal.show('買賣盤')
  await expect(terminal.button('賣出 2,000 @ 32.10')).toBeVisible()
})

test('a long list of orders scrolls to its very end, and its columns keep still', async ({ open }) => {
  const terminal = await open(EXAMPLE, '--start', '9:05')
  await terminal.pause()
  const accountOf = (index) => (index < 20 ? 'CLIENT-0000-LONG' : 'A')
  await paste(
    terminal,
    Array.from({ length: 100 }, (_, index) => `101\tB\t${index + 1}k\t31.8\t\t${accountOf(index)}`).join('\n'),
  )
  await terminal.button('Send 100 orders').click()
  await terminal.confirm()
  await expect(terminal.region('Basket')).toContainText('100 orders taken.')
  await terminal.show('Orders')
  const list = terminal.region('Orders').locator('.data-table')
  const code = list.getByRole('columnheader', { name: 'Code' })
  const { x } = await code.boundingBox()
  await list.evaluate((element) => element.scrollTo(0, element.scrollHeight))
  await expect(terminal.order('T1')).toBeInViewport()
  expect(Math.abs((await code.boundingBox()).x - x)).toBeLessThan(2)
})
