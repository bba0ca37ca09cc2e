import {
  ascii,
  chinese,
  flag,
  group,
  i16,
  i32,
  i64,
  type Layout,
  layout,
  nulPadded,
  price,
  raw,
  record,
  shares,
  u8,
  u16,
  u32,
  u64,
} from './layout'

const code = u32(4)

/** Every OMD-C message, as the specification (v1.45) lays it out. Times are nanoseconds since 1970. */
export const LAYOUTS = {
  'sequence-reset': layout(100, 8, { next: u32(4) }),
  logon: layout(101, 16, { username: nulPadded(4, 12) }),
  'logon-response': layout(102, 8, { status: u8(4) }),
  'disaster-recovery': layout(105, 8, { status: u32(4) }),
  'retransmission-request': layout(201, 16, { channel: u16(4), from: u32(8), to: u32(12) }),
  'retransmission-response': layout(202, 16, { channel: u16(4), status: u8(6), from: u32(8), to: u32(12) }),
  'refresh-complete': layout(203, 8, { last: u32(4) }),

  'market-definition': layout(10, 40, {
    market: ascii(4, 4),
    name: ascii(8, 25),
    currency: ascii(33, 3),
    securities: u32(36),
  }),
  'security-definition': layout(11, 544, {
    code,
    market: ascii(8, 4),
    isin: ascii(12, 12),
    instrumentType: ascii(24, 4),
    productType: u8(28),
    spreadTable: ascii(30, 2),
    name: ascii(32, 40),
    currency: ascii(72, 3),
    traditionalName: chinese(75, 60),
    simplifiedName: chinese(135, 60),
    lot: u32(195),
    previousClose: price(203),
    vcm: flag(207),
    shortSell: flag(208),
    cas: flag(209),
    ccass: flag(210),
    dummy: flag(211),
    stampDuty: flag(213),
    listingDate: u32(215),
    delistingDate: u32(219),
    freeText: ascii(223, 38),
    pos: flag(323),
    posUpper: price(324),
    posLower: price(328),
    domainStatementCode: u32(332),
    bond: record({
      exchangeFundNote: ascii(373),
      accruedInterest: u32(374),
      couponRate: u32(378),
      faceValue: u64(383),
      faceValueDecimals: u8(391),
      faceValueCurrency: ascii(392, 3),
      maturityDate: u32(395),
      investorType: ascii(399),
    }),
    warrant: record({
      conversionRatio: u32(444),
      strike: price(448),
      upperStrike: price(452),
      maturityDate: u32(456),
      callPut: ascii(460),
      style: ascii(461),
      type: ascii(464),
      callPrice: i32(465),
      callPriceDecimals: u8(469),
      entitlement: i32(470),
      entitlementDecimals: u8(474),
      perEntitlement: u32(475),
    }),
    underlyings: group(u16(542), 544, 8, u32(0)),
  }),
  'liquidity-provider': layout(13, 10, { code, brokers: group(u16(8), 10, 2, u16(0)) }),
  'currency-rate': layout(14, 16, { currency: ascii(4, 3), factor: u16(8), rate: u32(12) }),

  'session-status': layout(20, 32, {
    market: ascii(4, 4),
    session: u8(9),
    status: u8(10),
    control: ascii(11),
    start: u64(16),
    end: u64(24),
  }),
  'security-status': layout(21, 12, { code, suspension: u8(8) }),
  news: layout(22, 356, {
    newsType: ascii(4, 3),
    id: ascii(7, 3),
    headline: raw(10, 320),
    cancelled: flag(330),
    lastFragment: flag(331),
    released: u64(336),
    markets: group(u16(346), 348, 4, ascii(0, 4)),
    codes: group(u16(350), 352, 4, u32(0)),
    lines: group(u16(354), 356, 160, raw(0, 160)),
  }),
  'vcm-trigger': layout(23, 36, {
    code,
    start: u64(8),
    end: u64(16),
    reference: price(24),
    lower: price(28),
    upper: price(32),
  }),

  'add-order': layout(30, 32, {
    code,
    id: u64(8),
    price: price(16),
    qty: u32(20),
    side: u16(24),
    orderType: ascii(26),
  }),
  'modify-order': layout(31, 28, { code, id: u64(8), qty: u32(16), side: u16(20) }),
  'delete-order': layout(32, 20, { code, id: u64(8), side: u16(16) }),
  'add-odd-lot': layout(33, 28, { code, id: u64(8), price: price(16), qty: u32(20), broker: u16(24), side: u16(26) }),
  'delete-odd-lot': layout(34, 20, { code, id: u64(8), broker: u16(16), side: u16(18) }),

  'nominal-price': layout(40, 12, { code, price: price(8) }),
  iep: layout(41, 20, { code, price: price(8), qty: shares(12) }),
  'reference-price': layout(43, 20, { code, reference: price(8), lower: price(12), upper: price(16) }),
  yield: layout(44, 12, { code, yield: i32(8) }),

  trade: layout(50, 32, { code, id: u32(8), price: price(12), qty: u32(16), tradeType: i16(20), at: u64(24) }),
  'trade-cancel': layout(51, 12, { code, id: u32(8) }),
  ticker: layout(52, 36, {
    code,
    id: u32(8),
    price: price(12),
    qty: shares(16),
    at: u64(24),
    tradeType: i16(32),
    cancelled: flag(34),
  }),
  'book-update': layout(53, 12, {
    code,
    entries: group(
      u8(11),
      12,
      24,
      record({ qty: shares(0), price: price(8), orders: u32(12), side: u16(16), level: u8(18), action: u8(19) }),
    ),
  }),
  'broker-queue': layout(54, 12, {
    code,
    side: u16(9),
    more: flag(11),
    items: group(u8(8), 12, 4, record({ item: u16(0), type: ascii(2) })),
  }),
  imbalance: layout(56, 20, { code, direction: ascii(8), qty: shares(10) }),

  statistics: layout(60, 52, {
    code,
    volume: shares(8),
    turnover: i64(16),
    high: price(24),
    low: price(28),
    last: price(32),
    vwap: price(36),
    shortVolume: u32(40),
    shortTurnover: i64(44),
  }),
  'market-turnover': layout(61, 20, { market: ascii(4, 4), currency: ascii(8, 3), turnover: i64(12) }),
  'closing-price': layout(62, 16, { code, price: price(8), trades: u32(12) }),

  'index-definition': layout(70, 20, { index: ascii(4, 11), source: ascii(15), currency: ascii(16, 3) }),
  'index-data': layout(71, 112, {
    index: ascii(4, 11),
    status: ascii(15),
    at: i64(16),
    value: i64(24),
    change: i64(32),
    high: i64(40),
    low: i64(48),
    estimatedSettlement: i64(56),
    turnover: i64(64),
    open: i64(72),
    close: i64(80),
    previousClose: i64(88),
    volume: i64(96),
    percentChange: i32(104),
    exception: ascii(108),
  }),
  'connect-quota': layout(80, 24, { market: ascii(4, 2), direction: ascii(6, 2), balance: i64(8), at: u64(16) }),
  'connect-turnover': layout(81, 32, {
    market: ascii(4, 2),
    direction: ascii(6, 2),
    bought: i64(8),
    sold: i64(16),
    total: i64(24),
  }),
} as const

