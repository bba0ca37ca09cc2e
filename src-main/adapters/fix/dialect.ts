import { vendorCode } from '#shared/market/instrument'
import { type Instruction, ORDER_SIDES, type OrderSide, type OrderType } from '#shared/market/order'
import type { Auction } from '#shared/market/phase'
import { FieldError } from './fields'
import type { Frame, Pair } from './frame'
import { type Body, FIX_44, FIXT } from './messages'

export const DIALECT_NAMES = ['ocg-c', 'fix-4.4'] as const
export type DialectName = (typeof DIALECT_NAMES)[number]

/** Brokers' gateways use different tags for the two auctions, although the exchange does not. */
export const ORDER_FORMS = {
  'pos-at-auction': ['at-auction', 'pos'],
  'pos-at-auction-limit': ['at-auction-limit', 'pos'],
  'cas-at-auction': ['at-auction', 'cas'],
  'cas-at-auction-limit': ['at-auction-limit', 'cas'],
  limit: ['limit', null],
  'enhanced-limit': ['enhanced-limit', null],
  'special-limit': ['special-limit', null],
} as const satisfies Record<string, readonly [OrderType, Auction | null]>
export type OrderForm = keyof typeof ORDER_FORMS

export const SYMBOL_FORMS = ['security-id', 'ric', 'number', 'padded', 'bloomberg'] as const

export type Tags = Readonly<Record<number, string>>

/** The tags that one gateway expects in an order. The same table is used for reading and writing. */
export interface Dialect {
  readonly beginString: string
  readonly symbol: (typeof SYMBOL_FORMS)[number]
  readonly orders: Readonly<Record<OrderForm, Tags>>
  /** These tags override the order form's tags. */
  readonly allOrNothing: Tags
  readonly shortSell: Tags
  readonly always: Tags
}

const CONTINUOUS = {
  limit: { 40: '2', 59: '0', 1090: '1' },
  'enhanced-limit': { 40: '2', 59: '0' },
  'special-limit': { 40: '2', 59: '3' },
} as const

function auctionForms(
  pos: string,
  cas: string,
): Pick<Dialect['orders'], `${'pos' | 'cas'}-at-auction${'' | '-limit'}`> {
  return {
    'pos-at-auction': { 40: '1', 59: pos },
    'pos-at-auction-limit': { 40: '2', 59: pos },
    'cas-at-auction': { 40: '1', 59: cas },
    'cas-at-auction-limit': { 40: '2', 59: cas },
  }
}

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = {
  'ocg-c': {
    beginString: FIXT,
    symbol: 'security-id',
    orders: { ...auctionForms('9', '9'), ...CONTINUOUS },
    allOrNothing: { 59: '4' },
    shortSell: {},
    always: {},
  },
  'fix-4.4': {
    beginString: FIX_44,
    symbol: 'ric',
    orders: { ...auctionForms('2', '7'), ...CONTINUOUS },
    allOrNothing: { 59: '4' },
    shortSell: { 114: 'N' },
    always: {},
  },
}

export const ROLES = { broker: '1', bcan: '3', contraBroker: '17' } as const

const SIDES: Readonly<Record<OrderSide, string>> = { buy: '1', sell: '2', 'short-sell': '5' }
const HONG_KONG: readonly string[] = ['XHKG', 'HK', 'SEHK']
/** The SecurityIDSource values for a RIC and for the exchange's symbol. */
const CODE_SOURCES: readonly unknown[] = ['5', '8']
const RESTRICTIONS = { arbitrage: '2', marketMaker: '5', underlying: '6' } as const
/** FIX 4.2 has no TimeInForce for the close. It uses the OrdType values market-on-close and limit-on-close. */
const ON_CLOSE: Readonly<Record<string, Tags>> = { 5: { 40: '1', 59: '7' }, B: { 40: '2', 59: '7' } }

export interface FixOrder extends Instruction {
  readonly code: string
  readonly account?: string
  /** The auction that it is for, where the dialect says. */
  readonly auction: Auction | null
}

type Written = Pick<
  Body<'report'>,
  | 'symbol'
  | 'securityId'
  | 'idSource'
  | 'exchange'
  | 'parties'
  | 'account'
  | 'side'
  | 'price'
  | 'qty'
  | 'capacity'
  | 'restrictions'
>

export function isOcg({ beginString }: Pick<Dialect, 'beginString'>): boolean {
  return beginString === FIXT
}

export function party(role: string, id: string): NonNullable<Written['parties']>[number] {
  return { id: role === ROLES.bcan ? id : id.replace(/^0+(?=\d)/, ''), source: 'D', role }
}

export function partyIn({ parties }: Pick<Written, 'parties'>, role: string): string | undefined {
  return parties?.find((each) => each.role === role)?.id
}

