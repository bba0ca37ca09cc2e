import { createPrivateKey, createPublicKey, type KeyObject } from 'node:crypto'
import { isIPv4 } from 'node:net'
import { BCAN } from '#shared/market/client-account'
import { InputError } from '#shared/protocol/problem'
import { type Address, MAX_PORT, parseAddress } from '../../platform/address'
import type { UserFile } from '../../platform/user-file'
import {
  choice,
  FieldError,
  fieldName,
  fields,
  line,
  listOf,
  mapping,
  optional,
  type Parse,
  type Path,
  type Reader,
  reader,
  scalar,
} from '../documents/fields'
import { between, broker } from '../documents/values'
import { readDocument } from '../documents/yaml-document'
import { EXCHANGE_ID } from '../fix/codes'
import {
  DIALECT_NAMES,
  DIALECTS,
  type Dialect,
  type DialectName,
  isOcg,
  ORDER_FORMS,
  SYMBOL_FORMS,
  type Tags,
} from '../fix/dialect'
import type { Memberships } from '../fix/exchange/acceptor'
import { PASSWORD_VARIABLE } from '../fix/password'
import type { Gateway } from '../fix/terminal/initiator'
import type { FeedPlan } from '../omd/terminal/subscription'

// Users keep these files. A change to what they hold needs a new format, and a migration.
export const LINK_FORMAT: number = 1

/** The session's own tags, and those that say what an order is. A mapping cannot set them. */
const RESERVED_TAGS: readonly number[] = [8, 9, 10, 11, 34, 35, 38, 41, 43, 44, 49, 52, 54, 56, 97, 122]

/** Where a terminal finds its feed and its gateway. */
export interface LinkPlan {
  readonly name: string
  readonly omd: FeedPlan
  readonly fix?: Gateway
}

export const address: Reader<Address> = scalar('address', parseAddress)
const word: Reader<string> = scalar('fix-word', (text) => (/^[ -~]{1,64}$/.test(text) ? text : null))

function maybe<T>(read: Reader<T>): Reader<T | undefined> {
  return optional(read, undefined)
}

/** A single item may be written without a list. */
function oneOrMore<T>(read: Reader<T>): Reader<T[]> {
  const list = listOf(read)
  return reader({ anyOf: [read.schema, list.schema] }, (value, path) =>
    Array.isArray(value) && value.length > 0 ? list(value, path) : [read(value, path)],
  )
}

function pemKey(create: (pem: string) => KeyObject): Reader<KeyObject> {
  return reader({ type: 'string' }, (value, path) => {
    try {
      const key = create(String(value))
      if (key.asymmetricKeyType === 'rsa') return key
    } catch {
      // The library's error is dropped, so that no message can show the key.
    }
    throw new FieldError(path, { cause: 'wrong-value', field: fieldName(path), value: null, wanted: 'pem-key' })
  })
}

const tags: Reader<Tags> = reader({ type: 'object', additionalProperties: word.schema }, (value, path) =>
  Object.fromEntries(
    Object.entries(mapping(value, path)).map(([tag, text]) => {
      if (!/^[1-9]\d{0,4}$/.test(tag) || RESERVED_TAGS.includes(Number(tag)))
        throw new FieldError([...path, tag], {
          cause: 'wrong-value',
          field: fieldName(path),
          value: tag,
          wanted: 'fix-tag',
        })
      return [tag, word(text, [...path, tag])]
    }),
  ),
)

const changes = fields({
  symbol: maybe(choice(SYMBOL_FORMS)),
  orders: maybe(
    fields<Partial<Dialect['orders']>>(Object.fromEntries(Object.keys(ORDER_FORMS).map((form) => [form, maybe(tags)]))),
  ),
  allOrNothing: maybe(tags),
  shortSell: maybe(tags),
  always: maybe(tags),
})

function dialectOf(name: DialectName, changed: ReturnType<typeof changes> | undefined): Dialect {
  const usual = DIALECTS[name]
  return { ...usual, ...changed, orders: { ...usual.orders, ...changed?.orders } } as Dialect
}

