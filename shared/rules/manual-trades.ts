import type { ManualTrade } from '../market/commands'
import type { TradeFlag } from '../market/events'
import type { Refusal } from '../market/refusal'
import { clock, type Time } from '../market/time'
import { checkPhase, checkSpread } from './checks'
import type { InstrumentState } from './instrument-state'
import { auctionIn } from './permissions'
import { checkPriceMultiple } from './price-rules'
import { MARKET_OPEN } from './securities-day'

export const PRE_OPENING_DEADLINE: Time = clock(9, 45)

type Report = Omit<ManualTrade, 'do' | 'id' | 'code'>

export function manualFlag({ buyer, seller, preOpening }: Report, now: Time): TradeFlag {
  if (preOpening || now < MARKET_OPEN) return 'P'
  return buyer === seller ? 'X' : 'M'
}

export function checkReporting(state: InstrumentState): Refusal | null {
  return state.terms.market === 'futures' ? { cause: 'no-manual-futures' } : checkPhase('manual-trade', state)
}

/** Board lots and the auctions' price limits do not apply. */
export function checkManualTrade(report: Report, now: Time, state: InstrumentState): Refusal | null {
  const { price, qty, preOpening } = report
  const barred = checkReporting(state)
  if (barred) return barred
  if (preOpening && now >= PRE_OPENING_DEADLINE)
    return { cause: 'late-pre-opening-trade', deadline: PRE_OPENING_DEADLINE }
  if (qty <= 0) return { cause: 'no-quantity', qty }
  const mispriced = checkSpread(price, state.terms) ?? checkPriceMultiple(price, state)
  return mispriced && { ...mispriced, assumed: 'manual-price' }
}

/** What decides whether a reported trade can still be rejected. */
export interface Reported {
  readonly betweenTwoBrokers: boolean
  readonly inCas: boolean
}

export function checkTradeRejection({ betweenTwoBrokers, inCas }: Reported, state: InstrumentState): Refusal | null {
  const barred = checkPhase('reject-trade', state)
  if (barred) return barred
  if (!betweenTwoBrokers) return { cause: 'trade-within-broker' }
  return auctionIn(state.phase) === 'cas' && !inCas ? { cause: 'trade-before-cas' } : null
}
