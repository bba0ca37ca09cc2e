import { writeFileSync } from 'node:fs'
import { EXAMPLE } from './support/launch'
import { expect, test } from './support/terminal'

function written(name: string, content: string | Buffer) {
  const path = test.info().outputPath(name)
  writeFileSync(path, content)
  return path
}

const ODD = `Time,Ref,Counter,Side,Qty,Price,Type
09:01,A,101,Take,1000,32,ALO
09:02,B,101,Give,1000,32,ALO
09:03,B,101,Give,1000,32,ALO
09:04,C,101,Take,lots,32,ALO
soon,D,101,Take,1000,32,ALO`

test('words are mapped, bad rows skipped, and nothing has to be given twice', async ({ open }) => {
  const terminal = await open()
  const { dialog, page } = terminal
  const log = written('odd.csv', ODD)
  await terminal.dropToReplay(log)
  await dialog.getByLabel('Meaning of Counter').selectOption('Code')
  await dialog.getByLabel('Meaning of "Take" in Side').selectOption('Buy')
  await dialog.getByLabel('Meaning of "Give" in Side').selectOption('Sell')
  await expect(dialog.getByRole('region', { name: 'Rows that cannot be read' }).locator('dt')).toHaveText([
    'Row 5',
    'Row 6',
  ])
  await expect(dialog).toContainText('Orders that repeat an id, such as "B"')
  await dialog.getByLabel('Trading date').fill('2019-03-01')
  await dialog.getByLabel('Board lot of 00101').fill('1000')
  await dialog.getByLabel('Prev close of 00101').fill('31.80')
  await expect(dialog.getByRole('button', { name: 'Replay' })).toBeDisabled()
  await terminal.confirm('Back')

  await terminal.dropToReplay(log)
  await expect(dialog.getByLabel('Prev close of 00101')).toHaveValue('31.80')
  await dialog.getByLabel('Skip 2 rows that cannot be read').check()
  await terminal.confirm('Replay')
  await expect(terminal.region('All orders').getByRole('row').filter({ hasText: 'Filled' }).last()).toContainText('A')

  await page.reload()
  await terminal.dropToReplay(written('next.csv', ODD.split('\n').slice(0, 3).join('\n')))
  await expect(dialog.getByLabel('Meaning of Counter')).toHaveValue('code')
  await expect(dialog).toContainText('Still needed: Trading date.')
  await terminal.confirm('Forget them')
  await expect(dialog.getByRole('alert')).toContainText('No column is read as Code.')
})

test("a log is replayed without the running scenario's orders, and a PDF is called one", async ({ open }) => {
  const terminal = await open(EXAMPLE)
  const { dialog } = terminal
  await terminal.drop(written('statement.csv', '%PDF-1.7\n'))
  await expect(dialog).toContainText('statement.csv: This is a PDF')
  await terminal.confirm('Close')

  const order = { order_id: 'MINE', symbol: '101.HK', side: 'Buy', order_type: 'ALO', price: '32.1', quantity: '1000' }
  const orders = [order, { ...order, order_id: 'ELSE', symbol: '999.HK' }].map((each) => ({ ...each, time: '09:14' }))
  await terminal.dropToReplay(written('orders.json', JSON.stringify({ data: { orders } })))
  await expect(dialog).toContainText('A replay treats this log as the whole market')
  await expect(dialog).toContainText('Not in this market, so their orders will be refused: 00999.')
  await expect(dialog.getByLabel('Also play the scenario’s')).not.toBeChecked()
  await terminal.confirm('Replay')
  await expect(terminal.region('All orders').locator('tbody tr')).toHaveText([/ELSE.*Rejected/, /MINE.*Cancelled/])
})
