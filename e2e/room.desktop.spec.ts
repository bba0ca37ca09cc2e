import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { serve } from './support/launch'
import { expect } from './support/terminal'
import { test } from './support/visitor'

async function connect(terminal, link: string) {
  await terminal.command('Connect to')
  await terminal.dialog.getByLabel('Link', { exact: true }).fill(link)
  await terminal.confirm('Connect')
}

test('a desktop dealer, a browser trainee and an instructor play one morning', async ({ open, visit }) => {
  test.setTimeout(180_000)
  const host = await serve(['--dealers', '2'])
  const [instructor, trainee, dealer] = [await visit(host.address), await visit(host.seats[1]), await open()]
  await connect(dealer, `${host.seats[0]}x`)
  await expect(dealer.dialog).toContainText('The host does not accept this link.')
  await dealer.dialog.getByLabel('Link', { exact: true }).fill(host.seats[0])
  await dealer.confirm('Connect')
  await expect(dealer.page.getByRole('contentinfo')).toContainText('Dealer 1 · DealerBroker S001Connected to 127.0.0.1')
  await expect(dealer.page.getByRole('contentinfo')).not.toContainText('Seed')
  await expect(dealer.button('Pause')).toHaveCount(0)

  await instructor.workspace('Room')
  await instructor.button('Lessons…').click()
  await instructor.button(/The no-cancellation trap/).click()
  for (const terminal of [instructor, trainee, dealer]) {
    await expect(terminal.dialog).toContainText('This client is known to change their mind.')
    await terminal.confirm('Close')
  }
  await dealer.enter({ price: '32', qty: '4000' })
  await trainee.enter({ price: '32', qty: '4000' })
  await expect(dealer.region('First waiting list').getByRole('row', { name: /S002/ })).toContainText('4,000')
  await instructor.page.getByLabel('Trainees see only a real feed').click()
  await expect(dealer.region('First waiting list').getByRole('row', { name: /S002/ })).not.toContainText('4,000')
  await expect(dealer.region('Why this price?')).toContainText('A real feed does not show this.')

  await instructor.page.getByLabel('A headline for every seat').fill('Cut it to 1,000 <now>')
  await instructor.button('Broadcast').click()
  for (const terminal of [trainee, dealer])
    await expect(terminal.page.getByRole('alert')).toContainText('Cut it to 1,000 <now>')
  await dealer.button('Amend T1').click()
  await dealer.enter({ qty: '1000' })
  await instructor.button('Next phase').click()
  await expect(trainee.page.getByRole('alert')).toContainText('Your client calls')
  await expect(trainee.region('Lesson')).toContainText('Your client calls')
  await instructor.nextPhase('No-cancellation')
  await expect(trainee.status.locator('time')).toHaveText('09:15:00')
  await expect(trainee.button('Cancel T2')).toBeDisabled()
  await instructor.nextPhase('Random matching')
  await instructor.nextPhase('Blocking')
  await expect(instructor.page.getByRole('table', { name: 'Seats' }).locator('tbody tr')).toHaveText([
    /Dealer 1.*Online.*00101 \+1,000/,
    /Dealer 2.*Online.*00101 \+4,000/,
  ])
  await instructor.button('Next phase').click()

  await expect(dealer.dialog).toContainText('Passed: 100%')
  await expect(trainee.dialog).toContainText(/Not passed: 40%.*Filled: 4,000\. Allowed: 1,000\./)
  await expect(instructor.dialog.getByRole('table', { name: 'Results' }).locator('tbody tr')).toHaveText([
    /Dealer 1100%/,
    /Dealer 240%/,
  ])
  const [saving] = await Promise.all([
    instructor.page.waitForEvent('download'),
    instructor.button('Export results').click(),
  ])
  expect(readFileSync(await saving.path(), 'utf8')).toContain('Dealer 2,S002,40,4000')
  await trainee.button('Show 09:20:59 in the replay').click()
  await expect(trainee.status).toContainText('09:20:59')
  await expect(trainee.region('First waiting list')).toContainText('You')
  await expect(trainee.button('What if…')).toHaveCount(0)

  await dealer.confirm('Close')
  await host.stop()
  await expect(dealer.page.locator('.link-banner')).toContainText('What you see is stale, and no order can be sent.')
  await dealer.button('Disconnect').click()
  await expect(dealer.region('Watchlist')).toContainText('Lantau')
})

