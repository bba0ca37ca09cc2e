import { INSTRUMENT_CLASSES, type InstrumentClass } from '../market/instrument'
import { clock, type Time } from '../market/time'
import type { SpreadTableName } from './spread-tables'

/** What applies to one class of instrument on one date. */
export interface Rules {
  readonly spreadTable: SpreadTableName
  readonly maxLots: number
  readonly priceMultiple: number
  readonly queueCap: number
  /** The quotation range is this or 24 spreads, whichever is wider. */
  readonly quotationPercent: number
  readonly afternoonStart: Time
  readonly preOpening: 'none' | 'fixed' | 'random'
  readonly posLimitPercent: number | null
  readonly closingAuction: 'none' | 'if-listed' | 'all'
  /** Closing prices are published when the closing auction ends, even for securities that are not in it. */
  readonly closesAtRandom: boolean
  readonly shortSellInPos: boolean
  readonly shortSellInCas: boolean
  readonly shortSellFloor: boolean
  readonly marketMakersInAuctions: boolean
  readonly vcm: 'none' | 'ten-percent' | 'tiered'
  readonly vcmRepeats: boolean
  readonly vcmTakesPassiveOrders: boolean
  readonly tradesInSevereWeather: boolean
  /** Futures close, and start their evening, 15 minutes later to make room for the closing auction. */
  readonly extendedFuturesDay: boolean
  /** Which futures trade after hours. A journal that has neither field was played with all of them, until 03:00. */
  readonly afterHours?: 'none' | 'first-products' | 'all'
  readonly afterHoursEnd?: Time
}

/** Stated in the exchange's own documents, found in other public material, or assumed. */
export type Basis = 'exchange' | 'public' | 'assumed'

interface Provision {
  readonly classes: readonly InstrumentClass[]
  readonly rules: Partial<Rules>
}

export interface RuleChange {
  readonly from: string
  readonly basis: Basis
  readonly provisions: readonly Provision[]
}

const SECURITIES: readonly InstrumentClass[] = INSTRUMENT_CLASSES.filter((each) => each !== 'future')
const FUTURES: readonly InstrumentClass[] = ['future']
const STOCKS: readonly InstrumentClass[] = ['equity', 'reit']
const FUNDS: readonly InstrumentClass[] = ['etf', 'leveraged']
const STRUCTURED: readonly InstrumentClass[] = ['warrant', 'cbbc']
const TABLE_A: readonly InstrumentClass[] = [...STOCKS, 'equity-warrant', 'rights']

function allBut(excepted: readonly InstrumentClass[]): readonly InstrumentClass[] {
  return SECURITIES.filter((each) => !excepted.includes(each))
}

function set(classes: readonly InstrumentClass[], rules: Partial<Rules>): Provision {
  return { classes, rules }
}

function change(from: string, basis: Basis, ...provisions: readonly Provision[]): RuleChange {
  return { from, basis, provisions }
}

export const FIRST_DATE: string = '2011-03-07'

/** The futures market sets no cap. This one only keeps sums of quantities exact. */
const MAX_CONTRACTS: number = 1_000_000_000

const FIRST_RULES: Rules = {
  spreadTable: 'A0',
  maxLots: 3000,
  priceMultiple: 9,
  queueCap: 20_000,
  quotationPercent: 0,
  afternoonStart: clock(13, 30),
  preOpening: 'fixed',
  posLimitPercent: null,
  closingAuction: 'none',
  closesAtRandom: false,
  shortSellInPos: false,
  shortSellInCas: false,
  shortSellFloor: true,
  marketMakersInAuctions: false,
  vcm: 'none',
  vcmRepeats: false,
  vcmTakesPassiveOrders: false,
  tradesInSevereWeather: false,
  extendedFuturesDay: false,
  afterHours: 'none',
}

