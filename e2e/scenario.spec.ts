import { join } from 'node:path'
import { ROOT } from './support/launch'
import { expect, test } from './support/terminal'

const EXAMPLE = join(ROOT, 'src-main/apps/cli/cases/pos-hkex-example-1.yaml')
const yaml = (content: string) => ({ name: 'client.yaml', mimeType: 'text/yaml', buffer: Buffer.from(content) })

test("HKEX's worked example opens, and its price is explained", async ({ open }) => {
  const terminal = await open()
  await terminal.page.getByLabel('Scenario, journal or order log').setInputFiles(EXAMPLE)
  await expect(terminal.status).toContainText('Fri 1 Mar 2019')
  await terminal.pause()
  await terminal.nextPhase('Order input')
  await terminal.nextPhase('Pre-matching')
  await expect(terminal.figure('Imbalance')).toHaveText('Sell 15,000')
  await expect(terminal.region('Why this price?')).toContainText('Decided by rule 1: 32.00 matches the most, 11,000.')
  await terminal.show('Supply and demand')
  await expect(terminal.region('Supply and demand')).toContainText('11,000 at 32.00')
})

test('a broken scenario gives file, line and cause, and the market runs on', { tag: '@desktop' }, async ({ open }) => {
  const terminal = await open('--start', '9:02')
  await terminal.enter({ price: '31', qty: '1000' })
  await terminal.page
    .getByLabel('Scenario, journal or order log')
    .setInputFiles(yaml('format: 1\ndate: 2020-12-21\ninstrumnets: []\n'))
  await terminal.button('Open').click()
  await expect(terminal.page.getByRole('dialog')).toContainText(
    'client.yaml:3: There is no field "instrumnets" here. Did you mean "instruments"?',
  )
  await terminal.button('Close').click()
  await expect(terminal.order('T1')).toContainText('Queued')
})

test('markup in a scenario stays text', async ({ open }) => {
  const terminal = await open()
  const instrument = '{ code: 1, name: "<img src=x>", class: equity, lot: 1 }'
  await terminal.page
    .getByLabel('Scenario, journal or order log')
    .setInputFiles(yaml(`format: 1\ndate: 2020-12-21\ninstruments: [${instrument}]`))
  await expect(terminal.region('Quote')).toContainText('00001 <img src=x>')
})
