import { EXAMPLE } from './support/launch'
import { expect, test } from './support/terminal'

async function paused(open, ...args: string[]) {
  const terminal = await open(EXAMPLE, ...args)
  await terminal.pause()
  return terminal
}

test('one gesture sends one order, and the wheel changes no price', async ({ open }) => {
  const terminal = await paused(open)
  const { keyboard } = terminal.page

  await terminal.fill({ price: '31.80', qty: '1000' })
  const price = terminal.ticket.getByLabel('Price', { exact: true })
  await price.hover()
  await price.focus()
  await terminal.page.mouse.wheel(0, 300)
  await terminal.send.dblclick()
  await expect(terminal.order('T1')).toContainText('31.80')

  // A held Enter neither sends again nor answers the question that it raised.
  await terminal.fill({ price: '30', qty: '1000' })
  for (let repeats = 0; repeats < 8; repeats++) await keyboard.down('Enter')
  await keyboard.up('Enter')
  await expect(terminal.dialog).toContainText('40 spreads from the nominal price of 32.00.')
  await terminal.keys('Escape')

  await terminal.fill({ price: '31.80', qty: '' })
  const input = await terminal.page.context().newCDPSession(terminal.page)
  await input.send('Input.imeSetComposition', { text: '１０００', selectionStart: 4, selectionEnd: 4 })
  await expect(terminal.send).toBeEnabled()
  await input.send('Input.dispatchKeyEvent', {
    type: 'keyDown',
    key: 'Enter',
    code: 'Enter',
    windowsVirtualKeyCode: 229,
    text: '\r',
  })
  await input.send('Input.insertText', { text: '１０００' })
  await terminal.nextPhase('No-cancellation')
  await expect(terminal.ownOrders).toHaveCount(2)
})

test('the dealer is warned, with sound, shortly before cancelling stops', { tag: '@desktop' }, async ({ open }) => {
  const terminal = await paused(open, '--start', '9:14:05')
  await terminal.set({ 'Warning sound': 'On' })
  await expect(terminal.page.getByRole('alert')).toHaveCount(0)
  await terminal.page.evaluate(() => {
    const { start } = OscillatorNode.prototype
    window.beeps = 0
    OscillatorNode.prototype.start = function (...args) {
      window.beeps++
      start.apply(this, args)
    }
  })
  await terminal.page.getByLabel('Speed').selectOption('5')
  await terminal.button('Resume').click()
  await expect(terminal.page.getByRole('alert')).toHaveText('Cancelling stops at 09:15. You have 1 open order.')
  await terminal.nextPhase(/No-cancellation|Random/)
  await expect(terminal.page.getByRole('alert')).toHaveCount(0)
  expect(await terminal.page.evaluate(() => window.beeps)).toBe(1)
})
