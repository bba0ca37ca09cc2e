import { join } from 'node:path'
import { source as axe } from 'axe-core'
import { clippedText } from './support/clipping'
import { EXAMPLE, ROOT } from './support/launch'
import { expect, test } from './support/terminal'

const WORKSPACES = ['dealer', 'agency', 'futures', 'trainer', 'support', 'room']

async function eachWorkspace({ page }, look) {
  for (const name of WORKSPACES) {
    await page.locator('.status-bar select').selectOption(name)
    await expect(page.locator('.pane tbody tr').first()).toBeVisible()
    await look(name)
  }
}

async function audit(page, where: string) {
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }))
  const grave = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
  expect(
    grave.flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id} ${html} ${failureSummary}`)),
    where,
  ).toEqual([])
}

for (const [language, waitingList, iep] of [
  ['繁體中文', '第一條輪候名單', '參考平衡價格'],
  ['简体中文', '第一条轮候名单', '参考平衡价格'],
]) {
  test(`in ${language} the market carries on, and nothing is clipped in any workspace`, async ({ open }) => {
    const terminal = await open('--date', '2026-12-21', '--start', '9:06')
    await terminal.pause()
    await terminal.enter({ price: '32.5', qty: '1000' })
    await terminal.set({ Language: language })
    await expect(terminal.region(waitingList).locator('.marked')).toContainText('32.50')
    await expect(terminal.page.locator('.quote')).toContainText(iep)
    await eachWorkspace(terminal, (name) => expect.poll(() => clippedText(terminal.page), name).toEqual([]))
  })
}

for (const theme of ['Dark', 'Light']) {
  test(`the ${theme.toLowerCase()} theme has no serious or critical axe finding`, async ({ open }) => {
    const terminal = await open('--date', '2026-12-21', '--start', '9:06')
    const { page } = terminal
    await terminal.pause()
    await terminal.set({ Theme: theme })
    await terminal.enter({ price: '32.5', qty: '1000' })
    await terminal.fill({ side: 'Sell', price: '32', qty: '1000' })
    await page.evaluate(axe)

    for (const tab of ['Ladder', 'Basket', 'Rules in force']) await terminal.show(tab)
    await audit(page, 'other tabs')
    for (const dialog of ['Home', 'Replay…', 'Panels', 'Keys', 'Settings']) {
      await terminal.button(dialog).click()
      await audit(page, dialog)
      await terminal.keys('Escape')
    }
    await terminal.show('Orders')
    await eachWorkspace(terminal, async (name) => {
      await audit(page, name)
      expect(await clippedText(page), name).toEqual([])
    })
  })
}

test('rising prices can be red, focus is visible, and phases and fills are announced', async ({ open }) => {
  const terminal = await open(EXAMPLE)
  const { page } = terminal
  await terminal.pause()
  const rise = terminal.region('Watchlist').locator('.up')
  const redder = () =>
    rise.evaluate((cell) => getComputedStyle(cell).color.match(/\d+/g).map(Number)).then(([red, green]) => red > green)
  expect(await redder()).toBe(false)
  await terminal.set({ 'Rising prices': 'Red' })
  await expect.poll(redder).toBe(true)

  await terminal.keys('Tab')
  await expect(page.locator(':focus')).toHaveCSS('outline-style', 'solid')
  for (const phase of ['No-cancellation', 'Random matching', 'Blocking']) {
    await terminal.nextPhase(phase)
    await expect(page.locator('p[aria-live]')).toHaveText(`00101: ${phase}`)
  }
  await expect(page.getByRole('contentinfo').getByRole('status')).toContainText('Sold 1,000 at 32.00.')
})

test('a replay, a debrief and a review have no serious axe finding and nothing clipped, in the light theme', async ({
  open,
}) => {
  const terminal = await open(join(ROOT, 'assets/lessons/13-rehearsal-2016.yaml'))
  const { page } = terminal
  await terminal.confirm('Close')
  await terminal.set({ Theme: 'Light' })
  await terminal.enter({ type: 'Limit', price: '0.59', qty: '10000' })
  await terminal.button('Next phase').click()
  await expect(terminal.status.locator('time')).toHaveText('12:00:00')
  await terminal.nextPhase('Reference price')
  await page.evaluate(axe)
  await terminal.button('Debrief').click()
  await expect(terminal.dialog).toContainText('Not passed')
  await audit(page, 'debrief')
  await terminal.button(/^Show 12:00/).click()
  await terminal.goTo('T1')
  await expect(terminal.region('Why this order?')).toContainText('Nothing traded while it waited.')
  await audit(page, 'replay')
  expect(await clippedText(page)).toEqual([])
  await terminal.drop(...['complaints.csv', 'harbour-bars.csv'].map((name) => join(ROOT, 'e2e/markets', name)))
  await terminal.confirm('Review')
  await expect(terminal.region('The chosen order')).toContainText('Suspect')
  await audit(page, 'review')
})
