import { expect, test } from './support/terminal'

test('the renderer is confined', { tag: '@noisy' }, async ({ open }) => {
  const { page, app } = await open()
  const preferences = await app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  )
  expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false })

  const found = await page.evaluate(async () => {
    const script = Object.assign(document.createElement('script'), { textContent: 'window.ran = true' })
    document.body.append(script)
    return {
      node: typeof require,
      bridge: Object.keys(window.uncross).sort(),
      inlineScript: 'ran' in window,
      newWindow: window.open('about:blank'),
      permission: await Notification.requestPermission(),
    }
  })
  expect(found).toEqual({
    node: 'undefined',
    bridge: ['connect', 'onDesktopMessage', 'send', 'sendToDesktop'],
    inlineScript: false,
    newWindow: null,
    permission: 'denied',
  })

  const navigation = app.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0]
    const prevented = new Promise((resolve) =>
      webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)),
    )
    webContents.executeJavaScript("location.href = 'uncross://terminal/elsewhere'")
    return prevented
  })
  expect(await navigation).toBe(true)
})

test('a message from any other sender is ignored', async ({ open }) => {
  const terminal = await open()
  await terminal.app.evaluate(({ ipcMain }) => {
    const stranger = { sender: {}, senderFrame: { url: 'uncross://terminal/' } }
    ipcMain.emit('uncross:to-host', stranger, { serial: 1, request: { do: 'speed', speed: 60 } })
  })
  await terminal.pause()
  await expect(terminal.page.getByLabel('Speed')).toHaveValue('1')
})

test('a file that cannot be opened at launch is named in the window', async ({ open }) => {
  const { page } = await open('missing.yaml')
  await expect(page.getByRole('dialog')).toContainText('missing.yaml: There is no such file.')
})
