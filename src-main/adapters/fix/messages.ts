import {
  averagedPrice,
  FieldError,
  type Fields,
  group,
  price,
  readFields,
  required,
  text,
  timestamp,
  type Values,
  whole,
  writeFields,
  yes,
} from './fields'
import { Frame, type Pair } from './frame'

export const FIXT: string = 'FIXT.1.1'
export const FIX_44: string = 'FIX.4.4'

const HEADER = {
  type: required(text(35)),
  sender: required(text(49)),
  target: required(text(56)),
  seq: required(whole(34)),
  possibleDuplicate: yes(43),
  possibleResend: yes(97),
  sent: required(timestamp(52)),
  firstSent: timestamp(122),
  applicationVersion: text(1128),
} as const

const HEADER_TAGS: readonly number[] = [35, 49, 56, 34, 43, 97, 52, 122, 1128]

const PARTIES = { parties: group(453, { id: 448, source: 447, role: 452 }) } as const
const INSTRUMENT = { symbol: text(55), securityId: text(48), idSource: text(22), exchange: text(207) } as const
const PARTICULARS = {
  account: text(1),
  ...PARTIES,
  ...INSTRUMENT,
  price: price(44),
  capacity: text(528),
  restrictions: text(529),
} as const
const REQUEST = { clientId: required(text(11)), ...PARTICULARS, side: required(text(54)), at: timestamp(60) } as const
const DISCLOSURE = { disclosure: group(1812, { type: 1813, instruction: 1814 }) } as const
const REASON = { words: text(58), rejectWords: text(1328) } as const

/** Every supported FIX message. The tags for an order's type come from the dialect, and are added to these. */
const MESSAGES = {
  heartbeat: ['0', { testId: text(112) }],
  'test-request': ['1', { testId: required(text(112)) }],
  'resend-request': ['2', { from: required(whole(7)), to: required(whole(16)) }],
  reject: [
    '3',
    { refSeq: required(whole(45)), refTag: whole(371), refType: text(372), reason: whole(373), words: text(58) },
  ],
  'sequence-reset': ['4', { gapFill: yes(123), next: required(whole(36)) }],
  logout: ['5', { status: whole(1409), words: text(58) }],
  logon: [
    'A',
    {
      encryption: required(whole(98)),
      heartbeat: required(whole(108)),
      reset: yes(141),
      nextExpected: whole(789),
      test: yes(464),
      username: text(553),
      password: text(554),
      passwordMethod: whole(1400),
      encryptedPassword: text(1402),
      status: whole(1409),
      applicationVersion: text(1137),
    },
  ],
  new: ['D', { ...REQUEST, qty: required(whole(38)), lotType: text(1093), ...DISCLOSURE }],
  amend: [
    'G',
    { ...REQUEST, originalId: required(text(41)), orderId: text(37), qty: required(whole(38)), ...DISCLOSURE },
  ],
  cancel: ['F', { ...REQUEST, originalId: required(text(41)), orderId: text(37), qty: whole(38) }],
  report: [
    '8',
    {
      clientId: text(11),
      originalId: text(41),
      orderId: required(text(37)),
      execId: required(text(17)),
      execRef: text(19),
      execType: required(text(150)),
      status: required(text(39)),
      ...PARTICULARS,
      side: required(text(54)),
      qty: whole(38),
      filled: required(whole(14)),
      leaves: required(whole(151)),
      average: text(6),
      lastPrice: averagedPrice(31),
      lastQty: whole(32),
      matchId: text(880),
      matchType: text(574),
      category: text(1115),
      at: timestamp(60),
      reason: whole(103),
      restatement: whole(378),
      ...REASON,
    },
  ],
  'cancel-reject': [
    '9',
    {
      clientId: required(text(11)),
      originalId: text(41),
      orderId: text(37),
      status: text(39),
      responseTo: text(434),
      at: timestamp(60),
      reason: whole(102),
      ...REASON,
    },
  ],
  'business-reject': [
    'j',
    { refSeq: whole(45), refType: text(372), refId: text(379), reason: whole(380), words: text(58) },
  ],
} as const satisfies Record<string, readonly [string, Fields]>

export type Kind = keyof typeof MESSAGES
export type Header = Values<typeof HEADER>
/** `tags` are extra fields to write. When reading, get them from the frame instead. */
export type Body<Of extends Kind = Kind> = {
  [Each in Of]: { readonly kind: Each; readonly tags?: readonly Pair[] } & Values<(typeof MESSAGES)[Each][1]>
}[Of]
export type OrderRequest = Body<'new' | 'amend' | 'cancel'>

const KINDS: ReadonlyMap<string, Kind> = new Map(Object.entries(MESSAGES).map(([kind, [type]]) => [type, kind as Kind]))

export function isOrderRequest(body: Body | null): body is OrderRequest {
  return body?.kind === 'new' || body?.kind === 'amend' || body?.kind === 'cancel'
}

/** Undefined for an unsupported message type. */
export function kindOf(frame: Frame): Kind | undefined {
  return KINDS.get(frame.get(35) ?? '')
}

/** Administrative messages are never resent. A gap fill replaces them. */
export function isAdministrative(frame: Frame): boolean {
  return /^[01245A]$/.test(frame.get(35) ?? '')
}

/** Returns the result of `read`, or the `FieldError` that it threw. */
export function attempt<T>(read: () => T): T | FieldError {
  try {
    return read()
  } catch (error) {
    if (error instanceof FieldError) return error
    throw error
  }
}

export function headerOf(frame: Frame): Header | FieldError {
  return attempt(() => readFields(HEADER, frame))
}

/** Null for an unsupported message type. */
export function bodyOf(frame: Frame): Body | FieldError | null {
  const kind = kindOf(frame)
  return kind ? attempt(() => ({ kind, ...readFields(MESSAGES[kind][1], frame) }) as Body) : null
}

/** Null for an unsupported message type or an invalid message. */
export function validBodyOf(frame: Frame): Body | null {
  const body = bodyOf(frame)
  return body instanceof FieldError ? null : body
}

export function frameOf(beginString: string, header: Omit<Header, 'type'>, body: Body): Frame {
  const [[type, fields], precise] = [MESSAGES[body.kind], beginString === FIXT]
  const own = writeFields<Fields>(fields, body, precise)
  const further = (body.tags ?? []).filter(([tag]) => !own.some(([each]) => each === tag))
  return new Frame(beginString, [...writeFields(HEADER, { ...header, type }, precise), ...own, ...further])
}

/** A copy of the message for resending, with PossDupFlag set. */
export function repeatOf(frame: Frame, now: number): Frame {
  const header = readFields(HEADER, frame)
  const again = writeFields(
    HEADER,
    { ...header, possibleDuplicate: true, sent: now, firstSent: header.sent },
    frame.beginString === FIXT,
  )
  return new Frame(frame.beginString, [...again, ...frame.pairs.filter(([tag]) => !HEADER_TAGS.includes(tag))])
}
