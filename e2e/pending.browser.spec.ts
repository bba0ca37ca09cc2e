import { EXAMPLE } from './support/launch'
import { expect, test } from './support/terminal'

/** A terminal whose orders reach the market only when they are let through. */
async function onSlowLine(open) {
  const terminal = await open(EXAMPLE, '--start', '9:06')
  const heldUp: (() => void)[] = []
  await terminal.page.routeWebSocket(/terminal/, (socket) => {
    const host = socket.connectToServer()
    socket.onMessage((message) => {
      const slow = ['new', 'amend', 'cancel'].includes(JSON.parse(String(message)).request.do)
      if (slow) heldUp.push(() => host.send(message))
      else host.send(message)
    })
  })
  await terminal.page.reload()

  async function letThrough(waiting = 1) {
    await expect.poll(() => heldUp.length).toBe(waiting)
    heldUp.shift()()
  }

  return { terminal, letThrough }
}

test('an amendment and a cancellation show as pending until the market answers', async ({ open }) => {
  const { terminal, letThrough } = await onSlowLine(open)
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

test('a slow answer neither doubles an order, nor holds up or wipes the next', async ({ open }) => {
  const { terminal, letThrough } = await onSlowLine(open)
  await terminal.fill({ price: '31.80', qty: '1000' })
  await terminal.keys('Enter', 'Enter')
  await terminal.fill({ qty: '2000' })
  await terminal.keys('Enter', 'F4')
  await letThrough(2)
  await letThrough()
  await expect(terminal.ticket).toContainText('T2 accepted: 00101, buy 2,000 at 31.80.')
  await expect(terminal.ticket).toContainText('Amending M')
  await expect(terminal.ticket.getByLabel(/quantity/i)).toHaveValue('10,000')
})