test('the desktop hosts a room, which comes back after a crash with its seats', async ({ open, visit }) => {
  test.setTimeout(180_000)
  const instructor = await open('--start', '9:02')
  await instructor.command('Training room')
  await instructor.button('Add seats…').click()
  await instructor.dialog.getByLabel('Names').fill('陳大文\nAda')
  await instructor.confirm('Add')
  await instructor.button('Host…').click()
  await instructor.confirm('Host')
  await instructor.button('Copy the link of Ada').click()
  await expect.poll(() => instructor.app.evaluate(({ clipboard }) => clipboard.readText())).toContain('secret=')
  const trainee = await visit(await instructor.app.evaluate(({ clipboard }) => clipboard.readText()))
  await trainee.enter({ price: '31', qty: '3000' })
  await expect(instructor.page.getByRole('table', { name: 'Orders of Ada' })).toContainText(/31\.003,000.*Queued/)
  await instructor.button('Inject…').click()
  await instructor.dialog.getByLabel('Qty').fill('2m')
  await instructor.confirm('Inject')
  await expect(trainee.region('First waiting list')).toContainText('2,000,000')

  const again = await instructor.restart(true)
  await expect(trainee.page.getByRole('alert')).toContainText('stale')
  await again.agree()
  await expect(trainee.page.getByRole('alert')).toHaveCount(0)
  await expect(trainee.order('T1')).toContainText('Queued')
  await trainee.button('Cancel T1').click()
  await expect(trainee.order('T1')).toContainText('Cancelled')
  await again.button('Remove Ada').click()
  await again.agree()
  await expect(trainee.page.getByRole('alert')).toContainText('The instructor has withdrawn this link.')
})

test('a remembered link is kept only as the system has sealed it', async ({ open }) => {
  const host = await serve(['--dealers', '1'])
  const terminal = await open()
  // The test machine has no keyring, so a stand-in does its sealing.
  await terminal.app.evaluate(({ safeStorage }) =>
    Object.assign(safeStorage, {
      isEncryptionAvailable: () => true,
      getSelectedStorageBackend: () => 'gnome_libsecret',
      encryptString: (text) => Buffer.from(text).reverse(),
      decryptString: (bytes) => Buffer.from(bytes).reverse().toString(),
    }),
  )
  await terminal.command('Connect to')
  await terminal.dialog.getByLabel('Link', { exact: true }).fill(host.seats[0])
  await terminal.dialog.getByLabel('Remember this link').check()
  await terminal.confirm('Connect')
  await expect(terminal.page.getByRole('contentinfo')).toContainText('S001')
  const [saved] = JSON.parse(readFileSync(join(terminal.journals, '../desktop.json'), 'utf8')).connections
  const { origin } = new URL(host.address)
  expect(saved).toEqual({ id: 1, host: origin, sealed: Buffer.from(host.seats[0]).reverse().toString('base64') })

  await terminal.command('Connect to')
  await terminal.confirm('Disconnect')
  await expect(terminal.page.getByRole('contentinfo')).toContainText('Broker 1234')
  await terminal.command('Connect to')
  await terminal.confirm(`Connect to ${origin}`)
  await expect(terminal.page.getByRole('contentinfo')).toContainText('S001')
  await host.stop()
})

test('a trainee in a replay is called to the debrief, and starts the next lesson afresh', async ({ visit }) => {
  const host = await serve(['--dealers', '1'])
  const [instructor, trainee] = [await visit(host.address), await visit(host.seats[0])]
  await instructor.workspace('Room')
  await instructor.button('Lessons…').click()
  await instructor.button(/Tie-breaks/).click()
  for (const terminal of [instructor, trainee]) await terminal.confirm('Close')
  await trainee.enter({ side: 'Sell', price: '59.85', qty: '1000' })
  await trainee.order('T1').getByRole('button', { name: /^Why/ }).click()
  await trainee.button('Replay…').click()
  await expect(trainee.region('Replay')).toBeVisible()
  for (const phase of ['No-cancellation', 'Random matching', 'Blocking']) await instructor.nextPhase(phase)
  await instructor.button('Next phase').click()
  await expect(trainee.dialog).toContainText('Passed: 100%')
  await expect(instructor.dialog).toContainText('POS 59.90')

  await instructor.confirm('Play again')
  await expect(trainee.dialog).toContainText("The client's instruction")
  await trainee.confirm('Close')
  await expect(trainee.page.getByRole('radio', { name: 'Buy', exact: true })).toBeChecked()
  await expect(trainee.region('Why this order?')).toBeHidden()
  await host.stop()
})
