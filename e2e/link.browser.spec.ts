import { writeFileSync } from 'node:fs'
import { EXAMPLE } from './support/launch'
import { expect, test } from './support/terminal'

test('when the host goes, the screen says it is stale and sends nothing', { tag: '@noisy' }, async ({ open }) => {
  const terminal = await open('--start', '9:02')
  await terminal.fill({ price: '31', qty: '1000' })
  await expect(terminal.send).toBeEnabled()
  terminal.server.stop()
  await expect(terminal.page.getByRole('alert')).toContainText('stale')
  await expect(terminal.send).toBeDisabled()
})

test('an order in flight at a drop shows as unknown until the host accounts for it, once', async ({ open }) => {
  const terminal = await open('--start', '9:02')
  const line = { cutsAtOrder: true, down: false }
  await terminal.page.routeWebSocket(/terminal/, (socket) => {
    if (line.down) return socket.close()
    const host = socket.connectToServer()
    host.onMessage((message) => line.down || socket.send(message))
    return socket.onMessage((message) => {
      host.send(message)
      if (!line.cutsAtOrder || JSON.parse(String(message)).request.do !== 'new') return
      Object.assign(line, { cutsAtOrder: false, down: true })
      socket.close()
    })
  })
  await terminal.page.reload()
  await terminal.fill({ price: '31.80', qty: '1000' })
  await terminal.send.click()
  await expect(terminal.ownOrders).toHaveText([/31\.801,000.*Unknown/])
  await expect(terminal.page.getByRole('alert')).toContainText('The result of 1 request is unknown')
  line.down = false
  await expect(terminal.ownOrders).toHaveText([/T1.*Queued/])
  await expect(terminal.ticket).toContainText('T1 accepted')
})

test('a host whose engine crashes comes back from its journal, and says so', { tag: '@noisy' }, async ({ open }) => {
  const [trigger, fault] = ['crash', 'fault.cjs'].map((name) => test.info().outputPath(name))
  writeFileSync(
    fault,
    `const { existsSync, rmSync } = require('node:fs')
    setInterval(() => {
      if (!existsSync(${JSON.stringify(trigger)})) return
      rmSync(${JSON.stringify(trigger)})
      throw new Error('Broken for a test')
    }, 20).unref()`,
  )
  const { NODE_OPTIONS = '' } = process.env
  process.env.NODE_OPTIONS = `${NODE_OPTIONS} --require ${JSON.stringify(fault)}`
  const terminal = await open(EXAMPLE, '--start', '09:13').finally(() => {
    process.env.NODE_OPTIONS = NODE_OPTIONS
  })
  await terminal.pause()
  await terminal.enter({ price: '32.00', qty: '1000' })
  for (let crashes = 1; crashes <= 3; crashes++) {
    writeFileSync(trigger, '')
    await expect(terminal.dialog).toContainText(/The engine crashed.*paused at 09:13:\d\d.*Broken for a test/)
    await terminal.keys('Escape')
    await terminal.enter({ price: '32.00', qty: '2000' })
    for (const id of ['T1', `T${crashes + 1}`]) await expect(terminal.order(id)).toContainText('Queued')
  }
  expect(terminal.server.said()).toContain('The engine crashed, and the market is back from its journal')

  writeFileSync(trigger, '')
  await expect.poll(terminal.server.said).toContain('Error: Broken for a test')
  await expect(terminal.page.getByRole('alert')).toContainText('stale')
})
