import { clippedText } from './support/clipping'
import { EXAMPLE } from './support/launch'
import { expect, test } from './support/terminal'

test('the ticket shows what an auction order would do, and then it does', async ({ open }) => {
  const terminal = await open(EXAMPLE)
  await terminal.pause()
  await expect(terminal.order('M')).toContainText('1,000 would fill now; 9,000 would carry into continuous trading.')
  await terminal.nextPhase('No-cancellation')
  await terminal.fill({ price: '32', qty: '5k' })
  for (const [label, value] of Object.entries({
    'You would fill': '5,000 at 32.00',
    'Queue position': '4th, 11,000 ahead',
    IEP: '32.00',
    IEV: '11,000 → 16,000',
    'Fills in full at': '32.00',
    Consideration: 'HK$160,000.00',
    Charges: 'HK$176.02',
  })) {
    await expect(terminal.preview(label)).toHaveText(value)
  }
  await expect(terminal.preview('Charges')).toBeInViewport({ ratio: 1 })
  expect(await clippedText(terminal.page)).toEqual([])

  await terminal.enter({ qty: '5k' })
  await expect(terminal.figure('IEV')).toHaveText('16,000')
  await expect(terminal.order('T1')).toContainText('Queued, 4th')
})

test('in continuous trading it lists the levels swept', async ({ open }) => {
  const terminal = await open(EXAMPLE, '--start', '9:31')
  await expect(terminal.order('M')).toContainText('First in line; if unfilled, it goes on to the closing auction.')
  await terminal.fill({ type: 'Enhanced limit', price: '32.10', qty: '20 lots' })
  await expect(terminal.preview('You would fill')).toHaveText('15,000 at 32.005,000 at 32.10')
  await terminal.fill({ price: '32.05', qty: '20 lots' })
  await expect(terminal.preview('The rest queues')).toHaveText('1st, 0 ahead')
  await expect(terminal.preview('Fills in full at')).toHaveText('32.10')
})
