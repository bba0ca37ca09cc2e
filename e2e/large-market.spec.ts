import { writeFileSync } from 'node:fs'
import { expect, test } from './support/terminal'

const SIZE = 3000

function largeMarket() {
  const codeOf = (number) => String(number).padStart(5, '0')
  const numbers = Array.from({ length: SIZE }, (_, index) => index + 1)
  const instruments = numbers.map((number) => ({
    code: codeOf(number),
    class: 'equity',
    lot: 100,
    previousClose: '10.00',
  }))
  const actions = numbers.flatMap((number) =>
    ['buy', 'sell'].map((side) => ({
      at: '09:05',
      do: 'new',
      id: side + number,
      code: codeOf(number),
      broker: '1001',
      side,
      type: 'at-auction-limit',
      price: number === 2500 ? '11.00' : '10.10',
      qty: 100,
    })),
  )
  const path = test.info().outputPath('large.json')
  writeFileSync(path, JSON.stringify({ format: 1, date: '2026-12-21', start: '09:01', instruments, actions }))
  return path
}

test('a long watchlist draws only what is in sight, and keeps it live, sorted and reachable by key', async ({
  open,
}) => {
  const terminal = await open(largeMarket())
  const list = terminal.region('Watchlist').locator('.data-table')
  const row = (code) => list.getByRole('row').filter({ hasText: code })
  await list.evaluate((element) => element.scrollTo(0, element.scrollHeight))
  await expect(row('03000')).toBeInViewport()
  expect(await list.getByRole('row').count()).toBeLessThan(60)

  await terminal.nextPhase('No-cancellation')
  await expect(row('03000')).toContainText('10.10')

  await terminal.choose('03000')
  for (let step = 0; step < 40; step++) await row(String(3000 - step).padStart(5, '0')).press('ArrowUp')
  await expect(terminal.region('Quote')).toContainText('02960')

  // The row with the focus keeps it, however far the list is scrolled.
  await list.evaluate((element) => element.scrollTo(0, 0))
  await expect(row('00002')).toBeInViewport()
  await terminal.keys('ArrowDown')
  await expect(terminal.region('Quote')).toContainText('02961')
  await terminal.keys('End')
  await expect(row('03000')).toBeInViewport()
  await expect(terminal.region('Quote')).toContainText('03000')

  await list.getByRole('button', { name: 'Chg' }).click()
  await expect(list.locator('[data-index="0"]')).toContainText('02500', { timeout: 15_000 })
})

test('the rows being read stay in place while newer ones arrive above them', async ({ open }) => {
  const terminal = await open('--start', '10:30')
  await terminal.pause()
  const list = terminal.region('Ticker').locator('.data-table')
  await list.evaluate((element) => element.scrollTo(0, 200))
  const read = await list.locator('[data-index="14"]').elementHandle()
  await expect(list.locator('[data-index="0"]')).toHaveCount(0)
  const { y } = await read.boundingBox()
  await terminal.enter({ side: 'Buy', type: 'Special limit', price: '40', qty: '1000' })
  await expect.poll(() => read.getAttribute('data-index')).not.toBe('14')
  expect(Math.abs((await read.boundingBox()).y - y)).toBeLessThan(3)
})

test('an order far down a long queue is pinned in the waiting list once it is asked after', async ({ open }) => {
  const order = { at: '09:05', do: 'new', code: '00001', broker: '1001', side: 'buy', type: 'at-auction-limit' }
  const actions = Array.from({ length: 230 }, (_, index) => ({ ...order, id: `B${index + 1}`, price: '10', qty: 100 }))
  const instruments = [{ code: '00001', class: 'equity', lot: 100, previousClose: '10.00' }]
  const path = test.info().outputPath('deep.json')
  writeFileSync(path, JSON.stringify({ format: 1, date: '2026-12-21', start: '09:10', instruments, actions }))
  const terminal = await open(path)
  await terminal.button('Replay…').click()
  await terminal.button('This market so far').click()
  await terminal.region('All orders').getByText('B225', { exact: true }).click()
  const pinned = terminal.region('First waiting list').locator('.pinned')
  await expect(pinned.locator('td').first()).toHaveText('225')
  await expect(pinned).toBeInViewport()

  const listed = terminal.region('All orders')
  await expect(listed).toContainText('30 more')
  await terminal.button('List more').click()
  await expect(listed.getByRole('table')).toHaveAttribute('aria-rowcount', '231')
  await expect(terminal.button('List more')).toHaveCount(0)
  await expect(listed.getByText('B31', { exact: true })).toBeInViewport()
  await listed.getByRole('textbox').fill('B2')
  await expect(listed.getByText('B2', { exact: true })).toBeInViewport()
})

test('a scrolled watchlist is drawn whole after the layout is reset', async ({ open }) => {
  const terminal = await open(largeMarket(), '--start', '9:06')
  const list = terminal.region('Watchlist')
  await list.locator('.data-table').evaluate((frame) => frame.scrollTo({ top: 9000 }))
  await expect(list.getByText('00530', { exact: true })).toBeInViewport()
  await terminal.command('reset the layout')
  const thirdRow = () =>
    list.locator('.data-table').evaluate((frame) => {
      const { left, top } = frame.getBoundingClientRect()
      return document.elementFromPoint(left + 20, top + 60).closest('tr')?.textContent
    })
  // The panel is moved in the next frames, and only then loses its scroll position.
  await terminal.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))))
  await expect.poll(thirdRow).toMatch(/^\d{5}.*10\.10/)
})
