import type { PriceSource } from '#shared/market/price-source'
import { after, asTime, DAY, SECOND } from '#shared/market/time'
import { type Bar, type DayPrices, tickAt } from '../../market-data/day-prices'
import type { UserFile } from '../../platform/user-file'
import { Capture } from '../capture/capture'
import { securityCode, TRADE_TYPES } from '../omd/codes'
import type { Message } from '../omd/messages'
import { FeedState } from '../omd/terminal/feed-state'
import { termsOn } from '../omd/terminal/instruments'
import type { ReadPrices } from './tick-rows'

const ON_BOOK: readonly (number | undefined)[] = [TRADE_TYPES[''], TRADE_TYPES.Y, TRADE_TYPES.U]

/** The trades in an OMD-C capture, with what the feed says of each security. */
export function capturePrices(file: UserFile): ReadPrices {
  const [capture, feedState] = [new Capture(file), new FeedState()]
  /** By code, and then by the trade's number. */
  const trades = new Map<string, Map<number, Bar>>()
  let offBook = 0

  function onMessage(message: Message): void {
    if (message.kind !== 'trade' && message.kind !== 'ticker' && message.kind !== 'trade-cancel') return
    const code = securityCode(message.code)
    const own = trades.get(code) ?? new Map<number, Bar>()
    trades.set(code, own)
    if (message.kind === 'trade-cancel' || message.price === null || message.qty === 0) own.delete(message.id)
    else if (!ON_BOOK.includes(message.tradeType)) offBook++
    else {
      // The feed's times have usually had a resolution of one second.
      const from = asTime(Math.floor(feedState.timeOf(message.at) / SECOND) * SECOND)
      const period = { from, to: after(from, SECOND) }
      own.set(message.id, tickAt(period, message.price, message.qty, message.tradeType === TRADE_TYPES.U))
    }
  }
  capture.play(feedState, 0, capture.steps.length, onMessage)

  const { date, notes } = capture
  const source: PriceSource = {
    name: file.name,
    kind: 'capture',
    ...(feedState.simulator !== null && { simulated: true }),
  }
  const gap = notes.find((note) => note.cause === 'capture-gaps')
  const isLate = notes.some(({ cause }) => cause === 'capture-late')
  const hasClosed = feedState.sessionsOf().at(-1)?.session === 'day-close'
  const complete = {
    from: isLate ? capture.timeAt(1) : asTime(0),
    to: gap?.at ?? (hasClosed ? asTime(DAY) : capture.end),
  }
  const days = termsOn(feedState, date).map(
    (terms): DayPrices => ({
      source,
      code: terms.code,
      date,
      previousClose: terms.previousClose,
      bars: [...(trades.get(terms.code)?.values() ?? [])].sort((a, b) => a.from - b.from),
      complete,
      reference: feedState.securities.get(terms.code)?.said('reference-price')?.reference,
      instrument: terms.onFeed === 'defined' ? terms : undefined,
    }),
  )
  return { days, notes: offBook > 0 ? [...notes, { cause: 'off-book-trades', trades: offBook }] : notes }
}
