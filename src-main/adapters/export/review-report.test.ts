import { expect, test } from 'vitest'
import { LANGUAGES } from '#shared/market/language'
import { fileAt, reviewOf } from '../../testing/reviews'
import { reviewReport } from './review-report'

const file = (name, content) => ({ name, bytes: Buffer.from(content) })

test.each(LANGUAGES)('every report has its chart and its sources, and no other client, in %s', async (language) => {
  const review = await reviewOf(fileAt('e2e/markets/complaints.csv'), [fileAt('e2e/markets/harbour-bars.csv')])
  for (const order of review.orders) {
    const report = reviewReport({ ...review.inFull(order), log: '/home/support/complaints.csv' }, language)
    const words = report.replace(/<style>.*<\/style>|<[^>]+>/gs, ' ')
    expect(report.includes('<svg') && words.includes('harbour-bars.csv'), order.id).toBe(order.code === '00101')
    expect(words).toContain('complaints.csv')
    expect(words.match(/\b(A\d|C1\d\d)\b/g).filter((name) => name !== order.id)).toEqual([])
    expect(report).not.toMatch(/undefined|NaN|\bnull\b|\/home|<script/)
  }
})

test("gives neither the exact time nor the size of another client's trade, and keeps the record's text as text", async () => {
  const log = file(
    'log.csv',
    'Order,Time,Code,Side,Type,Price,Qty,Status\n<b>1</b>,10:00:00,101,Buy,ELO,32,1000,Expired',
  )
  const ticks = file('ticks.csv', 'time,price,volume,type\n10:41:37.123,31.95,7700,AUTO_MATCH')
  const review = await reviewOf(log, [ticks], '2025-01-15')
  const report = reviewReport({ ...review.inFull(review.orders[0]), log: log.name }, 'en')
  expect(report).toContain('At about 10:41 the market traded at 31.95')
  expect(report).not.toMatch(/10:41:37|7,?700|<b>/)
})
