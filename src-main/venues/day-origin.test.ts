import { expect, test } from 'vitest'
import { clock } from '#shared/market/time'
import { HARBOUR, scenarioOf } from '../testing/market'
import { TestVenue } from '../testing/venue'

const MARKET = { format: 1, date: '2021-03-01', instruments: [HARBOUR] }
const LOG = `Order ID,Time,Code,Side,Type,Price,Qty,Status,Filled Qty
client,09:05,101,Buy,ALO,10.00,100,Expired,0
seller,09:06,101,Sell,ALO,10.00,100,Filled,100
low,09:07,101,Buy,ALO,9.50,200,Expired,0`

async function replayingLog() {
  const desk = new TestVenue(scenarioOf({ start: '9:01' }))
  const file = { name: 'market.json', base64: btoa(JSON.stringify(MARKET)) }
  await desk.asking({ do: 'replay', file, log: { file: { name: 'log.csv', base64: btoa(LOG) } } })
  return desk
}

const report = (desk, id) => desk.ask({ do: 'export-case', what: 'report', id, language: 'en' })

test('a replayed log says first that it differs from its record, and lists where', async () => {
  const desk = await replayingLog()
  expect(desk.replay.notes[0]).toEqual({ cause: 'record-differs', orders: 1, recorded: 3, id: 'client' })
  expect(desk.ask({ do: 'find-orders', words: '', contradicted: true }).found.orders).toMatchObject([
    { id: 'client', filled: 100, record: { outcome: { filled: 0 }, discrepancies: ['status', 'filled'] } },
  ])
  expect(report(desk, 'seller').file.name).toBe('2021-03-01-seller-simulated-en.html')
  const { file } = desk.ask({ do: 'export-case', what: 'reproduction', id: 'client', language: 'en' })
  expect(atob(file.base64)).toContain('# In the record: Expired, none filled.')
})

test.each([
  ['as replayed', []],
  [
    'in a branch',
    [
      { do: 'branch', whatIf: { do: 'omit', id: 'low' } },
      { do: 'show-branch', shown: true },
    ],
  ],
  ['dealt on from', [{ do: 'seek', to: { at: clock(10, 0) } }, { do: 'take-over' }]],
  ['dealt on from and replayed', [{ do: 'take-over' }, { do: 'replay' }, { do: 'show-branch', shown: false }]],
])('%s, the host gives no report against the record', async (_, requests) => {
  const desk = await replayingLog()
  for (const request of requests) expect((await desk.asking(request)).outcome).toBe('done')
  expect(report(desk, 'client').fault.problem).toEqual({ cause: 'report-contradicts-record', id: 'client' })
})
