import { uncross } from './support/launch'
import { expect, test } from './support/terminal'

test('a first launch goes straight to the morning, and later ones lead to a lesson played alone', {
  tag: '@desktop',
}, async ({ open }) => {
  const first = await open()
  await expect(first.status).toContainText('08:59:5')
  await expect(first.dialog).toHaveCount(0)
  const terminal = await first.restart()
  await expect(terminal.dialog.getByRole('heading', { level: 3 })).toHaveText(['Deal', 'Train', 'Investigate'])
  await terminal.confirm('Lessons…')
  await terminal.button(/Tie-breaks/).click()
  await terminal.confirm('Begin')
  await expect(terminal.region('Lesson')).toContainText('Sell 1,000 Harbour in the opening auction.')
  await terminal.enter({ side: 'Sell', price: '59.85', qty: '1000' })
  for (const phase of ['No-cancellation', 'Random matching', 'Blocking']) await terminal.nextPhase(phase)
  await terminal.button('Next phase').click()
  await expect(terminal.dialog).toContainText('You Passed: 100%')
  await expect(terminal.dialog.getByRole('row').last()).toContainText('1,00059.90POS 59.90')
  await terminal.confirm('Play again')
  await expect(terminal.dialog).toContainText("The client's instruction")
})

test('a played morning is saved as a sound lesson', { tag: '@desktop' }, async ({ open }) => {
  const terminal = await open('--start', '9:01')
  await terminal.enter({ price: '31', qty: '1000' })
  await terminal.workspace('Room')
  const lesson = await terminal.download(() => terminal.button('Save as a lesson').click())
  expect(uncross('check-lesson', lesson)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('The solution scores 100%, and doing nothing 0%.'),
  })
})
