import { readFileSync } from 'node:fs'
import { expect, test } from '@playwright/test'
import { uncross } from '../support/launch'

const [LOG, BARS] = ['e2e/markets/complaints.csv', 'e2e/markets/harbour-bars.csv']

test('review prints JSON, a table, and one order with its report', () => {
  const { format, orders } = JSON.parse(uncross('review', LOG, '--prices', BARS, '--json').stdout)
  expect(format).toBe(1)
  expect(orders.A9).toMatchObject({
    filled: 4000,
    verdict: 'explained',
    stages: [{ stage: 'closing-auction', cause: 'queued-at-price', certainty: 'inferred', fillPrice: '31.15' }],
  })
  expect(uncross('review', '--prices', BARS, LOG).stdout).toMatch(
    /^2 suspect, 2 unknown, 4 explained, 1 filled\.\n.*\n +Suspect +A4/,
  )

  const report = test.info().outputPath('answer.html')
  const one = uncross('review', LOG, '--prices', BARS, '--order', 'A4', '--report', report, '--lang', 'zh-CN')
  expect([one.status, one.stdout]).toEqual([0, expect.stringContaining('记录与市场不可能同时正确')])
  expect(readFileSync(report, 'utf8')).toContain('<html lang="zh-CN">')
})

test('review names the cause of a wrong move, and exits with 2', () => {
  const mistakes = {
    'one or more files of prices': [LOG],
    'This is not a file of market prices': [LOG, '--prices', LOG],
    '--report needs --order': [LOG, '--prices', BARS, '--report', test.info().outputPath('all.html')],
    '"Z9"': [LOG, '--prices', BARS, '--order', 'Z9'],
  }
  for (const [message, args] of Object.entries(mistakes))
    expect(uncross('review', ...args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    })
})
