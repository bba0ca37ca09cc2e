// A whole market's pre-opening session, hosted as the terminal hosts it, with its journal on.

import { mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Random } from '#shared/market/random'
import { after, clock, MINUTE, SECOND, type Time } from '#shared/market/time'
import { JournalFolder } from '../src-main/journal/folder'
import type { Scenario } from '../src-main/session/scenario'
import { Stage } from '../src-main/venues/stage'
import { auctionOrder, DAY, security } from './markets'
import { machine, millisecondsOf, verdict } from './measure'

const [SECURITIES, IN_POS, ORDERS] = [18_000, 3146, 1_000_000]
const START: Time = clock(9, 0)
const MEGABYTE: number = 2 ** 20

const random = new Random(1, 'market')
const instruments = Array.from({ length: SECURITIES }, (_, index) =>
  security(index + 1, index < IN_POS ? 'equity' : 'warrant'),
)
const actions = Array.from({ length: ORDERS }, (_, serial) => ({
  at: after(START, 1 + Math.floor((serial * 14 * MINUTE) / ORDERS)),
  command: auctionOrder(random, serial, instruments[random.between(0, IN_POS - 1)]?.code ?? ''),
}))
const scenario: Scenario = { title: null, day: DAY, instruments, actions, crowd: null, dealer: '1234', start: START }

const folder = mkdtempSync(join(tmpdir(), 'uncross-bench-'))
const journal = join(folder, 'market.uncross')
let wall = 0
const stage = new Stage(scenario, new JournalFolder(folder), () => wall, journal)

function advanceTo(time: Time): void {
  while (after(START, wall) < time) {
    wall = Math.min(wall + SECOND, time - START)
    stage.advance()
  }
}

const entering = millisecondsOf(() => advanceTo(clock(9, 15)))
advanceTo(after(clock(9, 21), -1))
const matching = millisecondsOf(() => advanceTo(clock(9, 21)))
const { trouble, market } = stage.live
const filled = [...market.state.orders.values()].filter(({ filled }) => filled > 0).length
const [written, peak] = [statSync(journal).size / MEGABYTE, process.resourceUsage().maxRSS / 1024]
stage.close()
rmSync(folder, { recursive: true })
if (trouble || market.state.orders.size !== ORDERS || filled === 0) throw new Error('The market did not run.')

const rate = (1000 * ORDERS) / entering
console.log(machine())
console.log(
  `${SECURITIES} securities, ${IN_POS} in the auction, ${ORDERS} orders of which ${filled} traded, ${written.toFixed(0)} MB of journal`,
)
console.log(verdict(`${rate.toFixed(0)} actions a second`, 'above 60000', rate > 60_000))
console.log(
  verdict(
    `All books matched, and the journal written, in ${matching.toFixed(0)} ms`,
    'within 1000',
    matching <= SECOND,
  ),
)
console.log(verdict(`At most ${peak.toFixed(0)} MB resident`, 'under 1024', peak < 1024))
