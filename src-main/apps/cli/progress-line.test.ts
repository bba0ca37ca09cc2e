import { beforeEach, expect, test, vi } from 'vitest'
import { readOrderLog } from '../../adapters/import/order-log'
import { play } from '../../simulation/play'
import { withOrders } from '../../simulation/scenario'
import { scenarioOf } from '../../testing/market'
import { withProgress } from './progress-line'

const WIPE = '\r\u001b[K'
const ROWS = Array.from({ length: 3000 }, (_, index) => `09:05,o${index},101,buy,at-auction,100`)

async function written({ isTTY = true, rows = ROWS }) {
  let [text, clock] = ['', 0]
  const file = { name: 'log.csv', bytes: Buffer.from(['time,id,code,side,type,qty', ...rows].join('\n')) }
  const work = async () => play(withOrders(scenarioOf({}), (await readOrderLog(file, scenarioOf({}))).actions))
  const session = { isTTY, write: (more) => (text += more) }
  const failed = await withProgress('Step\u001b…', work, session, () => (clock += 100)).then(
    () => false,
    () => true,
  )
  return { text, failed }
}

beforeEach(() => vi.stubEnv('TERM', 'xterm'))

test('a long import and run show their progress, and then clear the line', async () => {
  const { text, failed } = await written({})
  expect(failed).toBe(false)
  expect(text).toMatch(/Step … \d+%.*Step … checking \d+%.*Step … 09:05:00/s)
  expect(text.endsWith(WIPE)).toBe(true)
})

test('the line is cleared before an error is printed', async () => {
  const { text, failed } = await written({ rows: [...ROWS, '09:05,last,101,sideways,at-auction,100'] })
  expect([failed, text.endsWith(WIPE)]).toEqual([true, true])
})

test('a pipe gets nothing', async () => {
  expect(await written({ isTTY: false })).toEqual({ text: '', failed: false })
})
