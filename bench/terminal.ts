// The desktop terminal on a whole market that takes 20,000 orders a second: a dealer's orders, and then the watchlist,
// as listed and sorted by its live IEVs.

import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Page } from '@playwright/test'
import { SECOND } from '#shared/market/time'
import { JournalFolder } from '../src-main/history/journal/folder'
import { MarketHost } from '../src-main/host/market/market-host'
import { withTerminal } from './desktop'
import { ORDERS, SECURITIES, wholeMarket } from './markets'
import { machine, percentile, verdict } from './measure'

const RATE: number = 20_000
const [ORDERS_AT_REST, OWN_ORDERS] = [20, 60]
const SCROLL_SECONDS: number = 6

interface Readings {
  readonly tasks: number[]
  /** Resolves, once the newest order's row is painted, to the milliseconds since its Enter. */
  painted: Promise<number>
}

declare const readings: Readings

/** Passes the market as a new journal, because it is larger than the limit for a scenario file. */
function journalIn(folder: string): string[] {
  const journal = join(folder, 'market.uncross')
  const marketHost = new MarketHost(
    wholeMarket((ORDERS / RATE) * SECOND, '9999'),
    new JournalFolder(folder),
    () => 0,
    journal,
  )
  marketHost.advance()
  marketHost.close()
  return ['--journal', journal]
}

/** Runs in the page. */
function startReading(): void {
  const own: Readings = { tasks: [], painted: Promise.resolve(0) }
  Object.assign(globalThis, { readings: own })
  new PerformanceObserver((list) => own.tasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
    type: 'longtask',
  })
  const newest = (): unknown => document.querySelector('table[aria-label=Orders] [data-index="0"]')
  function onKey({ key, timeStamp }: KeyboardEvent): void {
    if (key !== 'Enter') return
    const before = newest()
    own.painted = new Promise((resolve) => {
      // A task that is queued from a frame's callback runs once that frame is painted.
      const look = (): unknown =>
        newest() !== before ? setTimeout(() => resolve(performance.now() - timeStamp)) : requestAnimationFrame(look)
      requestAnimationFrame(look)
    })
  }
  addEventListener('keydown', onKey, true)
}

async function enterOrders(page: Page, first: number, last: number): Promise<number[]> {
  const waits: number[] = []
  for (let count = first; count <= last; count++) {
    await page.keyboard.press('F2')
    await page.keyboard.insertText('60')
    await page.keyboard.press('Tab')
    await page.keyboard.insertText(String(100 * count))
    await sleep(120)
    await page.keyboard.press('Enter')
    waits.push(await page.evaluate(() => readings.painted))
  }
  return waits
}

/** Runs in the page: a fast flick of the wheel, three rows a frame, from ten places down the list. */
async function scrollWatchlist(seconds: number): Promise<number[]> {
  const list = document.querySelector('table[aria-label=Watchlist]')?.parentElement
  if (!list) throw new Error('There is no watchlist.')
  const frames: number[] = []
  for (let place = 0; place < 10; place++) {
    list.scrollTop = (list.scrollHeight * place) / 10
    const start = await new Promise(requestAnimationFrame)
    for (let last = start; last < start + seconds * 100; ) {
      list.scrollTop += 60
      const now = await new Promise(requestAnimationFrame)
      frames.push(now - last)
      last = now
    }
  }
  return frames
}

const { atRest, waits, frames, tasks, seconds } = await withTerminal(journalIn, async (page) => {
  await sleep(2 * SECOND)
  await page.evaluate(startReading)
  const atRest = await enterOrders(page, 1, ORDERS_AT_REST)
  await page.evaluate(() => readings.tasks.splice(0))
  await page.keyboard.press('F9')
  const start = performance.now()
  await sleep(SECOND)
  const waits = await enterOrders(page, ORDERS_AT_REST + 1, ORDERS_AT_REST + OWN_ORDERS)
  const frames = await page.evaluate(scrollWatchlist, SCROLL_SECONDS / 2)
  await page.locator('table[aria-label=Watchlist] th:last-child button').press('Enter')
  frames.push(...(await page.evaluate(scrollWatchlist, SCROLL_SECONDS / 2)))
  const seconds = (performance.now() - start) / SECOND
  return { atRest, waits, frames, tasks: await page.evaluate(() => readings.tasks), seconds }
})
if (seconds > ORDERS / RATE)
  throw new Error(`The market's orders ran out before the ${seconds.toFixed(0)} s were over.`)

const [wait, frame] = [percentile(waits, 0.95), percentile(frames, 0.95)]
console.log(machine())
console.log(`Enter to painted order with the market paused: median ${percentile(atRest, 0.5).toFixed(0)} ms`)
console.log(`${SECURITIES} securities at ${RATE} actions a second, for ${seconds.toFixed(0)} s`)
console.log(
  verdict(
    `Enter to painted order: median ${percentile(waits, 0.5).toFixed(0)} ms, p95 ${wait.toFixed(0)} ms`,
    'p95 under 50',
    wait < 50,
  ),
)
console.log(
  verdict(
    `${tasks.length} renderer tasks over 50 ms, the longest ${Math.max(0, ...tasks)} ms`,
    'none',
    tasks.length === 0,
  ),
)
console.log(
  verdict(
    `Scrolling: a frame every ${percentile(frames, 0.5).toFixed(0)} ms, p95 ${frame.toFixed(0)} ms`,
    'p95 within two frames at 60 Hz',
    frame < 34,
  ),
)
