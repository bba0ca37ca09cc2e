import { EXAMPLE } from './support/launch'
import { expect, test } from './support/terminal'

async function paused(open, ...args: string[]) {
  const terminal = await open(EXAMPLE, ...args)
  await terminal.pause()
  return terminal
}

test('one gesture sends one order', async ({ open }) => {
  const terminal = await paused(open)
  const { keyboard } = terminal.page

  await terminal.fill({ price: '31.80', qty: '1000' })
  await terminal.send.dblclick()
  await expect(terminal.order('T1')).toBeVisible()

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

test('neither a double tap nor typing ahead answers a question', async ({ open }) => {
  const terminal = await paused(open)
  await terminal.page.clock.install()
  // A longer jump would look like a silent host.
  await terminal.page.clock.pauseAt(Date.now() + 1500)
  await terminal.fill({ price: '30', qty: '1000' })
  await terminal.keys('Enter', 'Enter')
  await expect(terminal.dialog).toBeVisible()
  await terminal.page.clock.resume()
  await expect(terminal.button('Send')).toBeEnabled()
  await terminal.keys('F6', '"202"', 'Enter')
  await expect(terminal.dialog).toBeHidden()
  await terminal.nextPhase('No-cancellation')
  await expect(terminal.ownOrders).toHaveCount(1)
})

test('nothing is changed or rounded unasked', async ({ open }) => {
  const terminal = await paused(open)
  const price = terminal.ticket.getByLabel('Price', { exact: true })
  await terminal.fill({ price: '31。87', qty: '２５００' })
  await price.hover()
  await price.focus()
  await terminal.page.mouse.wheel(0, 300)
  await expect(price).toHaveValue('31。87')

  await expect(terminal.send).toBeDisabled()
  await expect(terminal.button('Use 2,000')).toBeVisible()
  await terminal.button('Use 3,000').click()
  await expect(terminal.button('Use 31.90')).toBeVisible()
  await terminal.button('Use 31.85').click()
  await expect(terminal.send).toHaveText('Buy 3,000 at 31.85')
})

test('crossing an own order, a change of phase and an order that cannot be taken back are confirmed', async ({
  open,
}) => {
  const terminal = await paused(open)
  await terminal.fill({ price: '32', qty: '1000' })
  await terminal.send.click()
  await expect(terminal.dialog).toContainText('It could trade with your own order M.')

  // The phase changes behind the question, which is withdrawn.
  await terminal.page.getByText('Next phase', { exact: true }).dispatchEvent('click')
  await expect(terminal.dialog).toBeHidden()
  await terminal.send.click()
  await expect(terminal.dialog).toContainText('The no-cancellation period has begun since you filled this in.')
  await expect(terminal.dialog).toContainText('No amending or cancelling until 09:30.')
  await terminal.confirm('Back')
  await expect(terminal.ownOrders).toHaveCount(1)

  await terminal.fill({ price: '32.50', qty: '1000' })
  await expect(terminal.ticket).toContainText('above the stage 2 upper limit')
})

test("the dealer's own limits stop an order", async ({ open }) => {
  const terminal = await paused(open)
  await terminal.set({ 'Limit on an order': '100k', 'Limit on a position': '350,000' })
  await terminal.fill({ price: '31.80', qty: '4000' })
  await expect(terminal.ticket).toContainText('Its value of HK$127,200.00 is over your limit of HK$100,000 an order.')
  await terminal.fill({ side: 'Sell', price: '32', qty: '1000' })
  await expect(terminal.ticket).toContainText('position could reach HK$352,000.00')
  await expect(terminal.send).toBeDisabled()
  await terminal.ticket.getByLabel('Account').fill('C2')
  await expect(terminal.send).toBeEnabled()

  await terminal.enter({ price: '32.10', qty: '3000' })
  await terminal.set({ 'Limit on a position': '100k' })
  await terminal.ticket.getByLabel('Account').fill('c2')
  await terminal.fill({ qty: '1000' })
  await expect(terminal.ticket).toContainText('position could reach HK$128,400.00')

  await terminal.nextPhase('No-cancellation')
  await terminal.show('Manual trade')
  const report = terminal.region('Manual trade')
  for (const [label, value] of Object.entries({ Broker: '6451', Price: '32', Quantity: '10k' }))
    await report.getByLabel(label).fill(value)
  await expect(report).toContainText('Its value of HK$320,000.00 is over your limit')
})

test('the dealer is warned, with sound, shortly before cancelling stops', async ({ open }) => {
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
