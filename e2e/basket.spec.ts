import writeWorkbook from 'write-excel-file/node'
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

test('pasted rows are checked, previewed and sent, and make positions by account', async ({ open }) => {
  const terminal = await open(EXAMPLE)
  await terminal.pause()
  await paste(
    terminal,
    '101\tB\t2,000\t32.05\t\tChan\n0101.HK\tS\t1k\tAO\t\tWong\n101\tB\t1500\t32\n999\tB\t1000\t1\n101\thold\t1\t1',
  )
  const basket = terminal.region('Basket')
  const row = (line: number) => basket.locator('tbody tr').nth(line - 1)
  await expect(row(1)).toContainText('Alone, it would fill 2,000 at 32.00.')
  await expect(row(3)).toContainText('not a whole number of board lots')
  await expect(row(4)).toContainText('Nothing is listed under the code 00999.')
  await expect(row(5)).toContainText('"side" must be buy, sell or short sell')
  await expect(terminal.button('Send 5 orders')).toBeDisabled()

  for (const line of [5, 4, 3]) await terminal.button(`Remove row ${line}`).click()
  await terminal.button('Send 2 orders').click()
  await expect(terminal.dialog).toContainText('Row 1: It could trade with your own order M.')
  await expect(terminal.dialog).toContainText(
    /Buy: 1 order, worth about HK\$64,100.00.*Sell: 1 order.*Accounts: Chan, Wong/,
  )
  await terminal.confirm()
  await expect(basket).toContainText('2 orders taken.')

  for (const phase of ['No-cancellation', 'Random matching', 'Blocking']) await terminal.nextPhase(phase)
  await terminal.show('Positions')
  const positions = terminal.region('Positions')
  await expect(positions.getByRole('row', { name: /Chan 00101/ })).toContainText(/2,000\s*0\s*2,000\s*32\.00/)
  await expect(positions.getByRole('row', { name: /Wong 00101/ })).toContainText('-1,000')

  await terminal.nextPhase('Continuous')
  await terminal.ticket.getByLabel('Account').fill('Chan')
  await terminal.enter({ side: 'Sell', price: '31.90', qty: '1000' })
  await expect(positions.getByRole('row', { name: /Chan Total/ })).toContainText(/−100\.00\s*−100\.00\s*−200\.00/)
})

test('a repeated row and a column that was not read are pointed out', async ({ open }) => {
  const terminal = await open('--date', '2026-12-21', '--start', '9:05')
  await paste(terminal, 'Code,Side,Qty,Price,Cust\n101,B,1000,31.8,C9\n101,B,1000,31.8,C9\n202,B,500,64,C9')
  await expect(terminal.region('Basket').getByRole('option', { name: /At 09:15/ })).toHaveCount(1)
  await terminal.button('Send 3 orders').click()
  await expect(terminal.dialog).toContainText('Columns not read: Cust.')
  await expect(terminal.dialog).toContainText('Row 3: It is the same as Row 2.')
})

test('a workbook is held for the start of a chosen phase', async ({ open }) => {
  const terminal = await open(EXAMPLE)
  await terminal.pause()
  await terminal.show('Basket')
  const rows = [['今日委託'], ['客戶', '買賣', '股票代號', '數量', '價格'], ['陳先生', '買入', 202, 1000, 19.9 + 1e-15]]
  const buffer = await writeWorkbook(rows).toBuffer()
  await terminal.page
    .getByLabel('Basket file')
    .setInputFiles({ name: 'basket.xlsx', mimeType: 'application/octet-stream', buffer })
  await terminal.page.getByLabel('When to send').selectOption('At 09:20, Random matching')
  await terminal.button('Hold 1 order').click()
  await terminal.confirm()
  await terminal.show('Orders')
  await terminal.nextPhase('No-cancellation')
  await expect(terminal.order('T1')).toContainText(/陳先生.*19\.90.*Held.*It goes at 09:20/)
  await terminal.nextPhase('Random matching')
  await expect(terminal.order('T1')).toContainText(/09:20:00.*Queued/)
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
