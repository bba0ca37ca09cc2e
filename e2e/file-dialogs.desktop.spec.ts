import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { EXAMPLE } from './support/launch'
import { clickMenu } from './support/menu'
import { answerDialog, WHY_NO_XDOTOOL } from './support/system-dialog'
import { expect, test } from './support/terminal'

const recentFiles = (app) =>
  app.evaluate(({ Menu }) =>
    Menu.getApplicationMenu()
      .getMenuItemById('recent')
      .submenu.items.flatMap(({ toolTip, label }) => (toolTip ? label : [])),
  )

test("the system's own dialogs open a scenario and save an export, and either can be cancelled", async ({ open }) => {
  test.skip(WHY_NO_XDOTOOL !== null && !process.env.UNCROSS_REQUIRE_XDOTOOL, WHY_NO_XDOTOOL ?? '')
  const folder = test.info().outputPath()
  const terminal = await open()
  const { app } = terminal

  await clickMenu(app, 'open')
  await answerDialog(app, 'Open files', null)
  await expect(terminal.status).toContainText('Mon 21 Dec 2026')
  expect(await recentFiles(app)).toEqual([])

  await clickMenu(app, 'open')
  await answerDialog(app, 'Open files', EXAMPLE)
  await expect(terminal.status).toContainText('Mon 21 Dec 2020')
  expect(await recentFiles(app)).toEqual(['example.yaml'])

  async function exportTo(path: string | null) {
    await clickMenu(app, 'export')
    await terminal.dialog.getByLabel('Format').selectOption('csv')
    await terminal.confirm('Export')
    await answerDialog(app, 'Save the file', path)
  }
  await exportTo(join(folder, 'mine.csv'))
  await expect(terminal.page.locator('.status-line')).toContainText('Saved mine.csv.')
  expect(readFileSync(join(folder, 'mine.csv'), 'utf8')).toMatch(
    /^\ufeffDate,Time,Order,.*\r\n.*,M,.*Harbour 海港.*\r\n$/,
  )

  // The dialog now starts in that folder, where a file saved by mistake would show.
  await exportTo(null)
  await expect(terminal.dialog).toHaveCount(0)
  expect(readdirSync(folder)).toEqual(['mine.csv'])
})

test('files chosen together open together, and a file that cannot be read or written is named', async ({ open }) => {
  const folder = test.info().outputPath()
  const [scenario, log, gone] = ['day.yaml', 'orders.csv', 'gone.csv'].map((name) => join(folder, name))
  copyFileSync(EXAMPLE, scenario)
  writeFileSync(log, 'Time,Order,Code,Side,Type,Price,Qty\n09:05:00,K1,00101,Buy,ALO,32.00,1000\n')
  const terminal = await open()
  const { app } = terminal
  async function choose(...filePaths: string[]) {
    await app.evaluate(({ dialog }, filePaths) => {
      dialog.showOpenDialog = async (_, { properties }) => ({
        canceled: false,
        filePaths: properties.includes('multiSelections') ? filePaths : filePaths.slice(0, 1),
      })
    }, filePaths)
    await clickMenu(app, 'open')
  }

  await choose(scenario, gone)
  await expect(terminal.dialog).toContainText(/gone\.csv: There is no such file\..*The running market has not changed/)
  await terminal.keys('Escape')
  await expect(terminal.status).toContainText('Mon 21 Dec 2026')
  expect(await recentFiles(app)).toEqual([])

  await choose(log, scenario)
  await expect(terminal.dialog).toContainText('orders.csv')
  await expect(terminal.dialog).toContainText('day.yaml')
  await terminal.keys('Escape')
  expect(await recentFiles(app)).toEqual(['orders.csv', 'day.yaml'])

  // Nobody can write beneath a file, not even root.
  await app.evaluate(
    ({ session }, path) => {
      session.defaultSession.once('will-download', (_, item) => item.setSavePath(path))
    },
    join(log, 'mine.xlsx'),
  )
  await clickMenu(app, 'export')
  await terminal.confirm('Export')
  await expect(terminal.dialog).toContainText(/The file was not saved.*mine\.xlsx could not be written/)
})
