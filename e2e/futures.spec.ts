import { join } from 'node:path'
import { clippedText } from './support/clipping'
import { ROOT } from './support/launch'
import { expect, test } from './support/terminal'

const CONVERSIONS = join(ROOT, 'src-main/apps/cli/cases/futures-conversions.yaml')

test('an auction order is taken through to its conversion', async ({ open }) => {
  const terminal = await open(CONVERSIONS, '--start', '9:24')
  await terminal.pause()
  await terminal.workspace('Futures')
  const series = (code: string) => terminal.region('Price Information').getByRole('row', { name: code })
  await expect(series('HHIZ')).toContainText(/AO\s*3/)

  await terminal.enter({ side: 'Sell', type: 'At-auction', qty: '10' })
  await expect(terminal.figure('COP')).toHaveText('20000')
  await expect(terminal.region('Order Depth').getByRole('row', { name: /You/ })).toContainText(/20000\s*10/)
  await expect(terminal.order('T1')).toContainText('7 would fill now; 3 would become a limit order at 20000.')
  await expect(terminal.region('Why this price?').getByRole('listitem')).toHaveCount(6)

  await series('HHIZ').click()
  await expect(terminal.region('Price Depth')).toContainText('AO')
  await terminal.enter({ side: 'Buy', type: 'At-auction', qty: '2' })
  await terminal.nextPhase('Pre-open allocation')
  await expect(terminal.button('Cancel T1')).toBeDisabled()
  await terminal.nextPhase('Open allocation')
  await terminal.nextPhase('Continuous')

  await expect(terminal.order('T1')).toContainText(/20000.*Converted/)
  await expect(terminal.order('T2')).toContainText(/AO.*Inactivated/)
  await series('HSIZ').click()
  await expect(terminal.region('Ticker').getByRole('row').nth(1)).toContainText('AUC')
  expect(await clippedText(terminal.page)).toEqual([])
  for (const [pane, expected] of [
    ['Order History', /T1.*20000\s*3\s*Converted/],
    ['Company Trades', /Deal Src.*AUC/],
    ['Clearing Trades', /-7\s*AUC/],
  ]) {
    await terminal.show(pane)
    await expect(terminal.region(pane)).toContainText(expected)
  }
})

test('session status follows the chosen instrument', async ({ open }) => {
  const terminal = await open('--date', '2026-12-21', '--start', '9:16')
  await terminal.pause()
  await expect(terminal.phase).toContainText('No-cancellation')
  await terminal.workspace('Futures')
  await expect(terminal.phase).toContainText('09:15 Continuous')
  expect(await clippedText(terminal.page)).toEqual([])
})

test('the final settlement price is shown with its readings', async ({ open }) => {
  const terminal = await open('--date', '2026-12-21')
  await terminal.workspace('Futures')
  await terminal.show('Final Settlement')
  const pane = terminal.region('Final Settlement')
  await pane.getByLabel('Readings file').setInputFiles(join(ROOT, 'assets/markets/index-readings.csv'))
  await expect(pane).toContainText('Final settlement price 25,952')
  await expect(pane.getByRole('listitem')).toHaveCount(66)
  await pane.getByLabel('Contract').selectOption('VHS')
  await expect(pane.getByRole('alert')).toContainText('Missing: 15:31, 15:32')
})
