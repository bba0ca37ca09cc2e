// An agency desk in the opening auction: 500 stocks and 5,000 client orders, against a tenth of each.
// It compares processor time, which other work on the machine changes less than it changes elapsed time.

import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Page } from '@playwright/test'
import { SECOND } from '#shared/market/time'
import { basketFor, JOURNAL, ORDERS_A_STOCK, openDesk } from './desk-market'
import { withTerminal } from './desktop'
import { machine, verdict } from './measure'

const [SMALL, LARGE] = [50, 500]
const [HOST_SECONDS, PAGE_SECONDS] = [30, 10]
const FRAME_MILLISECONDS: number = 40
const MOST_RATIO: number = 12

/** Milliseconds of processor time, by what was measured. */
type Costs = Readonly<Record<string, number>>

function cpuMillisecondsOf(work: () => unknown): number {
  const before = process.cpuUsage()
  work()
  const { user, system } = process.cpuUsage(before)
  return (user + system) / 1000
}

function hostCosts(stocks: number): Costs {
  const folder = mkdtempSync(join(tmpdir(), 'uncross-bench-'))
  const desk = openDesk(stocks, folder)
  try {
    globalThis.gc?.()
    const running = cpuMillisecondsOf(() => {
      for (let time = 0; time < HOST_SECONDS * SECOND; time += FRAME_MILLISECONDS) desk.frame(FRAME_MILLISECONDS)
    })
    return { 'Host, each second of the auction': running / HOST_SECONDS }
  } finally {
    desk.close()
    rmSync(folder, { recursive: true, force: true })
  }
}

async function showPanel(page: Page, title: string): Promise<void> {
  await page.keyboard.press('Control+k')
  await page.keyboard.insertText(title)
  await page.keyboard.press('Enter')
}

/** Runs in the page. */
function pasteInto(field: Element, rows: string): void {
  const clipboardData = new DataTransfer()
  clipboardData.setData('text/plain', rows)
  field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }))
}

async function pageCosts(page: Page, stocks: number): Promise<Costs> {
  page.setDefaultTimeout(120 * SECOND)
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  async function busyMilliseconds(): Promise<number> {
    const { metrics } = await session.send('Performance.getMetrics')
    return SECOND * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? Number.NaN)
  }
  async function costOf(work: () => Promise<unknown>): Promise<number> {
    const before = await busyMilliseconds()
    await work()
    return (await busyMilliseconds()) - before
  }
  async function costWhileRunning(): Promise<number> {
    await page.keyboard.press('F9')
    await sleep(SECOND)
    const cost = await costOf(() => sleep(PAGE_SECONDS * SECOND))
    await page.keyboard.press('F9')
    return cost / PAGE_SECONDS
  }

  await page.getByLabel('Workspace', { exact: true }).selectOption('agency')
  await page.locator('.auction-board .toolbar', { hasText: `${stocks} stocks` }).waitFor()
  const board = await costWhileRunning()
  await showPanel(page, 'Basket')
  const send = page.locator('.basket-send > button:enabled')
  const checking = await costOf(async () => {
    await page.locator('.basket .paste').evaluate(pasteInto, basketFor(stocks))
    await send.waitFor()
  })
  const waiting = await costWhileRunning()
  const sending = await costOf(async () => {
    await send.click()
    await page.locator('dialog [type=submit]').click()
    await page
      .locator('.basket-status', { hasText: `${(stocks * ORDERS_A_STOCK).toLocaleString('en')} orders taken.` })
      .waitFor()
  })
  return {
    'Page, each second in the Agency workspace': board,
    'Page, checking a pasted basket': checking,
    'Page, each second with that basket waiting': waiting,
    'Page, confirming and sending it': sending,
  }
}

async function costsOf(stocks: number): Promise<Costs> {
  function journalIn(folder: string): string[] {
    openDesk(stocks, folder).close()
    return ['--journal', join(folder, JOURNAL)]
  }
  return { ...hostCosts(stocks), ...(await withTerminal(journalIn, (page) => pageCosts(page, stocks))) }
}

// Without this, the small desk would pay for compiling the host's code.
hostCosts(SMALL)
const [small, large] = [await costsOf(SMALL), await costsOf(LARGE)]
console.log(machine())
for (const [name, cost] of Object.entries(large)) {
  const ratio = cost / (small[name] ?? Number.NaN)
  const result = `${name}: ${cost.toFixed(0)} ms, ${ratio.toFixed(1)} times a desk of a tenth the size`
  console.log(verdict(result, `at most ${MOST_RATIO} times`, ratio <= MOST_RATIO))
}
