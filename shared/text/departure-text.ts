import { formatTime } from '../market/time'
import type { Departure } from '../protocol/replay'
import { type PriceFormat, priceFormat } from '../rules/reference-data'
import type { Catalogue } from './catalogue'
import { count } from './format/numbers'

function changeText(departure: Departure, { investigation: words, ticket }: Catalogue, px: PriceFormat): string {
  if (departure.do === 'date') return words.underRules(departure.date)
  if (departure.do === 'take-over') return words.tookOver(formatTime(departure.at))
  if (departure.do === 'this-release') return words.thisRelease
  if (departure.do === 'omit') return words.hadOmitted(departure.id)
  const [{ id, order }, at] = [departure, formatTime(departure.at)]
  if (departure.do === 'cancel') return words.hadCancelled(id, at)
  const price = departure.price ? px(departure.price) : null
  if (departure.do === 'enter') return words.hadEntered(id, ticket.send(order?.side ?? 'buy', departure.qty, price), at)
  const { qty } = departure
  return words.hadAmended(id, [qty && count(qty), price && `@ ${price}`].filter(Boolean).join(' '), at)
}

/** Describes one change in a branch. A change that the market refused is described as refused. */
export function departureText(
  departure: Departure,
  words: Catalogue,
  px: PriceFormat = priceFormat(undefined),
): string {
  const change = changeText(departure, words, px)
  const { refusal } = departure
  return refusal ? words.investigation.branching.refused(change, words.refusal(refusal, px)) : change
}
