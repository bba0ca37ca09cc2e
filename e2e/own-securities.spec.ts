import { clippedText } from './support/clipping'
import { expect, test } from './support/terminal'

test('a dealer pastes codes, lots and previous closes, mends a row, and deals in them', async ({ open }) => {
  const terminal = await open()
  const { dialog } = terminal
  await terminal.button('New…').click()
  const sheet = dialog.getByRole('textbox', { name: 'Your own securities' })
  const rows = (lot) => `Code\tName\tLot\tPrevious close\n700\tTencent\t100\t612.50\n5\tHSBC\t${lot}\t110.20`
  await sheet.fill(rows('four'))
  await expect(dialog.getByRole('status')).toContainText(/Row 3: .*four/)
  await sheet.fill(rows(400))
  await expect(dialog.getByRole('status')).toContainText('2 securities.')
  expect(await clippedText(terminal.page)).toEqual([])
  await dialog.locator('[type=submit]').click()
  await terminal.choose('00005')
  await expect(terminal.region('Quote')).toContainText('110.20')
})
