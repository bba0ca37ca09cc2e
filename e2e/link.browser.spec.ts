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
  await expect(terminal.page.getByRole('alert')).toContainText('The fate of 1 request is unknown')
  line.down = false
  await expect(terminal.ownOrders).toHaveText([/T1.*Queued/])
  await expect(terminal.ticket).toContainText('T1 accepted')
})
