// Seeking in a day of over a million events, against replaying it from the start.

import type { IsoDate } from '#shared/market/date'
import { Random } from '#shared/market/random'
import { simulatedMarket } from '../src-main/adapters/scenario/opening-scenario'
import { Frame } from '../src-main/analysis/replay/checkpoints'
import { Replay } from '../src-main/analysis/replay/replay'
import { UpdateBuilder } from '../src-main/host/publishing/update-builder'
import { simulatedFeed } from '../src-main/host/sources/simulated-feed'
import { recordDay } from '../src-main/simulation/simulation'
import { heapMegabytes, machine, millisecondsOf, percentile } from './measure'

const EVENTS: number = 1_000_000
const SEEKS: number = 500
const TARGET: number = 1 / 20

const market = simulatedMarket({ date: '2026-12-21' as IsoDate })
const recording = recordDay({ ...market, crowd: { activity: 800, shocks: 1 } })
const { length } = recording.entries
if (length < EVENTS) throw new Error(`The day has only ${length} events.`)

// The baseline: the fastest of three replays from memory, without the engine.
const replaying = Math.min(
  ...[1, 2, 3].map(() => millisecondsOf(() => Frame.atStart(recording).playTo(length, recording))),
)

const unindexed = heapMegabytes()
const replay = new Replay(recording, () => 0)
const indexed = heapMegabytes()
const random = new Random(1, 'seeks')
const seeks = Array.from({ length: SEEKS }, () => {
  const position = random.between(0, length)
  return millisecondsOf(() => {
    replay.seekPosition(position)
    new UpdateBuilder(simulatedFeed(replay, replay.ledger.blotter(recording.dealer)), { codes: ['00101'] }).next()
  })
})

const worst = percentile(seeks, 1)
console.log(machine())
console.log(
  `${length} events replayed in ${replaying.toFixed(0)} ms. The day takes ${unindexed} MB, and its checkpoints ${indexed - unindexed} MB.`,
)
for (const [name, time] of [
  ['median', percentile(seeks, 0.5)],
  ['p99', percentile(seeks, 0.99)],
  ['worst', worst],
] as const)
  console.log(
    `Seek and build an update, ${name} of ${SEEKS}: ${time.toFixed(1)} ms, 1/${Math.floor(replaying / time)} of the replay`,
  )
console.log(`Target, under 1/${1 / TARGET} anywhere: ${worst < TARGET * replaying ? 'met' : 'MISSED'}`)
