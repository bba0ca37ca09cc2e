import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { EXAMPLE, ROOT, uncross } from './support/launch'
import { expect, test } from './support/terminal'

const [LOG, MARKET] = ['back-office-big5.csv', 'back-office.yaml'].map((name) => join(ROOT, 'e2e/markets', name))

async function pagesOf(report: string) {
  const browser = await chromium.launch({ executablePath: process.env.UNCROSS_BROWSER })
  const page = await browser.newPage()
  await page.setContent(readFileSync(report, 'utf8'))
  const [said, pdf] = [await page.locator('body').innerText(), await page.pdf({ preferCSSPageSize: true })]
  await browser.close()
  return { said, pages: pdf.toString('latin1').match(/\/Type \/Page\b/g).length }
}

test("from a back office's spreadsheet to the answer for the client", { tag: '@desktop' }, async ({ open }) => {
  const terminal = await open()
  await terminal.dropToReplay(LOG)
  const { dialog } = terminal
  await expect(dialog.getByRole('row').nth(1)).toContainText('0101.HK沽出競價限價盤2,000')
  await expect(dialog.getByLabel('Meaning of 委託價格')).toHaveValue('price')
  await expect(dialog.getByLabel('Trading date')).toHaveValue('2019-03-01')
  await expect(dialog).toContainText('Still needed: Board lot of 00101.')
  await dialog.getByLabel('Board lot of 00101').fill('1,000')
  await dialog.getByLabel('Prev close of 00101').fill('31.80')
  await expect(dialog).toContainText('17 rows. Columns not read: "備註".')
  await terminal.confirm('Replay')
  // The day appears just before the dialog closes, and until then nothing behind it takes typing.
  await expect(dialog).toBeHidden()

  await terminal.region('All orders').getByRole('textbox').fill('1014')
  await expect(terminal.region('All orders').locator('tbody tr')).toHaveCount(1)
  await terminal.region('All orders').getByText('N', { exact: true }).click()
  const why = terminal.region('Why this order?')
  await expect(why).toContainText('20,000 in 3 orders stood ahead of it, so none of its 4,000 filled.')
  await expect(why).toContainText('At 31.90, 2 spreads lower, it would have filled in full')
  await why.getByRole('button', { name: 'Show this moment' }).first().click()
  await expect(terminal.status).toContainText('09:19:59')
  await expect(terminal.region('First waiting list').locator('.marked')).toContainText('1014')

  const report = await terminal.download(() => terminal.button('Client report').click())
  expect(report).toMatch(/2019-03-01-N-(simulated-)?en\.html$/)
  const { said, pages } = await pagesOf(report)
  expect(said).toMatch(/auction matched 11,000 at 32\.00\..*Better price\s+2\s+Same price, earlier\s+1\s+At/s)
  expect(said).not.toMatch(/100[268]|\b[PQM]\b/)
  expect(pages).toBe(1)

  const reproduction = await terminal.download(() => terminal.button('Reproduction').click())
  expect(JSON.parse(uncross('run', reproduction, '--json').stdout)).toMatchObject({
    instruments: { '00101': { open: '32.00' } },
    orders: { N: { filled: 0 } },
  })

  await terminal.goTo('9:30')
  await terminal.button('Export…').click()
  await dialog.getByLabel('Table').selectOption('Trades')
  await dialog.getByLabel('Format').selectOption('CSV')
  await dialog.getByLabel('Only what the search finds: "1014"').uncheck()
  const trades = await terminal.download(() => terminal.confirm('Export'))
  expect(readFileSync(trades, 'utf8').trim().split('\n')).toHaveLength(1 + 4)
})

test('columns that mean nothing to the reader are mapped by hand, and a bad row is pointed out', async ({ open }) => {
  const log = test.info().outputPath('odd.csv')
  const rows = 'When;Counter;Way;Amount;Cap;How\n9:01;101;B;1000;32;ALO\n9:02;101;S;1000;32;ALO\n'
  writeFileSync(log, `${rows}9:03;101;X;1000;32;ALO\n`)
  const terminal = await open()
  const { dialog } = terminal
  async function map() {
    for (const [heading, meaning] of Object.entries({
      When: 'Time',
      Counter: 'Code',
      Way: 'Side',
      Amount: 'Quantity',
      Cap: 'Price',
      How: 'Type',
    }))
      await dialog.getByLabel(`Meaning of ${heading}`).selectOption(meaning)
  }
  await terminal.dropToReplay(log, MARKET)
  await expect(dialog).toContainText('The date and the instruments come from back-office.yaml.')
  await map()
  await expect(dialog.getByRole('alert')).toContainText('odd.csv:4: "Way" must be buy, sell or short sell')
  await expect(dialog.locator('tr.bad')).toContainText('9:03')
  await expect(dialog.getByRole('button', { name: 'Replay' })).toBeDisabled()
  await terminal.confirm('Back')

  writeFileSync(log, rows)
  await terminal.dropToReplay(log, MARKET)
  await map()
  await terminal.confirm('Replay')
  await expect(terminal.region('All orders').locator('tbody tr')).toHaveText([
    /row-3.*1,000.*Filled/,
    /row-2.*1,000.*Filled/,
  ])
})

