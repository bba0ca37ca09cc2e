import { clippedText, cutFigures } from './support/clipping'
import { expect, test } from './support/terminal'

for (const [width, height] of [
  [1280, 720],
  [1920, 1080],
]) {
  test(`nothing is clipped in any phase at ${width}×${height}`, async ({ open }) => {
    const terminal = await open('--date', '2026-12-21', '--start', '9:05')
    await terminal.page.setViewportSize({ width, height })
    await terminal.pause()
    await terminal.enter({ price: '31', qty: '10,000' })
    for (const phase of ['No-cancellation', 'Random matching', 'Blocking', 'Continuous']) {
      for (const code of ['00606', '00404', '00101']) {
        await terminal.choose(code)
        expect(await clippedText(terminal.page)).toEqual([])
      }
      await terminal.nextPhase(phase)
    }
  })
}

test('rows do not move under the pointer', async ({ open }) => {
  const terminal = await open('--date', '2026-12-21', '--start', '9:05')
  await terminal.pause()
  await terminal.enter({ price: '31.7', qty: '1000' })
  await terminal.fill({ price: '31.6', qty: '1000' })
  const top = terminal.region('Orders').getByRole('row').nth(1)
  await terminal.button('Cancel T1').hover()
  await terminal.page.keyboard.press('Enter')
  await expect(terminal.order('T2')).toBeVisible()
  expect(await top.innerText()).toContain('T1')
  await terminal.page.mouse.move(0, 0)
  await expect(top).toContainText('T2')
})

test('a newly chosen row comes into sight, though the pointer is parked on its table', async ({ open }) => {
  const terminal = await open('--date', '2026-12-21', '--start', '9:05')
  await terminal.pause()
  for (let lots = 1; lots <= 9; lots++) await terminal.enter({ price: '31.7', qty: `${lots}000` })
  await terminal.order('T1').getByText('T1', { exact: true }).click()
  await expect(terminal.order('T9')).not.toBeInViewport()
  await terminal.page.waitForTimeout(2700)
  await terminal.keys('F2', '"31.7"', 'Tab', '"10000"', 'Enter')
  await expect(terminal.order('T10')).toBeInViewport()
})

test('a panel that is made as narrow as it goes cuts no figure short', async ({ open }) => {
  const terminal = await open('--date', '2026-12-21', '--start', '9:10')
  const { page } = terminal
  const column = (size, ...panes) => ({ size, split: panes.map((pane) => ({ size: 1, tabs: [{ pane }], front: 0 })) })
  await terminal.pause()
  for (const [width, areas] of [
    [
      1920,
      [
        column(1, 'bids', 'asks'),
        column(1, 'ladder'),
        column(1, 'ticker', 'closing'),
        column(1, 'watchlist'),
        column(1, 'why'),
        column(1, 'quote'),
        column(900, 'messages'),
      ],
    ],
    [
      1920,
      [
        column(1, 'waiting'),
        column(1, 'ticket'),
        column(1, 'price-depth'),
        column(1, 'order-depth'),
        column(900, 'messages'),
      ],
    ],
    [1280, [column(26, 'bids'), column(23, 'asks'), column(57, 'messages')]],
  ]) {
    const settings = { format: 1, startScreen: false, main: { layouts: { dealer: { direction: 'row', areas } } } }
    await page.setViewportSize({ width, height: 720 })
    await page.evaluate((stored) => localStorage.setItem('uncross.settings', stored), JSON.stringify(settings))
    await page.reload()
    await expect(page.locator('.pane td').first()).toBeVisible()
    await expect.poll(() => cutFigures(page)).toEqual([])
  }
})

test('a larger window shows more rows, at the same size of text', async ({ open }) => {
  const terminal = await open('--date', '2026-12-21', '--start', '9:10')
  const rowHeight = async () => (await terminal.region('Watchlist').locator('tbody tr').first().boundingBox()).height
  const small = await rowHeight()
  await terminal.page.setViewportSize({ width: 1920, height: 1080 })
  await expect(terminal.region('Watchlist').locator('tbody tr').last()).toBeInViewport({ ratio: 0.9 })
  expect(await rowHeight()).toBeCloseTo(small, 1)
})
