import { clippedText } from './support/clipping'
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
