import { readFileSync } from 'node:fs'
import { clippedText } from './support/clipping'
import { EXAMPLE } from './support/launch'
import { expect, test } from './support/terminal'

test('a supervisor cancels what is working, saves the audit trail and closes the day', { tag: '@desktop' }, async ({
  open,
}) => {
  const terminal = await open(EXAMPLE)
  const { dialog } = terminal
  await terminal.pause()
  await terminal.command('End of day')
  await expect(dialog).toContainText('1 order still working')
  expect(await clippedText(terminal.page)).toEqual([])
  await dialog.getByRole('button', { name: 'Cancel my 1 order…' }).click()
  await dialog.getByRole('button', { name: 'Yes, cancel M' }).click()
  await dialog.getByRole('button', { name: 'Close the day' }).click()
  await expect(dialog).toContainText('The day is closed')

  const audit = await terminal.download(() => dialog.getByRole('button', { name: 'Audit trail: save csv' }).click())
  expect(audit).toMatch(/audit-simulated\.csv$/)
  expect(readFileSync(audit, 'utf8')).toMatch(/Cancel order.*Cancelled.*Close the day/s)
})
