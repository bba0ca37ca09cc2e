import { join } from 'node:path'
import { clippedText } from './support/clipping'
import { ROOT } from './support/launch'
import { expect, test } from './support/terminal'

const EVENTFUL = join(ROOT, 'assets/markets/eventful-day.yaml')

test('a dealer triggers a cooling-off, sits it out, and is stopped by a typhoon', async ({ open }) => {
  const terminal = await open(EVENTFUL)
  await terminal.pause()
  await terminal.fill({ type: 'Enhanced limit', price: '11.04', qty: '10,000' })
  await expect(terminal.ticket).toContainText('It would start a cooling-off: a fill at 11.04 is outside 9.00 to 11.00.')
  await expect(terminal.preview('You would fill')).toHaveText('5,000 at 10.98')
  await terminal.enter({ qty: '10,000' })
  await expect(terminal.order('T1')).toContainText('A fill at 11.04 would be outside 9.00 to 11.00')
  for (const name of ['Quote', 'Watchlist', 'Order ticket', 'Price']) {
    await expect(terminal.region(name)).toContainText('Cooling-off 5:00 9.00 – 11.00, ref 10.00')
  }
  await expect(terminal.region('Ticker').getByRole('row').nth(1)).toContainText(/10\.98\s*5,000/)
  await expect(terminal.region('Watchlist').getByRole('row', { name: /61606/ })).toContainText('Called')
  await terminal.fill({ price: '11.02', qty: '1000' })
  await expect(terminal.ticket).toContainText('11.02 is outside 9.00 to 11.00')
  expect(await clippedText(terminal.page)).toEqual([])

  await terminal.page.getByLabel('Speed').selectOption('300')
  await terminal.button('Resume').click()
  await expect(terminal.region('Quote')).not.toContainText('Cooling-off')
  await terminal.pause()
  for (const phase of ['Lunch', 'Cancel only', 'Continuous', 'Closed']) await terminal.nextPhase(phase)
  await expect(terminal.status).toContainText('14:55:00')
  await expect(terminal.page.getByText('Typhoon signal 8', { exact: true })).toBeVisible()
})

test('a dealer trades the close, from the snapshots to the closing price', async ({ open }) => {
  const terminal = await open('--date', '2026-12-21', '--start', '15:59:16')
  await terminal.pause()
  const closing = terminal.region('Closing')
  await expect(closing).toContainText('Snapshot 2 15:59:15')
  await expect(closing).not.toContainText('16:00:00')
  await terminal.enter({ type: 'At-auction', qty: '2000' })
  await expect(terminal.order('T1')).toContainText(/Held.*It will be sent at 16:01/)

  await terminal.nextPhase('Reference price')
  await expect(closing).toContainText(`Reference price${await terminal.figure('Reference').innerText()}`)
  await expect(closing).toContainText('Closing pricenot yet fixed')
  await terminal.nextPhase('Closing input')
  await expect(terminal.order('T1')).toContainText('Queued, 1st')
  await terminal.nextPhase('No-cancellation')
  await expect(terminal.button('Cancel T1')).toBeDisabled()
  await terminal.nextPhase('Random close')
  await expect(terminal.status.getByRole('timer')).toHaveText('2:00')
  expect(await clippedText(terminal.page)).toEqual([])
  const iep = await terminal.figure('IEP').innerText()
  expect(iep).toMatch(/^\d\d\.\d\d$/)
  await expect(terminal.figure('Close')).toHaveCount(0)

  await terminal.nextPhase('Closed')
  const close = await terminal.figure('Close').innerText()
  await expect(closing).toContainText(`Closing price${close}`)
  await expect(terminal.order('T1')).toContainText(`Filled at ${close}.`)
})

test('a simulation starts at any time, under the rules that the panel lists', async ({ open }) => {
  const terminal = await open()
  await terminal.button('New…').click()
  await terminal.page.getByLabel('Trading date').fill('2018-03-01')
  await terminal.page.getByLabel('Start at').fill('14:30')
  await terminal.button('Start').click()
  await expect(terminal.status).toContainText('14:30:')
  await expect(terminal.region('Price').getByRole('img', { name: /2\d\d one-minute candles/ })).toBeVisible()
  await terminal.show('Rules in force')
  const rules = terminal.region('Rules in force')
  await expect(rules).toContainText('Spread table A0, which is 0.05 at this price.')
  await expect(rules).toContainText('It triggers at most once in the morning and once in the afternoon.')
  await expect(rules).toContainText('Assumed The fixed pre-opening session matches at 09:20 exactly.')
})
