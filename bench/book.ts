// The continuous book, against nodejs-order-book on the same tape, and then with a hundred times the orders resting.

import { OrderBook, Side } from 'nodejs-order-book'
import { after } from '#shared/market/time'
import { openExchange, type Step, type Tape, writeTape } from './book-tape'
import { machine, millisecondsOf, percentile, verdict } from './measure'

const STEPS: number = 500_000
const ROUNDS: number = 5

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

function round(make: () => Engine, { opening, steps }: Tape): { readonly rate: number; readonly traded: number } {
  const engine = make()
  for (const step of opening) engine.play(step)
  globalThis.gc?.()
  const time = millisecondsOf(() => {
    for (const step of steps) engine.play(step)
  })
  return { rate: (1000 * steps.length) / time, traded: engine.traded() }
}

const [small, deep] = [writeTape(1000, STEPS), writeTape(100_000, STEPS)]
// By turns, so that a busy moment of the machine falls on all three.
const rounds = Array.from({ length: ROUNDS }, () => ({
  ours: round(uncross, small),
  theirs: round(peer, small),
  deep: round(uncross, deep),
}))
for (const { ours, theirs } of rounds)
  if (ours.traded !== theirs.traded || ours.traded === 0)
    throw new Error(`We traded ${ours.traded}, and the peer ${theirs.traded}.`)

const rateOf = (name: 'ours' | 'theirs' | 'deep'): number =>
  percentile(
    rounds.map((each) => each[name].rate),
    0.5,
  )
const [lead, kept] = [rateOf('ours') / rateOf('theirs'), rateOf('deep') / rateOf('ours')]
console.log(machine())
console.log(
  `Steps a second with ${small.restingAtEnd} resting: ${rateOf('ours').toFixed(0)}, and nodejs-order-book ${rateOf('theirs').toFixed(0)}. Each traded ${rounds[0]?.ours.traded} shares.`,
)
console.log(verdict(`${lead.toFixed(1)} times its rate`, 'at least 5', lead >= 5))
console.log(`Steps a second with ${deep.restingAtEnd} resting: ${rateOf('deep').toFixed(0)}`)
console.log(verdict(`${kept.toFixed(2)} of the small book's rate`, 'at least 0.5', kept >= 0.5))
