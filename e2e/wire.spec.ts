import { clippedText } from './support/clipping'
import { test } from './support/exchange'
import { EXAMPLE, uncross } from './support/launch'
import { expect } from './support/terminal'

test('a dealer trades a morning, attached only by OMD-C and FIX', { tag: '@desktop' }, async ({
  open,
  exchange,
  visit,
}) => {
  const market = await exchange(EXAMPLE)
  const floor = await visit(market.address)
  await floor.pause()
  let terminal = await open('--attach', market.link)

  // It has joined late, and has caught up by retransmission.
  await expect(terminal.page.getByText('SIMULATOR', { exact: true })).toBeVisible()
  await expect(terminal.phase).toContainText('Order input')
  await expect(terminal.status.getByRole('timer')).toHaveText(await floor.status.getByRole('timer').innerText())
  await expect(terminal.button('Next phase')).toHaveCount(0)
  await expect(terminal.region('Quote')).toContainText('00101 Harbour 海港')
  for (const label of ['IEP', 'IEV', 'Imbalance', 'Stage 1 limits'])
    await expect(terminal.figure(label)).toHaveText(await floor.figure(label).innerText())
  for (const name of ['Bid queue', 'Ask queue'])
    expect(await terminal.region(name).innerText()).toBe(await floor.region(name).innerText())
  await expect(terminal.region('Why this price?')).toContainText('A real feed does not show this.')

  await terminal.enter({ side: 'Buy', type: 'At-auction limit', price: '31.95', qty: '2000' })
  await expect(terminal.order('1')).toContainText('In the queue.')
  await terminal.button('Amend 1').click()
  await terminal.enter({ price: '32.00', qty: '3000' })
  await expect(terminal.order('1')).toContainText(/32\.00\s*3,000/)
  await expect(terminal.figure('IEV')).toHaveText('14,000')
  await expect(terminal.region('Bid queue')).toContainText('You')
  await terminal.enter({ type: 'At-auction', qty: '1000' })
  await terminal.button('Cancel 3').click()
  await expect(terminal.order('3')).toContainText('Cancelled on request.')

  await floor.nextPhase('No-cancellation')
  await expect(terminal.phase).toContainText('No-cancellation')
  await expect(terminal.figure('Stage 2: sell ≥, buy ≤')).toHaveText('31.90 – 32.00')
  await expect(terminal.button('Cancel 1')).toBeDisabled()
  await floor.nextPhase('Random matching')
  await expect(terminal.status.getByRole('timer')).toHaveText('2:00')

  await floor.nextPhase('Blocking')
  await expect(terminal.order('1')).toContainText('Filled')
  await floor.nextPhase('Continuous')
  await expect(terminal.figure('Open')).toHaveText('32.00')
  await expect(terminal.region('Ticker').getByRole('row').last()).toContainText(/09:21:00\s*32\.00\s*14,000\s*U/)

  // The terminal dies, and comes back with its numbers and its blotter.
  terminal = await terminal.restart(true)
  await expect(terminal.ownOrders).toHaveCount(2)
  await terminal.enter({ side: 'Buy', type: 'Enhanced limit', price: '32.00', qty: '1000' })
  await expect(terminal.order('5')).toContainText('Filled')
  await terminal.show('Trades')
  await expect(terminal.region('Trades').locator('tbody tr')).toHaveCount(2)

  await market.sendToLineA(Buffer.from('too short'))
  await market.sendToLineA(Buffer.alloc(1600, 1))
  await terminal.button('Link health').click()
  const health = terminal.region('Link health')
  await expect(health.getByRole('row', { name: /OMD-C line/ }).first()).toContainText('Truncated 1 · Oversized 1')
  await expect(health.getByRole('row', { name: /CO1234 → HKEXCO/ })).toContainText('Good')
  await expect(terminal.figure('Volume')).toHaveText('15,000')
  expect(await clippedText(terminal.page)).toEqual([])
})

test('a gateway that is not the simulator is marked LIVE, and asks before the first order', {
  tag: '@desktop',
}, async ({ open, exchange }) => {
  const market = await exchange(EXAMPLE, '--start', '9:13:30')
  const { path, password } = await market.liveLink()
  const terminal = await open()
  await terminal.command('attach')
  await terminal.dialog.getByLabel('Link file').setInputFiles(path)
  await terminal.confirm('Attach')
  await expect(terminal.dialog).toContainText('The FIX session needs a password.')
  await terminal.dialog.getByLabel('FIX password').fill(password)
  await terminal.confirm('Attach')
  await expect(terminal.page.getByText('LIVE', { exact: true })).toHaveCount(2)

  await terminal.fill({ side: 'Buy', type: 'At-auction limit', price: '31.90', qty: '1000' })
  await terminal.send.click()
  await expect(terminal.dialog).toContainText('00101 · Buy 1,000 at 31.90')
  await terminal.confirm('Back')
  await expect(terminal.ticket).toContainText('Not sent: you have not agreed to send live orders.')
  await expect(terminal.ownOrders).toHaveCount(0)
  await terminal.send.click()
  await terminal.agree()
  await expect(terminal.order('1')).toContainText('In the queue.')
  await terminal.enter({ qty: '2000' })
  await expect(terminal.ownOrders).toHaveCount(2)

  const asked = await terminal.app?.evaluate(
    ({ app, dialog }) =>
      new Promise((resolve) => {
        dialog.showMessageBox = async (_, { detail }) => {
          resolve(detail)
          return { response: 0 }
        }
        app.quit()
      }),
  )
  if (terminal.app) expect(asked).toContain('Your working orders (2) are not cancelled')

  await market.stop()
  await expect(terminal.status.locator('.allowed .no')).toHaveCount(3)
  await expect(terminal.page.getByRole('alert').filter({ hasText: 'The FIX session is down' })).toBeVisible()
  await expect(terminal.page.getByRole('alert').filter({ hasText: 'The feed is silent' })).toBeVisible()
  await terminal.button('Detach').click()
  await expect(terminal.dialog).toContainText('Your working orders (2) are not cancelled')
  await terminal.agree()
  await expect(terminal.page.getByText('SIMULATED', { exact: true })).toBeVisible()
  await expect(terminal.page.getByText('LIVE', { exact: true })).toHaveCount(0)
})

test('a capture opens in the replay view, message by message', async ({ open }, info) => {
  const capture = info.outputPath('morning.pcap')
  expect(uncross('run', EXAMPLE, '--until', '9:31', '--omd', capture).status).toBe(0)
  const terminal = await open()
  await terminal.drop(capture)
  await expect(terminal.page.getByText('CAPTURE', { exact: true })).toBeVisible()
  await expect(terminal.figure('Volume')).toHaveText('11,000')
  await terminal.goTo('9:16')
  await expect(terminal.phase).toContainText('No-cancellation')
  await expect(terminal.figure('Imbalance')).toHaveText('Sell 15,000')
  await expect(terminal.region('Ask queue').getByRole('row').nth(1)).toContainText(/32\.00\s*26,000\s*4/)
  await terminal.button('Previous event').click()
  await expect(terminal.region('Replay')).toContainText(
    '43 reference-price · 00101 · reference=31.80 · lower=31.90 · upper=32.00',
  )
  await expect(terminal.button('What if…')).toHaveCount(0)
  await terminal.button('Back to live').click()
  await expect(terminal.page.getByText('SIMULATED', { exact: true })).toBeVisible()
})
