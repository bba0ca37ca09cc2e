import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { clippedText } from './support/clipping'
import { ROOT } from './support/launch'
import { expect, test } from './support/terminal'

const LOG = join(ROOT, 'e2e/markets/complaints.csv')
const BARS = join(ROOT, 'e2e/markets/harbour-bars.csv')

test("a broker's export and a day's prices give a triage, an answer and a client report", { tag: '@desktop' }, async ({
  open,
}) => {
  const terminal = await open()
  const { page } = terminal
  await terminal.drop(LOG)
  await expect(page.getByRole('radio', { name: 'Review against market prices' })).toBeChecked()
  await terminal.confirm('Review')
  const [rows, answer] = [terminal.region('Reviewed orders').locator('tbody tr'), terminal.region('The chosen order')]
  await expect(answer).toContainText("Information needed: The market's prices for this security on this day.")

  await terminal.drop(BARS)
  await expect(rows).toHaveText([
    /^SuspectMarket passed its limitA4.*Certain$/,
    /^SuspectFill price did not tradeA7/,
    /^ExplainedSent late by the brokerA3.*6:20/,
    /^UnknownNeeds the cancel timeA6/,
    /^UnknownNeeds pricesA8/,
    /^ExplainedPrice not reachedA1/,
    /^ExplainedPrice not reachedA5/,
    /^ExplainedBehind others in the queueA9.*Inferred$/,
    /^FilledFill matches the marketA2/,
  ])
  await expect(answer).toContainText('Suspect: The record and the market cannot both be right.')
  await expect(answer.getByRole('img', { name: "The order on the day's prices" })).toBeVisible()
  expect(await clippedText(page)).toEqual([])

  await page.getByLabel('Id, account or code').fill('c103')
  await expect(rows).toHaveCount(1)
  await rows.click()
  await expect(answer).toContainText('The broker sent the order 6 min 20 s after receiving it. In that time it missed')
  const sheet = readFileSync(await terminal.download(() => terminal.button('Save CSV').click()), 'utf8')
  expect(sheet.trim().split('\n')).toEqual([expect.stringContaining('Verdict'), expect.stringContaining('A3')])

  await page.getByLabel("The report's language").selectOption('zh-HK')
  const report = readFileSync(await terminal.download(() => terminal.button('Client report').click()), 'utf8')
  expect(report).toMatch(/經紀在收到指示 6 分 20 秒後.*<svg.*harbour-bars\.csv/s)

  await terminal.button('Back to the terminal').click()
  await terminal.button('Review…').click()
  await expect(answer).toContainText('Order A3')
})

test('one order and its prices can be typed, with no file', async ({ open }) => {
  const terminal = await open()
  const { page } = terminal
  async function type(title: string, fields: Record<string, string>) {
    const form = page.getByRole('dialog', { name: title })
    for (const [label, value] of Object.entries(fields)) await form.getByLabel(label, { exact: true }).fill(value)
    await terminal.keys('Enter')
    return form
  }
  await terminal.button('Review…').click()
  await terminal.button('Type an order…').click()
  const order = { Date: '2025-01-15', Code: '101', 'Limit price': '31.8', Qty: '2k', 'Time sent': '10' }
  await expect(await type('Review one order', order)).toContainText('"Time sent" must be a Hong Kong time')
  await type('Review one order', { 'Time sent': '10:00' })

  const answer = terminal.region('The chosen order')
  await answer.getByRole('button', { name: 'Type prices…' }).click()
  const prices = { Open: '32', High: '31.1', Low: '32.5', Close: '31.1' }
  await expect(await type("Type a day's prices", prices)).toContainText('The high of 31.10 is below the low of 32.50.')
  await type("Type a day's prices", { High: '32.5', Low: '31.1' })
  await expect(answer).toContainText('Closing auction: The day closed at 31.10, below the limit of 31.80')
})
