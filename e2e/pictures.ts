// Takes the pictures in the docs from the real desktop app: UNCROSS_PICTURES=1 npm test
import { join } from 'node:path'
import { test } from './support/exchange'
import { ROOT } from './support/launch'
import type { Terminal } from './support/terminal'

async function photograph({ page }: Terminal, name: string) {
  await page.mouse.move(0, 0)
  await page.waitForTimeout(500)
  await page.screenshot({ path: join(ROOT, `docs/pictures/${name}.png`) })
}

test('the pre-opening auction', async ({ open }) => {
  const terminal = await open('--date', '2026-12-21', '--start', '9:11')
  await terminal.page.setViewportSize({ width: 1440, height: 900 })
  await terminal.pause()
  const iep = await terminal.figure('IEP').innerText()
  await terminal.enter({ side: 'Buy', price: '32.00', qty: '8,000' })
  await terminal.enter({ side: 'Sell', price: '32.20', qty: '5,000' })
  await terminal.nextPhase('No-cancellation')
  await terminal.page.getByLabel('Speed').selectOption('60')
  await terminal.button('Resume').click()
  await terminal.status.getByText(/^09:17/).waitFor()
  await terminal.page.getByLabel('Speed').selectOption('1')
  await terminal.fill({ side: 'Buy', price: iep, qty: '5,000' })
  await photograph(terminal, 'pre-opening')
})

test('an order that cannot be taken back', async ({ open }) => {
  const terminal = await open('--start', '9:16')
  await terminal.pause()
  await terminal.keys('F2', `"${await terminal.figure('IEP').innerText()}"`, 'Tab', '"5k"', 'Enter')
  await terminal.dialog.getByText('If matched now').waitFor()
  await photograph(terminal, 'ticket')
})

test('a missed fill, explained', async ({ open }) => {
  const terminal = await open()
  await terminal.page.setViewportSize({ width: 1440, height: 900 })
  await terminal.dropToReplay(
    ...['back-office-big5.csv', 'back-office.yaml'].map((name) => join(ROOT, 'e2e/markets', name)),
  )
  await terminal.confirm('Replay')
  await terminal.region('All orders').getByText('N', { exact: true }).click()
  await terminal.button('Show this moment').first().click()
  await photograph(terminal, 'why')
})

test('a complaint, reviewed', async ({ open }) => {
  const terminal = await open()
  await terminal.drop(...['complaints.csv', 'harbour-bars.csv'].map((name) => join(ROOT, 'e2e/markets', name)))
  await terminal.confirm('Review')
  await terminal.region('The chosen order').getByRole('img').waitFor()
  await photograph(terminal, 'review')
})

test("the instructor's console", async ({ open, visit }) => {
  const terminal = await open(join(ROOT, 'assets/lessons/05-stage-2-limits.yaml'))
  await terminal.page.setViewportSize({ width: 1440, height: 900 })
  await terminal.confirm('Close')
  await terminal.workspace('Room')
  await terminal.button('Add seats…').click()
  await terminal.dialog.getByLabel('Names').fill(['Desk 1', 'Desk 2', 'Desk 3', 'Desk 4'].join('\n'))
  await terminal.confirm('Add')
  await terminal.button('Host…').click()
  await terminal.confirm('Host')
  for (const [name, price] of Object.entries({ 'Desk 1': '32.10', 'Desk 3': '32.08', 'Desk 2': '32.10' })) {
    await terminal.page.getByRole('cell', { name, exact: true }).click()
    const trainee = await visit(await terminal.page.getByLabel(`Link of ${name}`, { exact: true }).inputValue())
    await trainee.confirm('Close')
    await trainee.enter({ price, qty: '2000' })
  }
  await photograph(terminal, 'room')
})

test('attached to a live gateway', async ({ open, exchange }) => {
  const { path, password } = await (await exchange('--date', '2026-12-21', '--start', '9:12')).liveLink()
  process.env.UNCROSS_FIX_PASSWORD = password
  const terminal = await open('--attach', path)
  await terminal.page.getByText('LIVE', { exact: true }).first().waitFor()
  await terminal.fill({ side: 'Buy', type: 'At-auction limit', price: '32.00', qty: '8,000' })
  await terminal.send.click()
  await terminal.agree()
  await terminal.button('Link health').click()
  await photograph(terminal, 'live')
  await terminal.app.evaluate(
    ({ dialog }) => Object.assign(dialog, { showMessageBox: async () => ({ response: 1 }) }) && null,
  )
})
