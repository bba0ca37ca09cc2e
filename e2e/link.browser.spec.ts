import { expect, test } from './support/terminal'

test('when the host goes, the screen says it is stale and sends nothing', { tag: '@noisy' }, async ({ open }) => {
  const terminal = await open('--start', '9:02')
  await terminal.fill({ price: '31', qty: '1000' })
  await expect(terminal.send).toBeEnabled()
  terminal.server.stop()
  await expect(terminal.page.getByRole('alert')).toContainText('stale')
  await expect(terminal.send).toBeDisabled()
})
