import { readFileSync } from 'node:fs'
import { readBrokerRecord } from '../adapters/import/broker-record'
import { readPrices } from '../adapters/prices/price-file'
import { Review } from '../analysis/review/review'

export function fileAt(path: string) {
  return { name: path, bytes: readFileSync(path) }
}

export async function reviewOf(log, priceFiles, date?) {
  const { orders } = await readBrokerRecord(log, { date })
  const prices = await Promise.all(priceFiles.map((file) => readPrices(file, { code: '00101', date })))
  return new Review(
    orders,
    prices.flatMap(({ days }) => days),
  )
}

/** `suspect should-have-filled: continuous traded-through certain`, with what an unknown order needs. */
export function summaryOf({ verdict, conflicts, needs, stages }) {
  const why = [verdict, ...new Set(conflicts.map(({ cause }) => cause)), ...needs].join(' ')
  return `${why}: ${stages.map(({ stage, cause, certainty }) => `${stage.split('-')[0]} ${cause} ${certainty}`).join(', ')}`
}
