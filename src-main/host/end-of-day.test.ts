import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { text } from '#shared/text/catalogue'
import { auditSheet } from '../adapters/export/audit-sheet'
import { Playback } from '../history/playback'
import { Ledger } from '../oms/simulated/ledger'
import { account, causeOf, clientOrder, deskDay, other, TestDesk } from '../testing/desk'
import { bytesOf, endOfDayRows, lines, rowsIn } from '../testing/end-of-day'
import { scratchFolder } from '../testing/scratch'

const ORDER = { code: '00101', side: 'buy', type: 'limit', price: 10_000, qty: 100 }
const NOTES = { do: 'export-contract-notes', language: 'en' }
const ACCOUNTS = [
  account('A1', { name: '<b>Chan</b>', bcan: 'ABC123.1001', commission: { percent: '0.25', minimum: '50' } }),
  account('A2', { name: '=Wong', language: 'zh-HK', buyingPower: '5000' }),
]
const SHARES = [
  { account: 'A1', qty: 700, reference: 'CHAN-7' },
  { account: 'A2', qty: 300, reference: 'WONG-3' },
]

/** A block fills at the open, and a held order fills when continuous trading starts. */
function tradedDay(options = {}) {
  const desk = new TestDesk(deskDay([other('9:01', 'sell', '10', 600), other('9:02', 'sell', '10', 500)]), options)
  desk.ask({ do: 'set-accounts', accounts: ACCOUNTS })
  desk.ask(clientOrder({ plan: 'LOO', price: 10_000, shares: SHARES, received: 30_600_000 }))
  desk.ask({ do: 'hold', order: { ...ORDER, account: 'a1' } })
  return desk.until('9:31')
}

test('the back-office CSV has plain codes and dates, for another system to import', async () => {
  const reply = await tradedDay().asking({
    do: 'export-end-of-day',
    what: 'back-office',
    format: 'csv',
    language: 'en',
  })
  expect(bytesOf(reply).toString()).toMatch(/,00101,.*,2026-12-21,2026-12-23,/)
})

test('the back-office file has each fill and allocation, and its columns count a block once', async () => {
  const rows = await endOfDayRows(tradedDay(), 'back-office')
  expect(
    lines(rows, 'Record', 'Account', 'Client reference', 'Trade ID', 'Qty', 'Stamp duty', 'Commission', 'Net amount'),
  ).toEqual([
    'Block fill | K1 | K1 | 00101-1B | 600 | 6.00 |  | -6006.76',
    'Block fill | K1 | K1 | 00101-2B | 400 | 4.00 |  | -4004.52',
    'Block transfer | K1 | K1 |  | -1000 | -10.00 |  | 10011.28',
    'Allocation | A1 | CHAN-7 |  | 700 | 7.00 | 50.00 | -7057.89',
    'Allocation | A2 | WONG-3 |  | 300 | 3.00 | 0.00 | -3003.39',
    'Fill | A1 |  | 00101-3B | 100 | 1.00 | 50.00 | -1051.13',
  ])
  expect(rows[4]['Account name']).toBe("'=Wong")
  expect(rows[5]).toMatchObject({
    Source: 'Simulated',
    BCAN: 'ABC123.1001',
    Counterparty: '0007',
    Currency: 'HKD',
    'Trade date': '2026-12-21',
    'Settlement date': '2026-12-23',
  })
})

