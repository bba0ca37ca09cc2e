// `uncross review` on a whole log against a day of ticks, and on a tenth of each.

import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { asPrice, formatPrice } from '#shared/market/price'
import { Random } from '#shared/market/random'
import { after, clock, formatTime, HOUR, MINUTE, type Time } from '#shared/market/time'
import { machine, millisecondsOf, verdict } from './measure'

const [ORDERS, TICKS, STOCKS] = [100_000, 300_000, 20]
const MAX_RATIO: number = 12
const [DATE, MIDDLE, SPREAD] = ['2025-01-15', 32_000, 50]

const folder = mkdtempSync(join(tmpdir(), 'uncross-bench-'))

/** That share of the way through the day's continuous trading. */
function timeAt(share: number): Time {
  const elapsed = Math.floor(share * 330 * MINUTE)
  return after(clock(9, 30), elapsed + (elapsed >= 150 * MINUTE ? HOUR : 0))
}

function priceAt(share: number, spreadsAway: number): string {
  return formatPrice(asPrice(MIDDLE + SPREAD * (Math.round(12 * Math.sin(9 * share)) + spreadsAway)))
}

function saved(
  name: string,
  headings: string,
  rows: number,
  row: (share: number, code: number, index: number) => string,
): string {
  const lines = Array.from({ length: rows }, (_, index) => row(index / rows, 1 + (index % STOCKS), index))
  writeFileSync(join(folder, name), [headings, ...lines].join('\n'))
  return join(folder, name)
}

function secondsFor(scale: number): number {
  const random = new Random(1, 'review')
  const ticks = saved('ticks.csv', 'code,time,price,volume,type', TICKS * scale, (share, code) =>
    [
      code,
      `${DATE} ${formatTime(timeAt(share))}`,
      priceAt(share, random.between(0, 1)),
      100 * random.between(1, 30),
      'AUTO_MATCH',
    ].join(),
  )
  const log = saved(
    'orders.csv',
    'Order ID,Date,Time,Code,Side,Type,Price,Qty,Status,Filled Qty,Avg Price,Cancel Time',
    ORDERS * scale,
    (share, code, index) => {
      const price = priceAt(share, random.between(-8, 1))
      const outcome = random.pick([
        `Filled,100,${price},`,
        'Expired,0,,',
        `Cancelled,0,,${formatTime(after(timeAt(share), 5 * MINUTE))}`,
      ])
      return [index, DATE, formatTime(timeAt(share)), code, 'Buy', 'ELO', price, 100, outcome].join()
    },
  )
  const args = ['out/main/cli.js', 'review', log, '--prices', ticks]
  const milliseconds = millisecondsOf(() => {
    const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' })
    if (status !== 0) throw new Error(stderr)
  })
  return milliseconds / 1000
}

console.log(machine())
const [few, many] = [secondsFor(0.1), secondsFor(1)]
console.log(`${ORDERS} orders against ${TICKS} ticks of ${STOCKS} stocks in ${many.toFixed(1)} s`)
console.log(
  verdict(
    `${(many / few).toFixed(1)} times the time of a tenth of each`,
    `at most ${MAX_RATIO}`,
    many / few <= MAX_RATIO,
  ),
)
rmSync(folder, { recursive: true })
