import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchFolder } from '../testing/scratch'
import { LogFile } from './log'

test('a full log is rotated, and only three older ones are kept', () => {
  const folder = scratchFolder()
  const log = new LogFile(join(folder, 'uncross.log'), 10)
  for (const word of ['one', 'two', 'three', 'four', 'five']) log.write(word)
  const lastWords = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8').split('] ')[1]])
  expect(Object.fromEntries(lastWords)).toEqual({
    'uncross.log': 'five\n',
    'uncross.log.1': 'four\n',
    'uncross.log.2': 'three\n',
    'uncross.log.3': 'two\n',
  })
})

test("a user's text cannot pass for an entry, or steer a terminal", () => {
  const path = join(scratchFolder(), 'uncross.log')
  new LogFile(path).write('a\r\n2026-01-01 forged\u001b[2J')
  expect(readFileSync(path, 'utf8').split('] ')[1]).toBe('a \n  2026-01-01 forged [2J\n')
})

test('a failure to write the log does not throw', () => {
  const obstacle = join(scratchFolder(), 'file')
  writeFileSync(obstacle, 'kept')
  new LogFile(join(obstacle, 'uncross.log')).write('lost')
  expect(readFileSync(obstacle, 'utf8')).toBe('kept')
})
