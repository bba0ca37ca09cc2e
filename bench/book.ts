// The continuous book, against nodejs-order-book on the same tape, and then with a hundred times the orders resting.

import { once } from 'node:events'
import { parentPort, Worker, workerData } from 'node:worker_threads'
import { OrderBook, Side } from 'nodejs-order-book'
import { present } from '#shared/market/assert'
import { after } from '#shared/market/time'
import { openExchange, type Step, type Tape, writeTape } from './book-tape'
import { machine, millisecondsOf, percentile, verdict } from './measure'

const STEPS: number = 500_000
const ROUNDS: number = 9

interface Engine {
  play(step: Step): void
  traded(): number
}

function uncross(): Engine {
  let traded = 0
  const exchange = openExchange((event) => {
    if (event.event === 'trade') traded += event.qty
  })
  return {
    play(step) {
      exchange.advanceTo(after(exchange.now, 1))
      exchange.apply(step)
    },
    traded: () => traded,
  }
}

function peer(): Engine {
  const book = new OrderBook()
  let traded = 0
  return {
    play(step) {
      if (step.do === 'cancel') book.cancel(step.id)
      else if (step.do === 'amend') book.modify(step.id, { price: step.price ?? 0 })
      else
        traded +=
          step.qty -
          book.limit({
            id: step.id,
            side: step.side === 'buy' ? Side.BUY : Side.SELL,
            size: step.qty,
            price: step.price ?? 0,
          }).quantityLeft
    },
    traded: () => traded,
  }
}

const RUNNERS = {
  ours: { make: uncross, resting: 1000 },
  theirs: { make: peer, resting: 1000 },
  deep: { make: uncross, resting: 100_000 },
} as const

type Runner = keyof typeof RUNNERS

interface Round {
  readonly rate: number
  readonly traded: number
  readonly resting: number
}

function playAll(engine: Engine, steps: readonly Step[]): void {
  for (const step of steps) engine.play(step)
}

function round(make: () => Engine, { opening, steps, restingAtEnd }: Tape): Round {
  const engine = make()
  playAll(engine, opening)
  globalThis.gc?.()
  const time = millisecondsOf(() => playAll(engine, steps))
  return { rate: (1000 * steps.length) / time, traded: engine.traded(), resting: restingAtEnd }
}

/** Each engine runs in its own thread, with its own heap, so garbage collection in one does not slow another. */
async function start(name: Runner): Promise<() => Promise<Round>> {
  const worker = new Worker(new URL(import.meta.url), { workerData: name })
  await once(worker, 'message')
  return async () => {
    worker.postMessage('play')
    const [played] = await once(worker, 'message')
    return played
  }
}

async function compare(): Promise<void> {
  const [playOurs, playTheirs, playDeep] = await Promise.all([start('ours'), start('theirs'), start('deep')])
  const rounds: Record<Runner, Round>[] = []
  // Alternate the engines, so that machine load affects all three equally.
  while (rounds.length < ROUNDS)
    rounds.push({ ours: await playOurs(), theirs: await playTheirs(), deep: await playDeep() })
  for (const { ours, theirs } of rounds)
    if (ours.traded !== theirs.traded || ours.traded === 0)
      throw new Error(`We traded ${ours.traded}, and the peer ${theirs.traded}.`)

  const rateOf = (name: Runner): number =>
    percentile(
      rounds.map((each) => each[name].rate),
      0.5,
    )
  const [lead, kept] = [rateOf('ours') / rateOf('theirs'), rateOf('deep') / rateOf('ours')]
  const { ours, deep } = present(rounds[0], 'a round')
  console.log(machine())
  console.log(
    `Steps a second with ${ours.resting} resting: ${rateOf('ours').toFixed(0)}, and nodejs-order-book ${rateOf('theirs').toFixed(0)}. Each traded ${ours.traded} shares.`,
  )
  console.log(verdict(`${lead.toFixed(1)} times its rate`, 'at least 5', lead >= 5))
  console.log(`Steps a second with ${deep.resting} resting: ${rateOf('deep').toFixed(0)}`)
  console.log(verdict(`${kept.toFixed(2)} of the small book's rate`, 'at least 0.5', kept >= 0.5))
}

if (parentPort) {
  const { make, resting } = RUNNERS[workerData as Runner]
  const tape = writeTape(resting, STEPS)
  parentPort.on('message', () => parentPort?.postMessage(round(make, tape)))
  parentPort.postMessage('ready')
} else {
  await compare()
  process.exit()
}
