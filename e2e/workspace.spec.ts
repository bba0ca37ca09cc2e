import { EXAMPLE } from './support/launch'
import { expect, Terminal, test } from './support/terminal'

test('panels are docked, resized, kept on an instrument, and restored on restart', { tag: '@desktop' }, async ({
  open,
}) => {
  let terminal = await open('--date', '2026-12-21', '--start', '9:05')
  const { page } = terminal
  const tab = (name: string) => terminal.page.getByRole('tab', { name, exact: true })
  const box = (name: string) => terminal.region(name).boundingBox()

  await terminal.choose('00202')
  await terminal.command('bid queue kept')
  await terminal.choose('00101')
  await expect(terminal.region('Bid queue 00202')).toContainText(/6\d\.\d\d/)
  await expect(terminal.region('Ask queue')).toContainText(/3\d\.\d\d/)

  const waiting = await box('First waiting list')
  await tab('Bid queue 00202').dragTo(terminal.region('First waiting list'), {
    targetPosition: { x: waiting.width - 20, y: waiting.height / 2 },
  })
  await expect(terminal.region('Bid queue')).toContainText(/3\d\.\d\d/)
  await expect(terminal.region('Bid queue 00202')).toContainText(/6\d\.\d\d/)

  const watchlist = await box('Watchlist')
  await page.mouse.move(watchlist.x + watchlist.width + 1, 200)
  await page.mouse.down()
  await page.mouse.move(watchlist.x + watchlist.width + 61, 200, { steps: 3 })
  await page.mouse.up()
  await terminal.button('Close Why this price?').click()
  const arranged = await box('Bid queue 00202')

  terminal = await terminal.restart()
  await expect.poll(async () => Math.abs((await box('Watchlist')).width - watchlist.width - 60)).toBeLessThan(6)
  await expect.poll(async () => Math.abs((await box('Bid queue 00202')).x - arranged.x)).toBeLessThan(6)
  await expect(tab('Why this price?')).toHaveCount(0)

  await terminal.command('reset the layout')
  await expect(tab('Why this price?')).toBeVisible()
  await terminal.workspace('Support')
  terminal = await terminal.restart()
  await expect(tab('Order History')).toBeVisible()
})

test('a second window has its own layout on the same desk', { tag: '@desktop' }, async ({ open }) => {
  const terminal = await open(EXAMPLE)
  await terminal.pause()
  const opening = terminal.page.context().waitForEvent('page')
  await terminal.command('second window')
  const second = new Terminal(await opening)
  await expect(second.region('Price Information')).toBeVisible()
  await second.workspace('Trainer')
  await second.button('Cancel M').click()
  await expect(terminal.order('M')).toContainText('Cancelled')
  await expect(terminal.page.getByLabel('Workspace', { exact: true })).toHaveValue('dealer')
})

test('a closed ticket comes back with room to be read', async ({ open }) => {
  const terminal = await open(EXAMPLE)
  for (const pane of ['Order ticket', 'Manual trade']) await terminal.button(`Close ${pane}`).click()
  await terminal.keys('F2')
  await expect(terminal.ticket.getByLabel('Price', { exact: true })).toBeFocused()
  await terminal.keys('"31.8"', 'Tab', '"1k"')
  await expect(terminal.preview('Charges')).toBeInViewport()
  expect((await terminal.ticket.boundingBox()).width).toBeLessThan(320)
})
