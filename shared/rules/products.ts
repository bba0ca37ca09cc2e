import type { Product } from '../market/futures'
import { clock, type Time } from '../market/time'

/** The time before the closing auction was introduced, and the time since. */
type ByEra = readonly [before: Time, since: Time]

interface Closes {
  readonly full: ByEra
  readonly half: ByEra
}

export interface ProductRules {
  readonly close: Closes
  readonly lastDayClose: Closes
  /** On its last day a London metal trades until this time in British summer time, and an hour later in winter. */
  readonly lastEvening?: Time
  readonly afterHours: boolean
  /** It has traded after hours since that session began. */
  readonly firstAfterHours?: true
  /** `later` means that the product got its pre-market when the random cut-offs were introduced. */
  readonly preMarket: 'always' | 'later' | 'none'
  /** The days on which signal 8 just before the securities close lets it trade until 15 minutes after that close. */
  readonly typhoonGrace: readonly ('full' | 'half')[]
  readonly multiplier?: number
}

function always(hours: number, minutes: number = 0): ByEra {
  return [clock(hours, minutes), clock(hours, minutes)]
}

const EXTENDED: Closes = { full: [clock(16, 15), clock(16, 30)], half: [clock(12, 0), clock(12, 30)] }
const WITH_SECURITIES: Closes = { full: always(16), half: always(12) }
const AT_ELEVEN: Closes = { full: always(11), half: always(11) }

const INDEX: ProductRules = {
  close: EXTENDED,
  lastDayClose: WITH_SECURITIES,
  afterHours: false,
  preMarket: 'none',
  typhoonGrace: ['full', 'half'],
}
const FULL_LAST_DAY: ProductRules = { ...INDEX, lastDayClose: EXTENDED }

function indexFuture(preMarket: ProductRules['preMarket'], multiplier: number): ProductRules {
  return { ...INDEX, afterHours: true, preMarket, multiplier }
}

function metal(hours: number, minutes: number): ProductRules {
  return { ...FULL_LAST_DAY, afterHours: true, lastEvening: clock(hours, minutes) }
}

export const PRODUCT_RULES: Readonly<Record<Product, ProductRules>> = {
  HSI: { ...indexFuture('always', 50), firstAfterHours: true },
  HHI: { ...indexFuture('always', 50), firstAfterHours: true },
  MHI: indexFuture('always', 10),
  MCH: indexFuture('later', 10),
  HTI: indexFuture('later', 50),
  CHH: { ...INDEX, lastDayClose: { full: always(15), half: always(12) } },
  DHS: FULL_LAST_DAY,
  DHH: FULL_LAST_DAY,
  VHS: INDEX,
  BOV: FULL_LAST_DAY,
  SAF: FULL_LAST_DAY,
  BSE: FULL_LAST_DAY,
  MCX: FULL_LAST_DAY,
  SECTOR: INDEX,
  STOCK: { ...INDEX, close: WITH_SECURITIES, typhoonGrace: [] },
  CURRENCY: { ...INDEX, lastDayClose: AT_ELEVEN, afterHours: true },
  INTEREST: {
    ...INDEX,
    close: { full: always(17), half: always(12) },
    lastDayClose: AT_ELEVEN,
    typhoonGrace: ['full'],
  },
  LRA: metal(20, 0),
  LRC: metal(19, 35),
  LRN: metal(20, 5),
  LRP: metal(19, 50),
  LRS: metal(19, 45),
  LRZ: metal(19, 55),
}
