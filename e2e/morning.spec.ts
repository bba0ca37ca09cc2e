import { expect, test } from './support/terminal'

test('a first launch opens on a live simulated morning', async ({ open }) => {
  const terminal = await open()
  await expect(terminal.status).toContainText(/08:59:5\d/)
  await expect(terminal.page.getByText('SIMULATED', { exact: true })).toBeVisible()
  await expect(terminal.region('Watchlist').getByRole('row', { name: /^\d{5}/ })).toHaveCount(12)
  await expect(terminal.region('Bid queue')).toContainText('The book opens at 09:00.')
  await terminal.page.getByLabel('Speed').selectOption('10')
  await expect(terminal.phase).toContainText('Order input')
  for (const name of ['Bid queue', 'Ask queue']) await expect(terminal.region(name).getByRole('row')).toHaveCount(11)
})

test('a dealer trades the pre-opening auction from 09:00 to the open', { tag: '@desktop' }, async ({ open }) => {
  const terminal = await open('--date', '2026-12-21', '--start', '9:01')
  await terminal.pause()
  const orders = terminal.region('Orders')

  await expect(terminal.ticket).toContainText('27.04 to 36.56')
  await terminal.fill({ side: 'Buy', type: 'At-auction limit', price: '36.58', qty: '2000' })
  await expect(terminal.ticket).toContainText('36.58 is above the stage 1 upper limit of 36.56')
  await expect(terminal.send).toBeDisabled()

  await terminal.enter({ price: '33.50', qty: '2000' })
  const own = terminal.region('First waiting list').getByRole('row', { name: /You/ })
  await expect(own).toContainText(/33\.50\s*2,000\s*2,000/)
  await expect(own).toBeInViewport()
  await expect(terminal.region('Bid queue')).toContainText('You')
  await expect(terminal.order('T1')).toContainText('All 2,000 would fill now')

  const iep = await terminal.figure('IEP').innerText()
  await terminal.page.getByLabel('Speed').selectOption('30')
  await terminal.button('Resume').click()
  await expect(terminal.figure('IEP')).not.toHaveText(iep)
  await terminal.pause()
  await expect(terminal.region('Why this price?')).toContainText(await terminal.figure('IEP').innerText())

  await expect(terminal.button('Cancel T1')).toBeEnabled()
  await terminal.nextPhase('No-cancellation')
  await expect(terminal.button('Cancel T1')).toBeDisabled()
  await expect(orders).toContainText('cannot be cancelled in the no-cancellation period. Cancelling stopped at 09:15')
  await expect(terminal.figure('Stage 2: sell ≥, buy ≤')).toContainText('33.50')

  await terminal.nextPhase('Random matching')
  await expect(terminal.status.getByRole('timer')).toHaveText('2:00')
  await terminal.nextPhase('Blocking')
  const price = await terminal.figure('Open').innerText()
  await expect(terminal.order('T1')).toContainText(`Filled at ${price}.`)
  await terminal.show('Trades')
  await expect(terminal.region('Trades').getByRole('row').nth(1)).toContainText(price)
  await terminal.nextPhase('Continuous')
})

test('the date chooses the rules', async ({ open }) => {
  const terminal = await open()
  await terminal.button('New…').click()
  await terminal.page.getByLabel('Trading date').fill('2026-12-25')
  await terminal.button('Start').click()
  await expect(terminal.page.getByRole('dialog')).toContainText(
    'The nearest trading days are 2026-12-24 and 2026-12-28.',
  )
  await terminal.page.getByLabel('Trading date').fill('2019-03-01')
  await terminal.button('Start').click()
  await expect(terminal.status).toContainText('Fri 1 Mar 2019')
  await terminal.pause()
  await terminal.nextPhase('Order input')
  await terminal.nextPhase('Pre-matching')
  await expect(terminal.status).toContainText('At-auction only')
  await terminal.enter({ type: 'At-auction', qty: '1000' })

  await terminal.button('Restart').click()
  await terminal.page.getByRole('dialog').getByRole('button', { name: 'Restart' }).click()
  await expect(terminal.region('Orders')).toContainText('You have no orders yet.')
})