test("a broker's own log is set beside its replay, which gives no report against it", async ({ open }) => {
  const log = test.info().outputPath('own.csv')
  const rows = [
    'Order ID,Time,Code,Side,Type,Price,Qty,Status,Filled Qty',
    'client,9:05,101,Buy,ALO,32,1000,Expired,0',
    'seller,9:06,101,Sell,ALO,32,1000,Filled,1000',
  ]
  writeFileSync(log, rows.join('\n'))
  const terminal = await open()
  await terminal.dropToReplay(log, MARKET)
  await terminal.confirm('Replay')
  await expect(terminal.dialog).toBeHidden()
  await expect(terminal.region('Replay')).toContainText('The replay differs from the record for 1 of 2 orders')
  await terminal.page.getByLabel('Only the 1 that differs').check()
  const listed = terminal.region('All orders').locator('tbody tr')
  await expect(listed).toHaveText([/client.*0 · Expired≠ 1,000 · Filled/])
  await listed.click()
  await expect(terminal.region('Why this order?')).toContainText('In the record: Expired, none filled.')
  await expect(terminal.button('Client report')).toBeDisabled()

  await terminal.button('Export…').click()
  await terminal.dialog.getByLabel('Format').selectOption('CSV')
  const exported = await terminal.download(() => terminal.confirm('Export'))
  expect(exported).toMatch(/orders-simulated-differing\.csv$/)
  expect(readFileSync(exported, 'utf8').trim().split('\n')).toHaveLength(1 + 1)

  const report = test.info().outputPath('answer.html')
  const { status, stderr } = uncross('explain', MARKET, 'client', '--orders', log, '--report', report)
  expect([status, existsSync(report)]).toEqual([2, false])
  expect(stderr).toContain('uncross review')

  await expect(terminal.region('Why this order?')).not.toContainText('uncross review')
  await terminal.page.locator('.case-exports').getByRole('button', { name: 'Review…' }).click()
  await expect(terminal.dialog.getByRole('radio').first()).toBeChecked()
})

test('the timeline is dragged and stepped, and the panels show nothing later', async ({ open }) => {
  const terminal = await open()
  const { page } = terminal
  await terminal.button('Replay…').click()
  await terminal.dialog.getByLabel('Journal or scenario').setInputFiles(EXAMPLE)
  const [bar, listed] = [terminal.region('Replay'), terminal.region('All orders').locator('tbody tr')]
  await expect(listed).toHaveCount(9)
  await expect(listed.last()).toContainText('Filled')

  const [track, input] = await Promise.all([
    page.getByRole('slider').boundingBox(),
    bar.getByTitle('09:00 Order input').boundingBox(),
  ])
  await page.mouse.move(track.x + track.width - 5, track.y + 5)
  await page.mouse.down()
  await page.mouse.move(input.x + input.width * 0.5, track.y + 5, { steps: 12 })
  await page.mouse.up()
  await expect(terminal.status).toContainText('09:07:')
  await expect(listed).toHaveCount(5)
  await expect(listed.last()).toContainText('Open')
  await terminal.show('Price')
  await expect(terminal.region('Price').locator('canvas')).toHaveCount(0)
  for (const time of ['10:00', '9:07']) {
    await terminal.goTo(time)
    await expect(terminal.status).toContainText(`${time}:00`)
    await expect(terminal.region('Price'), 'the chosen tab stays').toBeVisible()
  }

  await terminal.button('Next event').click()
  await expect(bar).toContainText('09:10:00.000 New order Q · 00101 · Sell 8,000 at 31.90')
  await terminal.keys('Control+[')
  await expect(bar).toContainText('09:05:00.000 New order M')
  await terminal.goTo('K')
  await expect(terminal.status).toContainText('09:12:00')
  await expect(terminal.region('Why this order?')).toContainText('The order would take no less than 32.10.')
  await terminal.show('Order ticket')
  await expect(terminal.ticket).toContainText('This is a replay, so no order can be sent.')

  await terminal.button('Back to live').click()
  await expect(terminal.region('Watchlist')).toContainText('Lantau')
})

