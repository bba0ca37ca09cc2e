import { addDays, type IsoDate, isSunday } from '../market/date'
import type { Day, InstantName } from '../market/day'
import type { Contract, Product } from '../market/futures'
import { after, clock, earliest, HOUR, MINUTE, type Period, type Time } from '../market/time'
import { PRODUCT_RULES } from './products'
import type { Rules } from './rulebook'

/** The latest that the after-hours session ends, on any date. */
export const AFTER_HOURS_END: Time = clock(27, 0)

export interface FuturesSession extends Period {
  /** The names of its pre-market's two random cut-offs. */
  readonly cutOffs: readonly [InstantName, InstantName]
}

export interface FuturesHours {
  readonly sessions: readonly FuturesSession[]
  readonly afterHours: Period | null
}

const MORNING: FuturesSession['cutOffs'] = ['morning-input', 'morning-allocation']
const AFTERNOON: FuturesSession['cutOffs'] = ['afternoon-input', 'afternoon-allocation']

function lastSunday(year: string, month: '03' | '10'): IsoDate {
  let day = `${year}-${month}-31` as IsoDate
  while (!isSunday(day)) day = addDays(day, -1)
  return day
}

function isBritishSummer(date: IsoDate): boolean {
  const year = date.slice(0, 4)
  return date >= lastSunday(year, '03') && date < lastSunday(year, '10')
}

/** The day's sessions, up to the latest close of any product. */
function openings({ timetable }: Day, rules: Rules): readonly FuturesSession[] {
  if (timetable === 'hkats-classic') {
    return [
      { from: clock(9, 45), to: clock(12, 30), cutOffs: MORNING },
      { from: clock(14, 30), to: clock(16, 15), cutOffs: AFTERNOON },
    ]
  }
  if (timetable === 'half') return [{ from: clock(9, 15), to: clock(12, 30), cutOffs: MORNING }]
  return [
    { from: clock(9, 15), to: clock(12, 0), cutOffs: MORNING },
    { from: rules.afternoonStart, to: clock(17, 0), cutOffs: AFTERNOON },
  ]
}

function tradesAfterHours(product: Product, products: Rules['afterHours'] = 'all'): boolean {
  const { afterHours, firstAfterHours = false } = PRODUCT_RULES[product]
  return products === 'all' ? afterHours : products === 'first-products' && firstAfterHours
}

function afterHours({ product, lastTradingDay }: Contract, day: Day, rules: Rules): Period | null {
  const { lastEvening } = PRODUCT_RULES[product]
  const dated: Partial<Rules> = day.overrides.fullAfterHours ? {} : rules
  if (!tradesAfterHours(product, dated.afterHours) || day.timetable === 'half') return null
  const from = after(clock(17, 0), rules.extendedFuturesDay ? 15 * MINUTE : 0)
  if (!lastTradingDay) return { from, to: dated.afterHoursEnd ?? AFTER_HOURS_END }
  return lastEvening === undefined ? null : { from, to: after(lastEvening, isBritishSummer(day.date) ? 0 : HOUR) }
}

export function futuresHours(contract: Contract, day: Day, rules: Rules): FuturesHours {
  const closes = PRODUCT_RULES[contract.product][contract.lastTradingDay ? 'lastDayClose' : 'close']
  const close = closes[day.timetable === 'half' ? 'half' : 'full'][rules.extendedFuturesDay ? 1 : 0]
  const sessions = openings(day, rules)
    .filter(({ from }) => from < close)
    .map((session) => ({ ...session, to: earliest(session.to, close) }))
  return { sessions, afterHours: afterHours(contract, day, rules) }
}