function instrumentFields(
  code: string,
  { symbol }: Dialect,
): Pick<Written, 'symbol' | 'securityId' | 'idSource' | 'exchange'> {
  const number = code.replace(/^0+/, '')
  if (symbol === 'security-id') return { securityId: number, idSource: '8', exchange: 'XHKG' }
  return {
    symbol: { ric: `${number.padStart(4, '0')}.HK`, number, padded: code, bloomberg: `${number} HK` }[symbol],
    exchange: 'XHKG',
  }
}

/** The fields that identify an order in any message about it. */
export function namingFields(
  { code, side, qty }: FixOrder,
  broker: string,
  dialect: Dialect,
): Written & { readonly qty: number } {
  return { ...instrumentFields(code, dialect), parties: [party(ROLES.broker, broker)], side: SIDES[side], qty }
}

/** An order's fields, without the account. */
export function orderFields(
  order: FixOrder,
  broker: string,
  dialect: Dialect,
): Written & { readonly qty: number; readonly tags: readonly Pair[] } {
  const { type, auction, side, price, exempt, marketMaker, allOrNothing } = order
  const forms = (Object.keys(ORDER_FORMS) as OrderForm[]).filter((each) => ORDER_FORMS[each][0] === type)
  const form = forms.find((each) => ORDER_FORMS[each][1] === auction) ?? forms[0] ?? 'limit'
  const short = side === 'short-sell'
  const tags = { ...dialect.orders[form], ...(allOrNothing && dialect.allOrNothing), ...(short && dialect.shortSell) }
  const restrictions = short
    ? [exempt && RESTRICTIONS.arbitrage, marketMaker && RESTRICTIONS.marketMaker].filter(Boolean).join(' ')
    : ''
  return {
    ...namingFields(order, broker, dialect),
    price: price ?? undefined,
    restrictions: restrictions || undefined,
    tags: pairsOf(tags),
  }
}

export function pairsOf(tags: Tags): Pair[] {
  return Object.entries(tags).map(([tag, value]) => [Number(tag), value])
}

export function codeIn({ symbol, securityId, idSource, exchange = 'XHKG' }: Written): string {
  if (!HONG_KONG.includes(exchange)) throw new FieldError(207, 'value')
  const written = CODE_SOURCES.includes(idSource) ? (securityId ?? symbol) : (symbol ?? securityId)
  if (written === undefined) throw new FieldError(48, 'missing')
  return vendorCode(written)
}

export function sideIn({ side }: Written): OrderSide {
  const found = ORDER_SIDES.find((each) => SIDES[each] === side)
  if (!found) throw new FieldError(54, 'value')
  return found
}

/** Finds the order form whose tags match. If several match, the one with the most tags is used. */
function formIn(frame: Frame, dialect: Dialect): Pick<FixOrder, 'type' | 'auction' | 'allOrNothing'> {
  const type = frame.get(40)
  if (type === undefined) throw new FieldError(40, 'missing')
  const tagValue = (tag: number): string | undefined => frame.get(tag) ?? (tag === 59 ? '0' : undefined)
  const fits = (tags: Tags): boolean =>
    pairsOf(tags).every(([tag, value]) => value === tagValue(tag)) ||
    pairsOf(tags).every(([tag, value]) => value === (ON_CLOSE[type]?.[tag] ?? tagValue(tag)))
  const allOrNothing = pairsOf(dialect.allOrNothing).length > 0 && fits(dialect.allOrNothing)
  const tagsOf = (form: OrderForm): Tags => ({ ...dialect.orders[form], ...(allOrNothing && dialect.allOrNothing) })
  const size = (form: OrderForm): number => pairsOf(tagsOf(form)).length
  const fitting = (Object.keys(ORDER_FORMS) as OrderForm[]).filter(
    (form) => !(allOrNothing && ORDER_FORMS[form][1]) && fits(tagsOf(form)),
  )
  const [best, next] = fitting.sort((a, b) => size(b) - size(a)).map((form) => ORDER_FORMS[form])
  if (!best) throw new FieldError(type === '2' ? 59 : 40, 'value')
  return { type: best[0], auction: next?.[0] === best[0] ? null : best[1], ...(allOrNothing && { allOrNothing }) }
}

/** Throws a `FieldError` if the message is not a valid order for this market. */
export function orderIn(written: Written, frame: Frame, dialect: Dialect): FixOrder {
  const [form, side] = [formIn(frame, dialect), sideIn(written)]
  const restrictions = side === 'short-sell' ? (written.restrictions?.split(' ') ?? []) : []
  const account = partyIn(written, ROLES.bcan) ?? written.account
  if (written.qty === undefined) throw new FieldError(38, 'missing')
  return {
    code: codeIn(written),
    side,
    ...form,
    price: written.price || null,
    qty: written.qty,
    ...((restrictions.includes(RESTRICTIONS.arbitrage) || restrictions.includes(RESTRICTIONS.underlying)) && {
      exempt: true,
    }),
    ...(restrictions.includes(RESTRICTIONS.marketMaker) && { marketMaker: true }),
    ...(account !== undefined && { account }),
  }
}
