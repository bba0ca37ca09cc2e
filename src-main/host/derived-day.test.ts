import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { clock } from '#shared/market/time'
import { lessonFile } from '../adapters/export/lesson-file'
import { TestHost } from '../testing/host'
import { HARBOUR, scenarioOf } from '../testing/market'

const MARKET = { format: 1, date: '2021-03-01', instruments: [HARBOUR] }
const LOG = `Order ID,Time,Code,Side,Type,Price,Qty,Status,Filled Qty
client,09:05,101,Buy,ALO,10.00,100,Expired,0
seller,09:06,101,Sell,ALO,10.00,100,Filled,100
low,09:07,101,Buy,ALO,9.50,200,Expired,0`

async function replayingLog(log = LOG, options = {}) {
  const terminal = new TestHost(scenarioOf({ start: '9:01' }))
  const file = { name: 'market.json', base64: btoa(JSON.stringify(MARKET)) }
  await terminal.asking({ do: 'replay', file, log: { file: { name: 'log.csv', base64: btoa(log) }, ...options } })
  return terminal
}

const report = (terminal, id) => terminal.ask({ do: 'export-case', what: 'report', id, language: 'en' })

test('a replayed log first says that it differs from its record, and lists the differences', async () => {
  const terminal = await replayingLog()
  expect(terminal.replay.notes[0]).toEqual({ cause: 'record-differs', orders: 1, recorded: 3, id: 'client' })
  expect(terminal.ask({ do: 'find-orders', words: '', contradicted: true }).found.orders).toMatchObject([
    { id: 'client', filled: 100, record: { outcome: { filled: 0 }, discrepancies: ['status', 'filled'] } },
  ])
  expect(report(terminal, 'seller').file.name).toBe('2021-03-01-seller-simulated-en.html')
  const { file } = terminal.ask({ do: 'export-case', what: 'reproduction', id: 'client', language: 'en' })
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
])('%s, the host refuses a report that contradicts the record', async (_, requests) => {
  const terminal = await replayingLog()
  for (const request of requests) expect((await terminal.asking(request)).outcome).toBe('done')
  expect(report(terminal, 'client').fault.problem).toEqual({ cause: 'report-contradicts-record', id: 'client' })
})

const reproduction = (terminal, id) =>
  terminal.ask({ do: 'export-case', what: 'reproduction', id, language: 'en' }).file
const fileAt = (path) => ({ name: path, base64: readFileSync(path).toString('base64') })
const textOf = ({ base64 }) => Buffer.from(base64, 'base64').toString()

async function replaying(file) {
  const terminal = new TestHost(scenarioOf({ start: '9:01' }))
  expect((await terminal.asking({ do: 'replay', file })).outcome).toBe('done')
  return terminal
}

test.each([
  ['a reproduction', (terminal) => reproduction(terminal, 'client')],
  [
    'the journal of dealing on',
    (terminal) => {
      terminal.ask({ do: 'take-over' })
      terminal.wait(1000)
      return fileAt(terminal.marketHost.live.path)
    },
  ],
  [
    'a saved lesson',
    (terminal) => {
      terminal.ask({ do: 'seek', to: { at: clock(10, 0) } })
      terminal.ask({ do: 'take-over' })
      const script = terminal.marketHost.live.market.recording
      const entries = script.entries.map((each) =>
        each.command?.id === 'low'
          ? { ...each, at: each.at, command: each.command, events: each.events, by: 'dealer' }
          : each,
      )
      return { name: 'lesson.yaml', base64: Buffer.from(lessonFile({ ...script, entries }, 'en')).toString('base64') }
    },
  ],
])('%s keeps the record, and still refuses the report', async (_, save) => {
  const terminal = await replaying(save(await replayingLog()))
  expect(report(terminal, 'client').fault.problem).toEqual({ cause: 'report-contradicts-record', id: 'client' })
})

