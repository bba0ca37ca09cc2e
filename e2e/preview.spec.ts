import { clippedText } from './support/clipping'
import { EXAMPLE } from './support/launch'
import { expect, test } from './support/terminal'

test("an auction order's whole preview fits under the ticket", async ({ open }) => {
  const terminal = await open(EXAMPLE, '--start', '9:16')
  await terminal.pause()
  await terminal.fill({ price: '32', qty: '5k' })
  await expect(terminal.preview('IEV')).toBeVisible()
  await expect(terminal.preview('Charges')).toBeInViewport({ ratio: 1 })
  expect(await clippedText(terminal.page)).toEqual([])
})
