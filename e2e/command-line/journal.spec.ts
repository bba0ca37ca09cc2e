import { copyFileSync, readFileSync, truncateSync } from 'node:fs'
import { expect, test } from '@playwright/test'
import { uncross } from '../support/launch'

const EXAMPLE = 'src-main/apps/cli/cases/pos-hkex-example-1.yaml'
const out = (name: string) => test.info().outputPath(name)

test('a journal gives the state that its scenario gave, at the end and on the way', () => {
  const [journal, market] = [out('day.uncross'), 'assets/markets/eventful-day.yaml']
  const played = uncross('run', market, '--until', '10:00', '--journal', journal, '--json')
  expect(uncross('run', journal, '--json')).toMatchObject({ status: 0, stderr: '', stdout: played.stdout })
  expect(uncross('run', journal, '--until', '9:19').stdout).toBe(uncross('run', market, '--until', '9:19').stdout)
  expect(uncross('run', market, '--journal', journal).stderr).toContain('never overwritten')
  expect(uncross('run', market, '--until', '9:01', '--export-orders', 'o.txt').stderr).toContain('.xlsx or .csv')
})

test('a torn journal opens with a note, for people and for scripts', () => {
  const journal = out('day.uncross')
  uncross('run', EXAMPLE, '--journal', journal)
  truncateSync(journal, readFileSync(journal).length - 5)
  const { status, stdout, stderr } = uncross('run', journal, '--json')
  expect(status).toBe(0)
  expect(stderr).toContain('was cut off as it was written, and is dropped.')
  expect(JSON.parse(stdout)).toMatchObject({
    notes: [{ note: 'torn-record' }],
    instruments: { '00101': { open: '32.00' } },
  })
})

test('explain writes a report and a reproduction from a journal, and overwrites no evidence', () => {
  const [journal, report, repro] = ['day.uncross', 'report.html', 'repro.yaml'].map(out)
  uncross('run', EXAMPLE, '--journal', journal)
  expect(uncross('explain', journal, 'N', '--lang', 'zh-CN', '--report', report, '--reproduce', repro).status).toBe(0)
  expect(readFileSync(report, 'utf8')).toContain('<html lang="zh-CN">')
  expect(uncross('explain', repro, 'N').stdout).toContain('Cancelled when the day ended, with none of 4,000 filled.')

  const log = out('orders.csv')
  copyFileSync('e2e/markets/orders.csv', log)
  for (const args of [
    ['explain', repro, 'N', '--report', journal],
    ['run', EXAMPLE, '--orders', log, '--export-orders', log],
  ])
    expect(uncross(...args).stderr).toContain('This is a journal, or a file that was read.')
  expect(readFileSync(log)).toEqual(readFileSync('e2e/markets/orders.csv'))
})