function checkDistinct(values: readonly string[], field: string, path: Path): void {
  const index = values.findIndex((value, place) => values.indexOf(value) < place)
  if (index >= 0) throw new FieldError([...path, index], { cause: 'repeated-value', field, value: values[index] ?? '' })
}

/** The format is checked first, since a later one may have any fields. */
function versioned<T>(read: Parse<T>): Parse<T> {
  return (value, path) => {
    const format = between(1, 1000)(mapping(value, path).format, ['format'])
    if (format > LINK_FORMAT) throw new FieldError(['format'], { cause: 'unknown-format', format, newest: LINK_FORMAT })
    return read(value, path)
  }
}

const link = fields({
  format: between(1, LINK_FORMAT),
  omd: fields({
    channels: oneOrMore(
      fields({ id: between(0, MAX_PORT), lines: oneOrMore(address), refresh: optional(oneOrMore(address), []) }),
    ),
    retransmission: maybe(
      fields({ address, username: scalar('username', (text) => (/^[!-~]{1,12}$/.test(text) ? text : null)) }),
    ),
    interface: maybe(scalar('interface', (text) => (isIPv4(text) ? text : null))),
  }),
  fix: maybe(
    fields({
      address,
      dialect: optional(choice(DIALECT_NAMES), 'ocg-c' as const),
      compId: word,
      targetCompId: optional(word, EXCHANGE_ID),
      broker,
      username: maybe(word),
      password: maybe(line),
      publicKey: maybe(pemKey(createPublicKey)),
      heartbeat: optional(between(1, 3600), 20),
      firstOrderId: optional(between(1, 99_000_000), 1),
      houseAccount: maybe(word),
      mapping: maybe(changes),
    }),
  ),
})

/** A password that was typed comes first, then the file's, then the environment's. */
export function readLink(file: UserFile, typed?: string): LinkPlan {
  const plan = readDocument(
    file,
    versioned((value, path): LinkPlan => {
      const { omd, fix } = link(value, path)
      checkDistinct(
        omd.channels.map(({ id }) => String(id)),
        'id',
        ['omd', 'channels'],
      )
      const name = file.name.replace(/^.*[/\\]/, '')
      if (!fix) return { name, omd }
      const { mapping: changed, dialect: named, password: written, ...rest } = fix
      const [dialect, password] = [dialectOf(named, changed), typed || written || process.env[PASSWORD_VARIABLE] || '']
      if (isOcg(dialect) && !BCAN.test(rest.houseAccount ?? 'ABC123.1'))
        throw new FieldError(['fix', 'houseAccount'], {
          cause: 'wrong-value',
          field: 'houseAccount',
          value: rest.houseAccount ?? null,
          wanted: 'bcan',
        })
      return { name, omd, fix: { ...rest, dialect, password } }
    }),
  )
  if (plan.fix?.password === '' && isOcg(plan.fix.dialect))
    throw new InputError({
      file: file.name,
      line: null,
      problem: { cause: 'needs-password', variable: PASSWORD_VARIABLE },
    })
  return plan
}

const sessions = fields({
  format: between(1, LINK_FORMAT),
  privateKey: maybe(pemKey(createPrivateKey)),
  sessions: oneOrMore(
    fields({
      compId: word,
      broker,
      password: line,
      dialect: maybe(choice(DIALECT_NAMES)),
      mapping: maybe(changes),
      throttle: maybe(between(1, 100_000)),
    }),
  ),
})

/** Who may log on to the simulator. A session that names no dialect may use either. */
export function readMemberships(file: UserFile): Memberships {
  return readDocument(
    file,
    versioned((value, path) => {
      const { privateKey, sessions: listed } = sessions(value, path)
      checkDistinct(
        listed.map(({ compId }) => compId),
        'compId',
        ['sessions'],
      )
      const members = listed.flatMap(({ dialect, mapping: changed, ...member }) =>
        (dialect ? [dialect] : DIALECT_NAMES).map((name) => ({ ...member, dialect: dialectOf(name, changed) })),
      )
      return { privateKey, members }
    }),
  )
}
