// The desktop terminal on the bundled market: how soon it can be used, and its memory through a day at top speed.

import { setTimeout as sleep } from 'node:timers/promises'
import type { Page } from '@playwright/test'
import { SECOND } from '#shared/market/time'
import { SPEEDS } from '#shared/protocol/views'
import { withTerminal } from './desktop'
import { machine, percentile, verdict } from './measure'

const LAUNCHES: number = 5
const SAMPLE_SECONDS: number = 6
/** The allowed heap growth. Some growth is expected, because the charts keep a candle for each minute. */
const FLAT: number = 1.25

interface Sample {
  readonly time: string
  readonly megabytes: number
  readonly nodes: number
}

async function playDay(page: Page): Promise<Sample[]> {
  const devtools = await page.context().newCDPSession(page)
  const samples: Sample[] = []
  await page.getByLabel('Speed').selectOption(String(Math.max(...SPEEDS)))
  for (let time = ''; time < '16:10'; ) {
    await sleep(SAMPLE_SECONDS * SECOND)
    await devtools.send('HeapProfiler.collectGarbage')
    const { usedSize } = await devtools.send('Runtime.getHeapUsage')
    const { nodes } = await devtools.send('Memory.getDOMCounters')
    const now = /\d\d:\d\d(?=:\d\d)/.exec(await page.getByRole('region', { name: 'Session status' }).innerText())?.[0]
    if (now === undefined || now === time) break
    time = now
    samples.push({ time, megabytes: usedSize / 2 ** 20, nodes })
  }
  return samples
}

const opening = (): string[] => ['--date', '2026-12-21', '--seed', '1']
const launches: number[] = []
while (launches.length < LAUNCHES) launches.push(await withTerminal(opening, async (_, at) => performance.now() - at))
const samples = await withTerminal(opening, playDay)
const trading = samples.filter(({ time }) => time > '10:00' && time < '16:00')
const [early, late] = [trading[0], trading.at(-1)]
if (!early || !late || late.time < '15:00') throw new Error('The day did not run.')

const [launch, growth] = [percentile(launches, 0.5), late.megabytes / early.megabytes]
console.log(machine())
console.log(verdict(`From launch to an order ticket in ${launch.toFixed(0)} ms`, 'under 2000', launch < 2 * SECOND))
for (const { time, megabytes, nodes } of samples) console.log(`${time}  ${megabytes.toFixed(1)} MB, ${nodes} nodes`)
console.log(
  verdict(
    `The renderer's heap at ${late.time} is ${growth.toFixed(2)} times that at ${early.time}`,
    `flat, within ${FLAT}`,
    growth <= FLAT,
  ),
)
