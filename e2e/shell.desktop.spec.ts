import { EXAMPLE } from './support/launch'
import { clickMenu } from './support/menu'
import { expect, test } from './support/terminal'

test('a window hidden across 09:15 and the match comes back right', async ({ open }) => {
  const terminal = await open(EXAMPLE)
  await terminal.pause()
  await terminal.enter({ type: 'Limit', price: '31.80', qty: '1000' })
  await terminal.page.getByLabel('Speed').selectOption('300')
  await terminal.button('Resume').click()
  await terminal.app.evaluate(async ({ BrowserWindow }) => {
    const [window] = BrowserWindow.getAllWindows()
    window.hide()
    // Twenty minutes of the market.
    await new Promise((resolve) => setTimeout(resolve, 4000))
    window.show()
  })
  await terminal.pause()
  await expect(terminal.phase).toContainText('Continuous')
  await expect(terminal.figure('Open')).toHaveText('32.00')
  await expect(terminal.order('M')).toContainText(/10,000\s*1,000\s*Queued, 1st/)
  await expect(terminal.order('T1')).toContainText(/09:30:00.*Queued/)
  await terminal.show('Trades')
  await expect(terminal.region('Trades').locator('tbody tr')).toHaveText([/09:21:00.*32\.00\s*1,000/])
})

test("menus run commands and open files with the system's dialog, and windows and recent files are remembered", async ({
  open,
}) => {
  let terminal = await open()
  await clickMenu(terminal.app, 'pause')
  await expect(terminal.button('Resume')).toBeVisible()
  await terminal.app.evaluate(({ dialog }, path) => {
    dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] })
  }, EXAMPLE)
  await terminal.button('Open…').click()
  await expect(terminal.status).toContainText('Mon 21 Dec 2020')

  const opening = terminal.app.waitForEvent('window')
  await clickMenu(terminal.app, 'second-window')
  await (await opening).locator('.pane').first().waitFor()
  const bounds = { x: 40, y: 60, width: 1300, height: 800 }
  const second = ({ BrowserWindow }, bounds) => {
    const window = BrowserWindow.getAllWindows().find(({ webContents }) => webContents.getURL().includes('#'))
    if (bounds) window.setBounds(bounds)
    return window?.getBounds()
  }
  await terminal.app.evaluate(second, bounds)

  terminal = await terminal.restart()
  await expect.poll(() => terminal.app.evaluate(second, null)).toEqual(bounds)
  const recent = await terminal.app.evaluate(({ Menu }) => {
    const [file] = Menu.getApplicationMenu().getMenuItemById('recent').submenu.items
    file.click()
    return file.label
  })
  expect(recent).toBe('example.yaml')
  await expect(terminal.status).toContainText('Mon 21 Dec 2020')

  await terminal.set({ Language: '繁體中文' })
  await expect
    .poll(() => terminal.app.evaluate(({ Menu }) => Menu.getApplicationMenu().getMenuItemById('pause').label))
    .toContain('暫停')
})