test("a contract note is in its account's language, keeps text as text, and shows nothing of another client", async () => {
  const desk = tradedDay()
  const files = unzipSync(bytesOf(await desk.asking(NOTES)))
  expect(Object.keys(files)).toEqual(['A1', 'A2'].map((id) => `2026-12-21-contract-note-${id}-simulated.html`))
  const [chan, wong] = Object.values(files).map((bytes) => strFromU8(bytes))
  expect(chan).toMatch(/Simulated\..*&#60;b&#62;Chan.*CHAN-7.*HK\$7,057\.89.*00101-3B.*HK\$8,109\.02/s)
  expect(chan).not.toMatch(/<b>|Wong|WONG|K1|00101-1B|Provisional/)
  expect(wong).toMatch(/lang="zh-HK".*模擬單據.*閣下應付.*HK\$3,003\.39/s)
  expect(wong).not.toMatch(/Chan|CHAN|1,000/)
  expect(bytesOf(await desk.asking({ ...NOTES, account: 'a2' })).toString()).toBe(wong)
  expect(causeOf(await desk.asking({ ...NOTES, account: 'A3' }))).toBe('no-client-trades')
})

test('accounts whose file names would be the same each get a note, and the house gets none', async () => {
  const desk = new TestDesk(deskDay([other('9:31', 'sell', '10', 300)])).until('9:32')
  for (const account of ['A/B', 'a.b', undefined]) desk.ask({ do: 'new', order: { ...ORDER, account } })
  expect(Object.keys(unzipSync(bytesOf(await desk.asking(NOTES))))).toEqual([
    '2026-12-21-contract-note-a_b-simulated.html',
    '2026-12-21-contract-note-A_B-2-simulated.html',
  ])
})

test('files are provisional while an order is working', async () => {
  const desk = tradedDay()
  desk.ask({ do: 'new', order: { ...ORDER, price: 9900 } })
  const note = await desk.asking({ ...NOTES, account: 'A1' })
  expect(note.file.name).toBe('2026-12-21-contract-note-A1-simulated-provisional.html')
  expect(bytesOf(note).toString()).toContain('Provisional.')
  for (const what of ['back-office', 'audit'])
    expect((await endOfDayRows(desk, what))[0].Source).toBe('Simulated, provisional')
})

test('the audit trail has a client order from its receipt to its fills, and a hold with its release', async () => {
  const desk = tradedDay()
  const rows = (await endOfDayRows(desk, 'audit')).slice(2)
  const { user } = desk.host.owner
  expect(lines(rows, 'Time', 'By', 'Event', 'Received', 'Order', 'Qty', 'Phase', 'Details')).toEqual([
    `08:45:00.000 | ${user} | New client order | 08:30:00.000 |  | 1000 | Closed | Plan: open. For A1 700 (CHAN-7); A2 300 (WONG-3).`,
    `08:45:00.000 | ${user} | Hold order |  | T1 | 100 | Closed | Held until the market accepts it.`,
    '09:00:00.000 | Uncross (automatic) | New order | 08:30:00.000 | T2 | 1000 | Order input | ',
    '09:00:00.000 | Exchange | Accepted | 08:30:00.000 | T2 | 1000 | Order input | ',
    '09:21:00.000 | Exchange | Filled | 08:30:00.000 | T2 | 600 | Random matching | ',
    '09:21:00.000 | Exchange | Filled | 08:30:00.000 | T2 | 400 | Random matching | ',
    `09:30:00.000 | Uncross (automatic) | Release held order |  | T1 |  | Continuous | Held at 08:45:00.000 by ${user}.`,
    '09:30:00.000 | Exchange | Accepted |  | T1 | 100 | Continuous | ',
    '09:30:00.000 | Exchange | Filled |  | T1 | 100 | Continuous | ',
  ])
  expect(rows[6]).toMatchObject({ Nominal: '10.000', Ask: '10.000', Checks: 'Passed' })
  const orders = rowsIn(
    bytesOf(await desk.asking({ do: 'export-sheet', what: 'orders', format: 'csv', language: 'en' })),
  )
  expect(lines(orders, 'Order', 'Time', 'Held at', 'Held by')).toEqual([
    'T2 | 09:00:00.000 |  | ',
    `T1 | 09:30:00.000 | 08:45:00.000 | ${user}`,
  ])
})

test('the audit trail keeps the order of one instant, with refusals, overrides, manual trades and the stop', async () => {
  const desk = tradedDay()
  const ada = desk.seat()
  const { check } = ada.ask({ do: 'new', order: { ...ORDER, price: 9900, qty: 500, account: 'A2' } })
  const { id } = desk.ask({ do: 'override', check, reason: 'Funds seen' })
  ada.ask({ do: 'amend', id, qty: 150 })
  ada.ask({ do: 'amend', id, qty: 100 })
  ada.ask({ do: 'new', order: { ...ORDER, qty: 150 } })
  ada.ask({ do: 'manual-trade', code: '00101', side: 'buy', counterparty: '0007', price: 10_000, qty: 100 })
  desk.ask({ do: 'stop-dealing', reason: 'Drill' })
  desk.wait(1000)
  const rows = await endOfDayRows(ada, 'audit')
  const { user } = desk.host.owner
  expect(lines(rows, 'By', 'Event', 'Qty', 'Checks')).toEqual([
    'Ada | New order | 500 | Refused',
    `${user} | Override | 500 | `,
    'Ada | New order | 500 | Passed by override',
    'Exchange | Accepted | 500 | ',
    'Ada | Amend order | 150 | Passed',
    'Exchange | Rejected |  | ',
    'Ada | Amend order | 100 | Passed',
    'Exchange | Amended | 100 | ',
    'Ada | New order | 150 | Passed',
    'Exchange | Rejected | 150 | ',
    'Ada | Report manual trade | 100 | Passed',
    'Exchange | Manual trade | 100 | ',
    `${user} | Stop dealing |  | `,
    'Uncross (automatic) | Cancel order |  | Passed',
    'Exchange | Cancelled | 100 | ',
  ])
  expect(rows[0].Details).toMatch(/^A2 has HK\$[\d,.]+ of buying power left, and this needs HK\$4,950\.00/)
  expect(rows[1]).toMatchObject({
    'Refusal no.': rows[0]['Refusal no.'],
    Details: `Reason: “Funds seen”. ${rows[0].Details}`,
  })
  expect(rows.filter(({ Code, Phase }) => Code !== '' && Phase !== 'Continuous')).toEqual([])
})

test('a dealer gets only their own business, a supervisor the whole firm’s, and an observer nothing', async () => {
  const desk = tradedDay()
  const ada = desk.seat()
  desk.ask({ do: 'new', order: { ...ORDER, side: 'sell' } })
  ada.ask({ do: 'new', order: { ...ORDER, account: 'A2' } })
  ada.ask({ do: 'cancel', id: 'T2' })
  expect(lines(await endOfDayRows(ada, 'back-office'), 'Account', 'Trade ID')).toEqual(['A2 | 00101-4B'])
  expect(lines(await endOfDayRows(desk, 'back-office'), 'Account', 'Trade ID').slice(-2)).toEqual([
    'House | 00101-4S',
    'A2 | 00101-4B',
  ])
  expect(JSON.stringify(await endOfDayRows(ada, 'audit'))).not.toMatch(/K1|A1/)
  expect(ada.ask({ do: 'traded-accounts' }).traded).toEqual([{ id: 'A2', name: '=Wong' }])
  expect(causeOf(ada.ask({ ...NOTES, account: 'A1' }))).toBe('no-client-trades')
  expect(causeOf(desk.seat('observer', 'Oz').ask(NOTES))).toBe('not-permitted')
})

test('a replay and a resumed day give the same files, and trade numbers go on from where they were', async () => {
  const folder = scratchFolder()
  const desk = tradedDay({ folder })
  const filesOf = async (terminal) => [
    await endOfDayRows(terminal, 'back-office'),
    await endOfDayRows(terminal, 'audit'),
  ]
  const live = await filesOf(desk)
  const [{ name }] = desk.ask({ do: 'journals' }).journals.journals
  expect(causeOf(await desk.asking({ do: 'replay' }))).toBe('done')
  await desk.asking({ do: 'seek', to: { at: desk.marketHost.live.market.state.now } })
  expect(await filesOf(desk)).toEqual(live)
  desk.host.close()

  const resumed = new TestDesk(deskDay(), { folder })
  expect(causeOf(await resumed.asking({ do: 'resume-journal', journal: name }))).toBe('done')
  expect(await filesOf(resumed)).toEqual(live)
  for (const side of ['sell', 'buy']) resumed.ask({ do: 'new', order: { ...ORDER, side } })
  expect(lines(await endOfDayRows(resumed, 'back-office'), 'Trade ID').slice(-2)).toEqual(['00101-4B', '00101-4S'])
})

test('a journal without desk records still shows holds and releases, and names nobody', () => {
  const live = new TestDesk(deskDay([other('9:01', 'sell', '10', 100)]))
  live.ask({ do: 'hold', order: ORDER })
  live.ask({ do: 'amend', id: 'T1', qty: 200 })
  const { recording } = live.until('9:31').marketHost.live.market
  const playback = Playback.atStart(recording)
  const ledger = Ledger.blank(playback, [recording.dealer])
  for (const record of recording.entries) {
    const entry = {
      at: record.at,
      command: record.command,
      events: record.events,
      hours: record.hours,
      held: record.held,
    }
    ledger.restore(entry)
    playback.play(entry, (event) => ledger.record(event))
  }
  const day = {
    desk: ledger.desk,
    date: '2026-12-21',
    isSimulated: true,
    instrument: (code) => playback.listings.get(code),
  }
  expect(auditSheet(day, text).rows.map((cells) => [cells[3], cells[4], cells[6], cells.at(-1)])).toEqual([
    ['08:45:00.000', 'Not recorded', 'Hold order', 'Held until the market accepts it.'],
    ['08:45:00.000', 'Not recorded', 'Amend order', null],
    ['09:30:00.000', 'Uncross (automatic)', 'Release held order', 'Held at 08:45:00.000.'],
    ['09:30:00.000', 'Exchange', 'Accepted', null],
    ['09:30:00.000', 'Exchange', 'Filled', null],
  ])
})
