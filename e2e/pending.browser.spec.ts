import { EXAMPLE } from './support/launch'
import { expect, test } from './support/terminal'

test('an amendment and a cancellation show as pending until the market answers', async ({ open }) => {
  const terminal = await open(EXAMPLE, '--start', '9:06')
  const heldUp: (() => void)[] = []
  await terminal.page.routeWebSocket(/terminal/, (socket) => {
    const host = socket.connectToServer()
    socket.onMessage((message) => {
      const slow = ['amend', 'cancel'].includes(JSON.parse(String(message)).request.do)
      if (slow) heldUp.push(() => host.send(message))
      else host.send(message)
    })
  })
  await terminal.page.reload()

  async function letThrough() {
    await expect.poll(() => heldUp.length).toBe(1)
    heldUp.pop()()
  }

  await terminal.button('Amend M').click()
  await terminal.fill({ qty: '4000' })
  await terminal.send.click()
  await expect(terminal.order('M')).toContainText(/10,000.*Amending…/)
  await expect(terminal.button('Cancel M')).toBeDisabled()
  await letThrough()
  await expect(terminal.order('M')).toContainText(/4,000.*Queued/)

  await terminal.button('Cancel M').click()
  await expect(terminal.order('M')).toContainText('Cancelling…')
  await letThrough()
  await expect(terminal.order('M')).toContainText('Cancelled on request.')
})
