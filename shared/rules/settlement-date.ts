import { addDays, type IsoDate } from '../market/date'
import { isTradingDay, timetableOn } from './calendar'

const SETTLEMENT_DAYS: number = 2

/** The clearing house does not settle on the half days before Christmas, New Year and Lunar New Year. */
function isSettlementDay(date: IsoDate): boolean {
  return isTradingDay(date) && timetableOn(date) === 'full'
}

/** T+2 for a trade in securities. */
export function settlementDate(tradeDate: IsoDate): IsoDate {
  let date = tradeDate
  for (let left = SETTLEMENT_DAYS; left > 0; left -= Number(isSettlementDay(date))) date = addDays(date, 1)
  return date
}
