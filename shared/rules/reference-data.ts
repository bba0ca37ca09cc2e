import type { Day } from '../market/day'
import type { Instrument, InstrumentClass, Market } from '../market/instrument'
import { consideration, type Money } from '../market/money'
import { formatPrice, PRICE_SCALE, type Price } from '../market/price'
import { PRODUCT_RULES } from './products'
import { RULE_CHANGES, type Rules, rulesOn } from './rulebook'
import type { SpreadTable } from './spread-table'
import { SPREAD_BANDS, spreadTable, tickTable } from './spread-tables'

/** An instrument with the day's rules worked out for it. Plain data, so that a terminal can hold it too. */
export interface ReferenceData extends Instrument {
  readonly market: Market
  readonly rules: Rules
  /** The spread table's bands, not its name, so that a journal does not depend on a later release's tables. */
  readonly spreads: string
  /** It opens with an auction: the pre-opening session, or the futures pre-market. */
  readonly inPos: boolean
  readonly inCas: boolean
  /** Zero if a feed says that the volatility control applies but does not give the percentage. */
  readonly vcmPercent: number | null
  /** Set where it was learnt from HKEX's feed. If the feed has not defined it, only its code is known. */
  readonly onFeed?: 'defined' | 'undefined'
}

function vcmPercent({ vcm }: Instrument, rules: Rules): number | null {
  if (vcm === null || rules.vcm === 'none') return null
  return rules.vcm === 'ten-percent' ? 10 : vcm
}

function opensWithAuction({ contract }: Instrument, { preOpening }: Rules): boolean {
  if (!contract) return preOpening !== 'none'
  const { preMarket } = PRODUCT_RULES[contract.product]
  return preMarket === 'always' || (preMarket === 'later' && preOpening === 'random')
}

/** The rehearsal tried out the closing auction and the volatility control ahead of their dates, after a fixed POS. */
function rehearsalRules({ date }: Day, instrumentClass: InstrumentClass): Rules {
  const rules = rulesOn(date > RULE_CHANGES.vcm.from ? date : RULE_CHANGES.vcm.from, instrumentClass)
  return rules.preOpening === 'random' ? { ...rules, preOpening: 'fixed', posLimitPercent: null } : rules
}

function rulesFor(instrument: Instrument, day: Day): Rules {
  const dated =
    day.timetable === 'rehearsal-2016' && !instrument.contract
      ? rehearsalRules(day, instrument.class)
      : rulesOn(day.date, instrument.class)
  return { ...dated, ...day.overrides, ...(instrument.tableB && { spreadTable: 'B' }) }
}

/** Instruments that get the same `shared` map share one `Rules` object for each kind, to save memory. */
export function referenceDataOf(
  instrument: Instrument,
  day: Day,
  shared: Map<string, Rules> = new Map(),
): ReferenceData {
  const kind = `${instrument.class} ${Boolean(instrument.contract)} ${Boolean(instrument.tableB)}`
  const rules = shared.get(kind) ?? rulesFor(instrument, day)
  shared.set(kind, rules)
  // `Object.assign` is used because spread syntax gives each object its own V8 shape, which slows every check.
  return Object.assign({}, instrument, {
    market: instrument.contract ? 'futures' : 'securities',
    rules,
    spreads: SPREAD_BANDS[rules.spreadTable],
    inPos: opensWithAuction(instrument, rules),
    inCas: rules.closingAuction === 'all' || (rules.closingAuction === 'if-listed' && instrument.cas),
    vcmPercent: vcmPercent(instrument, rules),
  } as const)
}

export function spreadsOf(terms: ReferenceData): SpreadTable {
  return terms.contract ? tickTable(terms.contract.tick) : spreadTable(terms.spreads)
}

export type PriceFormat = (price: Price) => string

/** Whole points for an index future. Otherwise cents, or tenths of a cent where the spread is that fine. */
function decimalsAt(terms: ReferenceData, price: Price): number {
  if (terms.contract && terms.contract.tick % PRICE_SCALE === 0) return 0
  return spreadsOf(terms).spreadAt(price) % 10 === 0 ? 2 : 3
}

export function priceFormat(terms: ReferenceData | undefined): PriceFormat {
  return (price) => formatPrice(price, terms && decimalsAt(terms, price))
}

export function tradeValue(terms: ReferenceData | undefined, price: Price, qty: number): Money {
  return consideration(price, qty, terms?.contract?.multiplier)
}
