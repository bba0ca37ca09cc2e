import { appendFileSync, copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, test, vi } from 'vitest'
import { Random } from '#shared/market/random'
import { clock, MINUTE } from '#shared/market/time'
import { text } from '#shared/text/catalogue'
import { journalEvidence } from '../../adapters/import/evidence'
import { explainOrder } from '../../analysis/explain/explain'
import { jsonReport } from '../../apps/cli/json-report'
import { readUserFile } from '../../platform/user-file'
import { playInto } from '../../simulation/journal-of-run'
import { play, playBack } from '../../simulation/play'
import { recordDay } from '../../simulation/simulation'
import { eventfulDay, scenarioIn, screenOf } from '../../testing/days'
import { TestHost } from '../../testing/host'
import { scenarioOf } from '../../testing/market'
import { scratchFolder } from '../../testing/scratch'
import { JournalFolder } from './folder'
import { LineEncoder } from './lines'
import { readJournal } from './reader'
import { JOURNAL_FORMAT } from './records'
import { JournalWriter } from './writer'

const BUY = { code: '00101', side: 'buy', type: 'at-auction-limit', price: 10_000, qty: 300 }
const EXAMPLE = scenarioIn('src-main/apps/cli/cases/pos-hkex-example-1.yaml')

const pathIn = (folder = scratchFolder()) => join(folder, 'day.uncross')
const fileOf = (bytes) => ({ name: 'day.uncross', bytes: Buffer.from(bytes) })

function journalOf(scenario, until?) {
  const path = pathIn()
  playInto(path, scenario, until)
  return readFileSync(path)
}

/** Simulates a journal from another release: edits the records and recomputes the checksums. */
function rewritten(bytes, change) {
  const sealer = new LineEncoder(0)
  for (const line of change(bytes.toString()).trimEnd().split('\n')) sealer.add(JSON.parse(line.slice(9)))
  return sealer.take().toString()
}

function said(act) {
  try {
    return act()
  } catch (error) {
    return text.fault({ ...error.fault, file: null })
  }
}

test('a journal reads back as exactly the day that was played', () => {
  const scenario = eventfulDay('2020-12-21')
  const bytes = journalOf(scenario)
  const windows = `\ufeff${bytes.toString().replaceAll('\n', '\r\n')}\r\n \r\n`
  for (const form of [bytes, gzipSync(bytes), windows]) {
    const { recording, notes } = journalEvidence(fileOf(form))
    expect(notes).toEqual([])
    expect(recording).toEqual(recordDay(scenario))
  }
})

test('wherever a journal is cut, every whole record opens and a torn one is noted', () => {
  const bytes = journalOf(eventfulDay('2020-12-21'), clock(9, 35))
  const { entries } = readJournal(fileOf(bytes)).recording
  const opening = bytes.indexOf('\n', bytes.indexOf('\n') + 1)
  const random = new Random(6, 'cuts')
  for (let run = 0; run < 200; run++) {
    const anywhere = random.between(0, bytes.length - 1)
    const cut = bytes.subarray(0, run % 4 === 0 ? bytes.indexOf('\n', anywhere) + random.between(0, 1) : anywhere)
    if (cut.length < opening) {
      expect(said(() => readJournal(fileOf(cut)))).toContain('its start is damaged')
      continue
    }
    const lines = cut.toString().split('\n')
    const torn = lines.at(-1) !== '' && bytes[cut.length] !== 10
    const whole = lines.slice(0, torn ? -1 : undefined).filter((line) => line.includes(' {"at"')).length
    const { recording, notes } = readJournal(fileOf(cut))
    expect(recording.entries).toEqual(entries.slice(0, whole))
    expect(notes).toEqual(torn ? [{ cause: 'torn-record', line: lines.length }] : [])
  }
})

test('wherever a journal is corrupted, the place is named and what precedes it opens', () => {
  const bytes = journalOf(eventfulDay('2020-12-21'), clock(9, 35))
  const { entries } = readJournal(fileOf(bytes)).recording
  const lines = bytes.toString().split(/(?<=\n)/)
  const random = new Random(6, 'damage')
  const harms = [
    (line) =>
      Buffer.from(line).map((byte, index, all) =>
        index === line.length % (all.length - 1) ? byte ^ (1 << random.between(0, 7)) : byte,
      ),
    (line) => Buffer.from(line).fill(0, random.between(0, line.length - 2)),
    (line) => Buffer.from(line.slice(random.between(1, line.length - 2))),
    () => Buffer.alloc(0),
    (line, next) => Buffer.from(next + line),
  ]
  for (let run = 0; run < 200; run++) {
    const index = random.between(2, lines.length - 3)
    const [before, after] = [lines.slice(0, index), lines.slice(index + 1)]
    const start = Buffer.from(before.join(''))
    const harmed = Buffer.concat([
      start,
      harms[run % harms.length](lines[index], after[0]),
      Buffer.from(after.join('')),
    ])
    const { recording, notes, end } = readJournal(fileOf(harmed))
    expect(notes).toEqual([{ cause: 'damaged', line: index + 1, byte: start.length, until: recording.end }])
    expect(recording.entries).toEqual(entries.slice(0, before.filter((line) => line.includes(' {"at"')).length))
    expect(end).toBeNull()
  }
})

