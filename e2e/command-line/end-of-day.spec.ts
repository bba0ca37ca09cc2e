import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from '@playwright/test'
import { uncross } from '../support/launch'

const DAY = [
  'assets/desk/day.yaml',
  ...['accounts', 'holdings', 'client-orders'].flatMap((name) => [`--${name}`, `assets/desk/${name}.csv`]),
]

function endOfDay(name: string, ...args: string[]) {
  const [backOffice, audit, notes] = ['.csv', '-audit.csv', ''].map((end) => test.info().outputPath(name + end))
  const { stderr } = uncross('run', ...args, '--back-office', backOffice, '--audit', audit, '--contract-notes', notes)
  return {
    stderr,
    backOffice: readFileSync(backOffice, 'utf8'),
    audit: readFileSync(audit, 'utf8'),
    notes: readdirSync(notes),
  }
}

test('run writes the end-of-day files, and the same ones from the journal', () => {
  const journal = test.info().outputPath('day.uncross')
  const played = endOfDay('played', ...DAY, '--journal', journal)
  expect(played.stderr).toBe('')
  expect(played.backOffice).toMatch(/Fill,A3,Pension fund,,K5,.*,3000,32\.50,97500\.00,98\.00,.*,97389\.61,HKD/)
  expect(played.audit).toMatch(/New client order,K2,.*Refused.*A2 has HK\$50,000\.00 of buying power left/)
  expect(played.notes).toEqual(['A1', 'A3'].map((id) => `2026-12-21-contract-note-${id}-simulated.html`))
  expect(endOfDay('replayed', journal)).toEqual(played)
})

test('orders that are still working are listed, and make the files provisional', () => {
  const early = endOfDay('early', ...DAY, '--until', '10:00')
  expect(early.stderr).toMatch(/provisional.*1 order still working:\n +K1 +A1 +Buy +8,000 +00101 +Market\n$/)
  expect(early.notes).toEqual(['2026-12-21-contract-note-A1-simulated-provisional.html'])
})

test("a first release's journal gives its fills and its holds", () => {
  const { backOffice, audit } = endOfDay('old', 'src-main/history/journal/kept/format-1.uncross')
  expect(backOffice).toContain('HSI-1B')
  expect(audit).toMatch(/Not recorded,.*Hold order,,,T1.*Release held order,,,T1/s)
})

test('a wrong name, or a folder that is a file, is refused by name', () => {
  expect(uncross('run', ...DAY, '--audit', 'audit.pdf')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('audit.pdf'),
  })
  expect(uncross('run', ...DAY, '--contract-notes', 'package.json').stderr).toMatch(
    /needs a folder, and "package\.json" is a file/,
  )
})
