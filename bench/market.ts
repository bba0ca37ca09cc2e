// A whole market's pre-opening session, hosted as the terminal hosts it, with its journal on.

import { mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { after, clock, MINUTE, SECOND, type Time } from '#shared/market/time'
import { JournalFolder } from '../src-main/history/journal/folder'
import { MarketHost } from '../src-main/host/market/market-host'
import { IN_POS, ORDERS, SECURITIES, START, wholeMarket } from './markets'
import { machine, millisecondsOf, verdict } from './measure'

const MEGABYTE: number = 2 ** 20

const scenario = wholeMarket(14 * MINUTE)

const folder = mkdtempSync(join(tmpdir(), 'uncross-bench-'))
const journal = join(folder, 'market.uncross')
let wall = 0
const marketHost = new MarketHost(scenario, new JournalFolder(folder), () => wall, journal)

function advanceTo(time: Time): void {
  while (after(START, wall) < time) {
    wall = Math.min(wall + SECOND, time - START)
    marketHost.advance()
  }
}

// The first write copies the script into the journal. It is timed separately from order entry.
const opening = millisecondsOf(() => marketHost.advance())
const entering = millisecondsOf(() => advanceTo(clock(9, 15)))
advanceTo(after(clock(9, 21), -1))
const matching = millisecondsOf(() => advanceTo(clock(9, 21)))
const { journalFault, market } = marketHost.live
const filled = [...market.state.orders.values()].filter(({ filled }) => filled > 0).length
const [written, peak] = [statSync(journal).size / MEGABYTE, process.resourceUsage().maxRSS / 1024]
marketHost.close()
rmSync(folder, { recursive: true })
if (journalFault || market.state.orders.size !== ORDERS || filled === 0) throw new Error('The market did not run.')

const rate = (1000 * ORDERS) / entering
console.log(machine())
console.log(
  `${SECURITIES} securities, ${IN_POS} in the auction, ${ORDERS} orders of which ${filled} traded, ${written.toFixed(0)} MB of journal`,
)
console.log(`The journal was opened, with the script, in ${opening.toFixed(0)} ms`)
console.log(verdict(`${rate.toFixed(0)} actions a second`, 'above 60000', rate > 60_000))
console.log(
  verdict(
    `All books matched, and the journal written, in ${matching.toFixed(0)} ms`,
    'within 1000',
    matching <= SECOND,
  ),
)
console.log(verdict(`At most ${peak.toFixed(0)} MB resident`, 'under 1024', peak < 1024))