test.each(['src-main/history/journal/kept/format-2.uncross', 'src-main/adapters/scenario/kept/scenario-format-2.yaml'])(
  '%s still opens with its record',
  async (path) => {
    expect(report(await replaying(fileAt(path)), 'R1').fault.problem.cause).toBe('report-contradicts-record')
  },
)

test('a what-if under other rules keeps its own date, and stays a what-if in a reproduction', async () => {
  const terminal = await replayingLog(LOG.replace(/,Status,Filled Qty|,(Expired|Filled),\d+/g, ''))
  terminal.ask({ do: 'branch', whatIf: { do: 'date', date: '2019-03-04' } })
  terminal.ask({ do: 'show-branch', shown: true })
  const sheet = await terminal.asking({ do: 'export-sheet', what: 'orders', format: 'csv', language: 'en' })
  expect(sheet.file.name).toBe('2021-03-01-orders-what-if-rules-of-2019-03-04.csv')
  expect(textOf(sheet.file)).toContain('"2021-03-01"')
  const page = textOf(report(await replaying(reproduction(terminal, 'client')), 'client').file)
  expect(page).toContain('1 Mar 2021')
  expect(page).toContain('under the rules of Mon 4 Mar 2019. It did not happen.')
})

test('a random time that the simulator chose is named, even after a reproduction pins it', async () => {
  const terminal = await replayingLog()
  const drawnIn = (each) => each.ask({ do: 'explain', id: 'seller' }).explanation.drawn
  expect(drawnIn(terminal)).toHaveLength(1)
  expect(drawnIn(await replaying(reproduction(terminal, 'seller')))).toEqual(drawnIn(terminal))
})

test('an ordinary day stays in format 1, and a damaged `derived` field is refused', async () => {
  const terminal = new TestHost(scenarioOf({ start: '9:01' }))
  terminal.wait(1000)
  expect(readFileSync(terminal.marketHost.live.path, 'utf8')).toMatch(/^\w{8} \{"journal":1,/)
  const file = { name: 'a.json', base64: btoa(JSON.stringify({ ...MARKET, format: 2, derived: '{"log":1}' })) }
  expect((await terminal.asking({ do: 'replay', file })).fault.problem.cause).toBe('derived-damaged')
})

test('a part fill of unknown size disagrees with no fill and with a full fill', async () => {
  const terminal = await replayingLog(
    LOG.replace(',Filled Qty', '').replace(/(Expired|Filled),\d+/g, 'Partially Filled'),
  )
  expect(terminal.replay.log).toEqual({ recorded: 3, differing: 3 })
  expect(textOf(reproduction(terminal, 'low'))).toContain('In the record: Partly filled.')
})

test('an unreadable outcome is quoted, and gets no report', async () => {
  const terminal = await replayingLog(
    LOG.replace('100,Expired,0', '100,Filled,100').replace('200,Expired,0', '200,Zork,'),
  )
  expect(report(terminal, 'low').fault.problem).toMatchObject({ cause: 'report-record-unread', unread: 'Zork' })
  expect(textOf(reproduction(terminal, 'low'))).toContain('"Zork" (could not be read)')
})

test('skipped rows are noted under the timeline and in the report', async () => {
  const terminal = await replayingLog(`${LOG}\nbad,noon,101,Buy,ALO,9.50,200,Expired,0`, { skipBadRows: true })
  expect(terminal.replay.notes).toContainEqual({ cause: 'log-incomplete', rows: 1 })
  expect(textOf(report(terminal, 'seller').file)).toContain('lacks 1 row of the log')
})

test('a difference in price gives both prices', async () => {
  const terminal = await replayingLog(
    LOG.replace('Filled Qty', 'Filled Qty,Avg Price').replace('Filled,100', 'Filled,100,10.02'),
  )
  const [{ record }] = terminal.ask({ do: 'find-orders', words: 'seller' }).found.orders
  expect(record.averages).toEqual({ recorded: '10.02', simulated: '10.00' })
})