test('an invalid record with a correct checksum also counts as damage', () => {
  const nonsense = rewritten(journalOf(EXAMPLE), (all) => all.replace(/"buy":\["\w+"/, '"buy":["nobody"'))
  expect(readJournal(fileOf(nonsense)).notes).toMatchObject([{ cause: 'damaged', until: clock(9, 15) }])
})

test('a match too large for one line reads back whole, and not at all if it is cut short', () => {
  const order = (index) => ({ ...BUY, do: 'new', id: `o${index}`, broker: '1', side: index % 2 ? 'buy' : 'sell' })
  const actions = Array.from({ length: 9000 }, (_, index) => ({ at: clock(9, 1), command: order(index) }))
  const scenario = { ...scenarioOf({ pin: { match: '09:21' } }), actions }
  const text = journalOf(scenario).toString()
  expect(text.match(/{"part":/g)).toHaveLength(2)
  expect(readJournal(fileOf(text)).recording.entries).toEqual(recordDay(scenario).entries)

  const cut = readJournal(fileOf(text.slice(0, text.lastIndexOf('{"part":') + 50)))
  expect(cut.notes).toMatchObject([{ cause: 'torn-record' }])
  expect(cut.recording.end).toBeLessThan(clock(9, 21))
})

test('a later format is refused by name', () => {
  const later = rewritten(journalOf(EXAMPLE), (all) => all.replace('"journal":1', '"journal":99'))
  expect(said(() => readJournal(fileOf(later)))).toContain('This file is format 99')
})

test('a journal is played under its own rules, not this release’s', () => {
  const older = rewritten(journalOf(EXAMPLE), (all) => all.replace('100:0.05', '100:0.01'))
  const { recording, notes } = journalEvidence(fileOf(older))
  expect(notes).toEqual([])
  expect(explainOrder(recording, 'D').misses[0].remedies.price).toEqual({ price: 32_000, spreads: 10 })
})

test('a journal that this engine would play differently says so, and shows what was recorded', () => {
  const path = pathIn()
  writeFileSync(
    path,
    rewritten(journalOf(EXAMPLE), (all) =>
      all.replaceAll('"code":"00101","price":32000,"flag"', '"code":"00101","price":31950,"flag"'),
    ),
  )
  const { recording, notes } = journalEvidence(readUserFile(path))
  expect(notes).toEqual([{ cause: 'diverges', at: clock(9, 20) }])
  expect(jsonReport(playBack(recording)).instruments['00101'].open).toBe('31.95')
  expect(said(() => new TestHost(EXAMPLE, { journal: path }))).toContain('replayed but not continued')

  const terminal = new TestHost(EXAMPLE)
  terminal.ask({ do: 'open', file: { name: 'old.uncross', base64: readFileSync(path, 'base64') } })
  expect(terminal.latest('quotes').open).toBe(31_950)
  expect(terminal.replay.branch.differences.instruments).toMatchObject([
    { recorded: { open: 31_950 }, branch: { open: 32_000 } },
  ])
  expect(terminal.ask({ do: 'explain', id: 'N' }).explanation.misses[0].remedies).toBeNull()
  expect(terminal.ask({ do: 'take-over' }).fault.problem.cause).toBe('cannot-resume')
})

test.each(Array.from({ length: JOURNAL_FORMAT }, (_, index) => index + 1))(
  'the kept journal of format %i opens whole',
  (format) => {
    const kept = join(import.meta.dirname, `kept/format-${format}`)
    const { recording, notes } = journalEvidence(readUserFile(`${kept}.uncross`))
    expect(notes).toEqual([])
    expect(jsonReport(playBack(recording))).toMatchObject(JSON.parse(readFileSync(`${kept}.json`, 'utf8')))

    const journal = pathIn()
    copyFileSync(`${kept}.uncross`, journal)
    const terminal = new TestHost(EXAMPLE, { journal })
    expect(terminal.latest('orders', ({ id }) => id === 'T2').status).toBe('held')
    terminal.ask({ do: 'pause', paused: false })
    terminal.wait(8 * 60 * MINUTE)
    expect(terminal.latest('orders', ({ id }) => id === 'T2').status).not.toBe('held')
  },
)

test('a market resumes exactly where it was, after a torn record too, and goes on', () => {
  const journal = pathIn()
  const first = new TestHost(eventfulDay('2020-12-21'), { journal })
  first.ask({ do: 'hold', order: { ...BUY, type: 'limit' }, until: 'continuous' })
  first.wait(5 * MINUTE)
  first.ask({ do: 'new', order: BUY })
  const [before, screen] = [readFileSync(journal), screenOf(first.marketHost.live.market)]
  first.host.close()
  appendFileSync(journal, '1a2b3c4d {"at":327')

  const second = new TestHost(scenarioOf(), { journal })
  expect(second.marketHost.live.notes).toMatchObject([{ cause: 'torn-record' }])
  expect(screenOf(second.marketHost.live.market)).toEqual(screen)
  expect(second.updates[0].clock.paused).toBe(true)
  expect(second.ask({ do: 'new', order: BUY }).id).toBe('T3')
  second.ask({ do: 'pause', paused: false })
  second.wait(2 * 60 * MINUTE)

  expect(
    readFileSync(journal)
      .subarray(0, before.length + 18)
      .toString(),
  ).toBe(`${before}1a2b3c4d {"at":327`)
  const { recording, notes } = journalEvidence(readUserFile(journal))
  expect(notes).toMatchObject([{ cause: 'torn-record' }])
  const { exchange, refusals } = playBack(recording)
  expect(exchange.orders.get('T1').enteredAt).toBe(clock(9, 30))
  expect(exchange.listing('00101').phase).toBe('suspended')
  expect(refusals.filter(({ refusal }) => refusal.cause === 'duplicate-id')).toHaveLength(1)
  expect(recording.entries.filter(({ by, at }) => by === 'crowd' && at > screen.now).length).toBeGreaterThan(100)
})

test('no journal is overwritten, and a damaged one is not added to', () => {
  const path = pathIn()
  const damaged = journalOf(EXAMPLE).toString().replace('"id":"A"', '"id":"Z"')
  writeFileSync(path, damaged)
  expect(said(() => playInto(path, EXAMPLE))).toContain('never overwritten')
  expect(said(() => new TestHost(EXAMPLE, { journal: path }))).toContain('replayed but not continued')
  expect(readFileSync(path, 'utf8')).toBe(damaged)
  expect(readdirSync(join(path, '..'))).toEqual(['day.uncross'])
})

test('a journal has one writer, until that writer closes or dies', () => {
  const path = pathIn()
  const reopen = () => JournalWriter.reopen(path, () => {}).writer.close()
  const terminal = new TestHost(EXAMPLE, { journal: path })
  expect(said(reopen)).toContain(`Process ${process.pid} is writing this journal.`)
  terminal.host.close()
  writeFileSync(`${path}.${2 ** 22 + 1}.lock`, hostname())
  expect(said(reopen)).toBeUndefined()
  writeFileSync(`${path}.${process.ppid}.lock`, hostname())
  expect(said(reopen)).toContain(`Process ${process.ppid} is writing`)
})

test('every market gets a journal, and only old journals with no user orders are removed', () => {
  const folder = scratchFolder()
  const terminal = new TestHost(scenarioOf({ start: '9:01' }), { folder })
  terminal.ask({ do: 'new', order: BUY })
  for (let count = 0; count < 24; count++) terminal.ask({ do: 'restart' })
  const journals = new JournalFolder(folder)
  expect(journals.list()).toHaveLength(25)
  journals.prune()
  const kept = journals.list().map(({ state, dealt }) => `${state} ${dealt}`)
  expect(kept.sort()).toEqual([...Array(20).fill('closed 0'), 'closed 1', 'running 0'])
  expect(terminal.ask({ do: 'replay-journal', journal: '../day.uncross' }).fault.problem.cause).toBe('unreadable')
})

test('a run that stops early gives the same state from its journal', () => {
  const until = clock(9, 12, 30)
  expect(jsonReport(playBack(readJournal(fileOf(journalOf(EXAMPLE, until))).recording))).toEqual(
    jsonReport(play(EXAMPLE, until)),
  )
})

test('a journal with correct checksums that cannot be shown is refused, and the market keeps running', () => {
  const terminal = new TestHost(scenarioOf({ start: '9:01' }))
  const forged = rewritten(journalOf(EXAMPLE), (all) => all.replace(/"spreads":"[^"]*"/, '"spreads":"none"'))
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  expect(terminal.ask({ do: 'open', file: { name: 'x.uncross', base64: btoa(forged) } }).fault.problem.cause).toBe(
    'own-fault',
  )
  logged.mockRestore()
  expect(terminal.ask({ do: 'new', order: BUY }).id).toBe('T1')
})