/** In date order. To add a rule change, add a row here and its sentence to the text catalogue. */
export const RULE_CHANGES = {
  'fixed-pos': change(
    FIRST_DATE,
    'public',
    set(['debt'], { spreadTable: 'B' }),
    set(FUNDS, { shortSellFloor: false }),
    set(FUTURES, { maxLots: MAX_CONTRACTS }),
  ),
  'afternoon-at-one': change('2012-03-05', 'public', set(INSTRUMENT_CLASSES, { afternoonStart: clock(13, 0) })),
  'after-hours': change(
    '2013-04-08',
    'public',
    set(FUTURES, { afterHours: 'first-products', afterHoursEnd: clock(23, 0) }),
  ),
  'after-hours-minis': change('2014-01-06', 'public', set(FUTURES, { afterHours: 'all' })),
  'after-hours-to-2345': change('2014-11-03', 'public', set(FUTURES, { afterHoursEnd: clock(23, 45) })),
  cas: change(
    '2016-07-25',
    'exchange',
    set(STOCKS, { closingAuction: 'if-listed' }),
    set(['etf'], { closingAuction: 'all' }),
    set(SECURITIES, { closesAtRandom: true }),
    set(FUTURES, { extendedFuturesDay: true }),
  ),
  vcm: change('2016-08-22', 'public', set(STOCKS, { vcm: 'ten-percent' })),
  'futures-vcm': change('2017-01-16', 'assumed', set(FUTURES, { vcm: 'tiered' })),
  'cas-short-selling': change('2017-07-24', 'public', set(SECURITIES, { shortSellInCas: true })),
  'after-hours-to-0100': change('2017-11-06', 'public', set(FUTURES, { afterHoursEnd: clock(25, 0) })),
  'after-hours-to-0300': change('2019-06-17', 'public', set(FUTURES, { afterHoursEnd: clock(27, 0) })),
  'cas-for-all': change('2019-10-08', 'public', set(STOCKS, { closingAuction: 'all' })),
  'vcm-tiers': change('2020-05-11', 'public', set(STOCKS, { vcm: 'tiered' })),
  'table-d': change('2020-06-01', 'public', set(FUNDS, { spreadTable: 'D' })),
  'random-pos': change(
    '2020-10-19',
    'exchange',
    set(SECURITIES, { preOpening: 'none' }),
    set([...STOCKS, ...FUNDS], { preOpening: 'random', posLimitPercent: 15, shortSellInPos: true }),
    set(['leveraged'], { closingAuction: 'all' }),
  ),
  'vcm-repeats': change('2021-03-29', 'public', set(SECURITIES, { vcmRepeats: true, queueCap: 40_000 })),
  'futures-random': change('2021-04-12', 'public', set(FUTURES, { vcmRepeats: true, preOpening: 'random' })),
  'fund-vcm': change('2022-05-03', 'public', set(FUNDS, { vcm: 'tiered' })),
  'fund-quotation': change('2023-03-20', 'public', set(FUNDS, { quotationPercent: 3.5 })),
  'severe-weather': change('2024-09-23', 'public', set(INSTRUMENT_CLASSES, { tradesInSevereWeather: true })),
  'auction-market-makers': change('2024-11-01', 'public', set(SECURITIES, { marketMakersInAuctions: true })),
  'table-a1': change(
    '2025-08-04',
    'public',
    set(TABLE_A, { spreadTable: 'A1' }),
    set(allBut(FUNDS), { quotationPercent: 5 }),
  ),
  'table-a2': change('2026-08-03', 'public', set(TABLE_A, { spreadTable: 'A2' })),
  'multiple-of-five': change('2026-11-02', 'public', set(allBut(STRUCTURED), { priceMultiple: 5 })),
} as const satisfies Record<string, RuleChange>

export type RuleChangeId = keyof typeof RULE_CHANGES

export function rulesOn(date: string, instrumentClass: InstrumentClass): Rules {
  const rules = { ...FIRST_RULES }
  for (const { from, provisions } of Object.values(RULE_CHANGES)) {
    if (from > date) break
    for (const provision of provisions) {
      if (provision.classes.includes(instrumentClass)) Object.assign(rules, provision.rules)
    }
  }
  return rules
}

export function latestChange(date: string, instrumentClass: InstrumentClass): RuleChangeId {
  const applies = ({ from, provisions }: RuleChange): boolean =>
    from <= date && provisions.some(({ classes }) => classes.includes(instrumentClass))
  return (Object.keys(RULE_CHANGES) as RuleChangeId[]).filter((id) => applies(RULE_CHANGES[id])).at(-1) ?? 'fixed-pos'
}