test('a branch is compared side by side, and dealt on from', async ({ open }) => {
  const journal = test.info().outputPath('day.uncross')
  uncross('run', EXAMPLE, '--journal', journal)
  const terminal = await open(journal)
  await terminal.goTo('N')
  await expect(terminal.region('Why this order?')).toContainText('Order N in 00101')
  await terminal.button('What if…').click()
  await terminal.dialog.getByLabel('Price').fill('31.90')
  await terminal.confirm('Compare')
  const differences = terminal.region('Differences')
  await expect(differences.locator('.marked td')).toHaveText([
    'N Sell',
    /Cancelled · None of 6,000/,
    'Filled · 6,000 of 6,000 at 31.90',
  ])
  await expect(differences.getByRole('row', { name: '00101 Open' })).toContainText('32.0031.90')

  await terminal.button('What if…').click()
  await terminal.dialog.getByLabel('Change').selectOption('It had been cancelled')
  await terminal.dialog.getByLabel('Time').fill('9:17')
  await terminal.confirm('Compare')
  await expect(differences).toContainText('Refused by the market (N cancelled at 09:17:00.000). Orders cannot be')

  await terminal.button('What if…').click()
  await terminal.dialog.getByLabel('Change').selectOption("Another date's rules had applied")
  await terminal.dialog.getByLabel('Rules of').fill('2010-01-04')
  await terminal.confirm('Compare')
  await expect(terminal.dialog).toContainText('Uncross knows the rules from 2011-03-07')
  await terminal.dialog.getByLabel('Rules of').fill('2019-03-01')
  await terminal.confirm('Compare')
  await expect(differences).toContainText("Assumed: On that date's closing-auction list: 00101 and 00202.")
  await terminal.page.getByRole('radio', { name: 'Branch' }).click()
  await expect(terminal.status).toContainText('Fri 1 Mar 2019')
  await terminal.button('Drop the branch').click()

  await terminal.button('Deal from here').click()
  await terminal.agree()
  await terminal.enter({ side: 'Buy', price: '32', qty: '15000' })
  await terminal.nextPhase('No-cancellation')
  await terminal.nextPhase('Random matching')
  await terminal.nextPhase('Blocking')
  await terminal.button('Replay…').click()
  await terminal.button('This market so far').click()
  await terminal.show('Differences')
  await expect(differences.getByRole('row', { name: 'T1 Buy' })).toContainText('Not enteredFilled · 15,000 of 15,000')
})

test('a dealer asks why of their own order without leaving the market', async ({ open }) => {
  const terminal = await open(EXAMPLE)
  await terminal.pause()
  for (const phase of ['No-cancellation', 'Random matching', 'Blocking']) await terminal.nextPhase(phase)
  await expect(terminal.order('M')).toContainText('it waits for continuous trading')
  await terminal.button('Why? Order M').click()
  await expect(terminal.region('Why this order?')).toContainText(
    'Still open at 09:21:00.000, with 1,000 of 10,000 filled.',
  )
  await expect(terminal.region('Why this order?').locator('section p').first()).toBeInViewport({ ratio: 1 })
})

test('after kill -9 the market is offered again, exactly where it was', { tag: '@desktop' }, async ({ open }) => {
  const terminal = await open('--start', '9:02')
  await terminal.pause()
  await terminal.enter({ price: '31', qty: '3000' })
  const [time, iep, row] = await Promise.all(
    [terminal.status.locator('time'), terminal.figure('IEV'), terminal.order('T1')].map((each) => each.textContent()),
  )

  const again = await terminal.restart(true)
  await expect(again.dialog).toContainText(`had reached ${time}, and every acknowledged order is in its journal.`)
  await again.agree()
  await expect(again.order('T1')).toHaveText(row)
  await expect(again.status.locator('time')).toHaveText(time)
  await expect(again.figure('IEV')).toHaveText(iep)
  await again.enter({ price: '31.02', qty: '1000' })
  await expect(again.order('T2')).toContainText('Queued')

  const later = await again.restart()
  await later.button('Replay…').click()
  await expect(later.dialog.getByRole('row').filter({ hasText: time })).not.toHaveCount(0)
  await expect(later.dialog).not.toContainText('Interrupted')
})

test('a dropped log takes its market from the scenario given at launch', async ({ open }) => {
  const terminal = await open(MARKET)
  await terminal.dropToReplay(LOG)
  await expect(terminal.dialog).toContainText('The date and the instruments come from back-office.yaml.')
  await terminal.confirm('Replay')
  await expect(terminal.region('All orders').getByText('N', { exact: true })).toBeVisible()
})
