import { writeFileSync } from 'node:fs'
import { EXAMPLE } from './support/launch'
import { expect } from './support/terminal'
import { test } from './support/visitor'

test("a supervisor drops accounts, overrides a dealer's refusal, and stops dealing", async ({ open, visit }) => {
  const supervisor = await open(EXAMPLE, '--dealers', '1', '--start', '9:02')
  const dealer = await visit(supervisor.server.seats[0])
  const file = test.info().outputPath('clients.csv')
  writeFileSync(file, 'account,name,buying power\nA1,Cash client,50000\n')
  await supervisor.drop(file)
  await supervisor.confirm('Import 1 account')

  await dealer.command('Panel: Accounts')
  await expect(dealer.region('Accounts')).toContainText('Cash client')
  await expect(dealer.button(/Edit|Add…|Stop dealing/)).toHaveCount(0)
  await dealer.fill({ price: '31.80', qty: '2000' })
  await dealer.ticket.getByLabel('Account').fill('A1')
  await dealer.send.click()
  await expect(dealer.ticket).toContainText('Ask a supervisor')

  await supervisor.button('Refusals (1)').click()
  await supervisor.button(/^Override 00101/).click()
  await supervisor.keys('"Funds arrived"', 'Enter')
  await expect(dealer.ticket.getByLabel('Quantity', { exact: true })).toHaveValue('')
  await expect(dealer.region('Accounts')).toContainText('−13,600.00')

  await supervisor.command('Stop dealing')
  await supervisor.keys('"Bad prices"', 'Enter')
  await expect(dealer.page.getByRole('alert')).toContainText('Dealing is stopped')
  await expect(dealer.button('Resume dealing…')).toHaveCount(0)
  await dealer.show('Orders')
  await expect(dealer.ownOrders).toHaveText([/Cancelled/])
})
