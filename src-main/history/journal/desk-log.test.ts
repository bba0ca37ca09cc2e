import { appendFileSync, copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchFolder } from '../../testing/scratch'
import { DeskLog } from './desk-log'

const STOP = { kind: 'supervision', request: { do: 'stop-dealing', reason: 'Why' }, at: 1, broker: '1234', user: 'Ada' }

function keptSample() {
  const path = join(scratchFolder(), 'day.desk')
  copyFileSync(join(__dirname, 'kept/format-1.desk'), path)
  return path
}

function recordsIn(path) {
  const log = new DeskLog(path)
  log.close()
  return log.records
}

test('a desk log of format 1 opens whole', () => {
  const records = recordsIn(keptSample())
  expect(new Set(records.map(({ kind }) => kind))).toEqual(
    new Set(['supervision', 'request', 'held', 'release', 'market']),
  )
  expect(records.find(({ request }) => request?.do === 'client-order').request.clientOrder).toMatchObject({
    reference: 'K1',
    qty: 300,
  })
})

test('a last line that a crash cut short is dropped, and the log goes on', () => {
  const path = keptSample()
  const before = recordsIn(path)
  appendFileSync(path, '0badc0de {"kind":"requ')
  const log = new DeskLog(path)
  log.append(STOP)
  log.close()
  expect(recordsIn(path)).toEqual([...before, STOP])
})

test('damage is reported with its line, and the file is left alone', () => {
  const path = keptSample()
  const damaged = readFileSync(path, 'utf8').replace('"qty":500', '"qty":900')
  writeFileSync(path, damaged)
  expect(() => new DeskLog(path)).toThrow(
    expect.objectContaining({ fault: { file: path, line: 3, problem: { cause: 'damaged-desk-log' } } }),
  )
  expect(readFileSync(path, 'utf8')).toBe(damaged)
})
