import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { EXAMPLE } from './support/launch'
import { expect, test } from './support/terminal'

const logged = () => readFileSync(join(process.env.UNCROSS_LOGS, 'uncross.log'), 'utf8')

/** Stops the engine's thread when the window sends its next request. The request never arrives. */
async function killEngine(terminal) {
  await terminal.app.evaluate(() => {
    const { prototype } = process.getBuiltinModule('node:worker_threads').Worker
    const { postMessage } = prototype
    prototype.postMessage = function (message) {
      if (message.do !== 'receive') return postMessage.call(this, message)
      prototype.postMessage = postMessage
      void this.terminate()
    }
  })
  await terminal.button('Next phase').click()
}

test('an engine that crashes comes back from its journal, says so, and gives up if it keeps on', async ({ open }) => {
  const terminal = await open(EXAMPLE, '--start', '09:13')
  await terminal.pause()
  await terminal.enter({ price: '32.00', qty: '1000' })
  await killEngine(terminal)
  await expect(terminal.dialog).toContainText(/The engine crashed.*paused at 09:13:\d\d/)
  expect(logged()).toMatch(/The engine stopped.*Resumed the journal/s)
  await terminal.keys('Escape')
  await terminal.enter({ price: '32.00', qty: '2000' })
  await expect(terminal.ownOrders).toContainText([/T2.*Queued/, /T1.*Queued/])

  for (let again = 0; again < 2; again++) {
    await killEngine(terminal)
    await expect(terminal.dialog).toContainText('The engine crashed')
    await terminal.keys('Escape')
  }
  await killEngine(terminal)
  await expect(terminal.page.getByRole('alert')).toContainText('The market has stopped on an error')
})

test('a window that crashes is reopened with its orders, and says so', { tag: '@noisy' }, async ({ open }) => {
  const terminal = await open(EXAMPLE, '--start', '09:13')
  await terminal.enter({ price: '32.00', qty: '1000' })
  // Playwright lets go of a page that has crashed, so its successor is read from the main process.
  const shown = () =>
    terminal.app.evaluate(({ webContents }) => {
      const [contents] = webContents.getAllWebContents()
      return contents.isCrashed() || contents.isLoading() ? '' : contents.executeJavaScript('document.body.innerText')
    })
  await terminal.app.evaluate(({ webContents }) => {
    process.kill(webContents.getAllWebContents()[0].getOSProcessId(), 'SIGKILL')
    return new Promise((resolve) => webContents.getAllWebContents()[0].once('render-process-gone', () => resolve(null)))
  })
  await expect.poll(shown).toMatch(/T1\s.*Queued.*The window crashed, and has been reopened/s)
  expect(logged()).toContain('A window crashed: killed')
})

test('a frozen window is sent only a few updates, and then catches up', async ({ open }) => {
  const terminal = await open('--start', '10:00')
  await terminal.app.evaluate(({ webContents }) => {
    const [contents] = webContents.getAllWebContents()
    const send = contents.send.bind(contents)
    globalThis.updates = 0
    contents.send = (channel, ...rest) => {
      if (String(rest[0]).startsWith('{"type":"update"')) globalThis.updates++
      send(channel, ...rest)
    }
  })
  const updates = () => terminal.app.evaluate(() => globalThis.updates)
  await expect.poll(updates).toBeGreaterThan(30)
  const before = await updates()
  // Without back-pressure, four seconds would queue 100 updates.
  await terminal.page.evaluate(() => {
    for (const until = performance.now() + 4000; performance.now() < until; );
  })
  const after = await updates()
  expect(after - before).toBeLessThan(40)
  await expect.poll(updates).toBeGreaterThan(after + 30)
  await terminal.pause()
})
