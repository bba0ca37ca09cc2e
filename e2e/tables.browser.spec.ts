import { expect, test } from './support/terminal'

test('a table is filtered, arranged, resized and copied, and keeps its layout but not its filter', async ({ open }) => {
  const terminal = await open('--start', '10:00')
  const { page, dialog } = terminal
  await terminal.pause()
  const list = terminal.region('Watchlist')
  const [headings, rows] = [list.getByRole('columnheader'), list.locator('tbody tr')]
  await headings.first().click({ button: 'right' })
  await dialog.getByLabel('Filter Code').fill('00101')
  await dialog.getByLabel('Chg', { exact: true }).uncheck()
  await dialog.getByLabel('Move Volume left').click({ clickCount: 1 })
  await dialog.getByLabel('Move Volume left').click({ clickCount: 1 })
  await terminal.confirm('Close')
  await expect(headings).toHaveText(['Code', 'Volume', 'Nominal'])
  await expect(rows).toHaveCount(1)
  await expect(list).toContainText(/Filtered: 1 of \d+ rows/)

  const before = await headings.nth(1).boundingBox()
  await page.mouse.move(before.x + before.width - 2, before.y + 8)
  await page.mouse.down()
  await page.mouse.move(before.x + before.width + 38, before.y + 8)
  await page.mouse.up()
  const width = async () => Math.round((await headings.nth(1).boundingBox()).width - before.width)
  await expect.poll(width).toBeCloseTo(40, -1)

  await page.reload()
  await expect(headings).toHaveText(['Code', 'Volume', 'Nominal'])
  await expect.poll(width).toBeCloseTo(40, -1)
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  await rows.nth(0).click()
  await rows.nth(2).click({ modifiers: ['Shift'] })
  await rows.nth(1).click({ modifiers: ['Control'] })
  await terminal.keys('Control+c')
  await expect(terminal.region('Quote')).toContainText('00101')
  const copied = await page.evaluate(() => navigator.clipboard.readText())
  expect(copied.split('\n').map((line) => line.slice(0, 5))).toEqual(['Code\t', '00101', '00303'])
})
