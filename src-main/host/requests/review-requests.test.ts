import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { TRIAGE_PAGE } from '#shared/protocol/review'
import { ReviewSession } from '../seats/review-session'
import { handleReviewRequest } from './review-requests'

const sent = (name, content = readFileSync(name)) => ({ name, base64: Buffer.from(content).toString('base64') })
const [LOG, BARS] = [sent('e2e/markets/complaints.csv'), sent('e2e/markets/harbour-bars.csv')]
const LIST = sent('src-main/adapters/import/samples/list-extra-sheet.xlsx')

function host() {
  const session = new ReviewSession()
  const ask = (request) => handleReviewRequest(request, session, () => {})
  return { ask, triage: async (from = 0) => (await ask({ do: 'review-triage', from })).review }
}

test('distinguishes prices and the List of Securities from a log', async () => {
  const kinds = [BARS, LIST, LOG, sent('empty.csv', '')].map(
    async (file) => (await host().ask({ do: 'identify-sheet', file })).review.sheet,
  )
  expect(await Promise.all(kinds)).toEqual(['prices', 'securities', 'other', 'other'])
})

test('a bad file loses nothing, and removing prices takes their evidence away', async () => {
  const { ask, triage } = host()
  for (const file of [BARS, LIST]) await ask({ do: 'review-file', file })
  await ask({ do: 'review-log', log: { file: LOG } })
  await expect(ask({ do: 'review-file', file: LOG })).rejects.toThrow('not-prices')
  await expect(ask({ do: 'review-log', log: { file: sent('empty.csv', '') } })).rejects.toThrow('empty')
  const { summary } = await triage()
  expect(summary).toMatchObject({
    securities: LIST.name,
    verdicts: { suspect: 2 },
    sources: [{ kind: 'bars', orders: 8 }],
  })

  await ask({ do: 'review-remove', name: BARS.name })
  expect((await triage()).summary).toMatchObject({ verdicts: { suspect: 0 }, unpriced: { count: 2 } })
  // Another window may still show the old table.
  await expect(ask({ do: 'review-report', revision: summary.revision, index: 0, language: 'en' })).rejects.toThrow(
    'no-review',
  )
})

test('a long log comes in pages, the cases to escalate first', async () => {
  const { ask, triage } = host()
  const rows = Array.from(
    { length: TRIAGE_PAGE + 1 },
    (_, n) => `${n},10:00:00,101,Buy,ELO,${n < TRIAGE_PAGE ? 30 : 32},1000,Expired`,
  )
  await ask({ do: 'review-file', file: BARS })
  await ask({
    do: 'review-log',
    log: { file: sent('log.csv', ['Id,Time,Code,Side,Type,Price,Qty,Status', ...rows].join('\n')) },
  })
  const [first, second] = [await triage(), await triage(TRIAGE_PAGE)]
  expect([first.rows.length, first.rows[0].verdict, second.rows.length]).toEqual([TRIAGE_PAGE, 'suspect', 1])
  expect(first.summary.notes).toContainEqual({ cause: 'assumed-date', date: '2025-01-15' })
})