export type Kind = keyof typeof LAYOUTS
export type Message<Of extends Kind = Kind> = {
  [Each in Of]: { readonly kind: Each } & Parameters<(typeof LAYOUTS)[Each]['encode']>[0]
}[Of]

export const MESSAGE_HEADER: number = 4

const KINDS: ReadonlyMap<number, Kind> = new Map(
  Object.entries(LAYOUTS).map(([kind, { type }]) => [type, kind as Kind]),
)

/** The kind of one whole message. Undefined for an unknown type. */
export function kindOf(bytes: Buffer): Kind | undefined {
  return KINDS.get(bytes.readUInt16LE(2))
}

export function decode(bytes: Buffer): Message | 'unknown' | 'truncated' {
  const kind = kindOf(bytes)
  if (!kind) return 'unknown'
  const values = LAYOUTS[kind].decode(bytes)
  return values ? (Object.assign(values, { kind }) as Message) : 'truncated'
}

export function encode(message: Message): Buffer {
  return (LAYOUTS[message.kind] as Layout<unknown>).encode(message)
}

/** With every field zero or empty. */
export function blank<Of extends Kind>(kind: Of): Message<Of> {
  return { ...LAYOUTS[kind].decode(Buffer.alloc(LAYOUTS[kind].size)), kind } as Message<Of>
}
