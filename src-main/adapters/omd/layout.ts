import { asPrice, type Price } from '#shared/market/price'

/** A position in a message. Each repeating group moves `base` forward, which moves the fields after it. */
interface Cursor {
  readonly bytes: Buffer
  base: number
  /** The bytes left over for groups. Negative once the message has proved too short. */
  spare: number
}

/** Reads and writes one field. Its offset assumes that every group is empty. */
export interface Field<T> {
  read(cursor: Cursor): T
  write(cursor: Cursor, value: T): void
  /** The bytes that a group's items add. */
  extent?(value: T): number
}

type Fields = Readonly<Record<string, Field<unknown>>>
export type Values<Of extends Fields> = { readonly [Name in keyof Of]: ReturnType<Of[Name]['read']> }

function scalar<T>(
  read: (bytes: Buffer, at: number) => T,
  write: (bytes: Buffer, at: number, value: T) => unknown,
): (at: number) => Field<T> {
  return (at) => ({
    read: ({ bytes, base }) => read(bytes, base + at),
    write: ({ bytes, base }, value) => void write(bytes, base + at, value),
  })
}

export const u8 = scalar<number>(
  (bytes, at) => bytes.readUInt8(at),
  (bytes, at, value) => bytes.writeUInt8(value, at),
)
export const u16 = scalar<number>(
  (bytes, at) => bytes.readUInt16LE(at),
  (bytes, at, value) => bytes.writeUInt16LE(value, at),
)
export const i16 = scalar<number>(
  (bytes, at) => bytes.readInt16LE(at),
  (bytes, at, value) => bytes.writeInt16LE(value, at),
)
export const u32 = scalar<number>(
  (bytes, at) => bytes.readUInt32LE(at),
  (bytes, at, value) => bytes.writeUInt32LE(value, at),
)
export const i32 = scalar<number>(
  (bytes, at) => bytes.readInt32LE(at),
  (bytes, at, value) => bytes.writeInt32LE(value, at),
)
export const u64 = scalar<bigint>(
  (bytes, at) => bytes.readBigUInt64LE(at),
  (bytes, at, value) => bytes.writeBigUInt64LE(value, at),
)
export const i64 = scalar<bigint>(
  (bytes, at) => bytes.readBigInt64LE(at),
  (bytes, at, value) => bytes.writeBigInt64LE(value, at),
)
/** An eight-byte integer. Every real quantity of shares fits in a JavaScript number. */
export const shares = scalar<number>(
  (bytes, at) => bytes.readUInt32LE(at) + bytes.readUInt32LE(at + 4) * 2 ** 32,
  (bytes, at, value) => bytes.writeUInt32LE(Math.floor(value / 2 ** 32), bytes.writeUInt32LE(value % 2 ** 32, at)),
)
/** Zero stands for no price. */
export const price = scalar<Price | null>(
  (bytes, at) => asPrice(bytes.readInt32LE(at)) || null,
  (bytes, at, value) => bytes.writeInt32LE(value ?? 0, at),
)
export const flag = scalar<boolean>(
  (bytes, at) => bytes.toString('latin1', at, at + 1) === 'Y',
  (bytes, at, value) => bytes.write(value ? 'Y' : 'N', at, 'latin1'),
)

function padded(encoding: 'latin1' | 'utf16le', pad: string): (at: number, size?: number) => Field<string> {
  return (at, size = 1) =>
    scalar<string>(
      // Captured Chinese names are padded with wide spaces and then with NULs.
      (bytes, from) => (bytes.toString(encoding, from, from + size).split('\0')[0] ?? '').trimEnd(),
      (bytes, from, value) => bytes.write(value.padEnd(size, pad), from, size, encoding),
    )(at)
}

export const ascii = padded('latin1', ' ')
export const nulPadded = padded('latin1', '\0')
export const chinese = padded('utf16le', '\0')

/** Text whose encoding another field decides. */
export function raw(at: number, size: number): Field<Buffer> {
  return scalar<Buffer>(
    (bytes, from) => bytes.subarray(from, from + size),
    (bytes, from, value) => value.copy(bytes, from, 0, size),
  )(at)
}

export function record<Of extends Fields>(fields: Of): Required<Field<Values<Of>>> {
  const named: [string, Field<unknown>][] = Object.entries(fields)
  return {
    read(cursor) {
      const values: Record<string, unknown> = {}
      for (const [name, field] of named) values[name] = field.read(cursor)
      return values as Values<Of>
    },
    write(cursor, values) {
      for (const [name, field] of named) field.write(cursor, values[name])
    },
    extent: (values) => named.reduce((sum, [name, field]) => sum + (field.extent?.(values[name]) ?? 0), 0),
  }
}

/** As many items as `count` says, from `at`, of `size` bytes each. */
export function group<T>(count: Field<number>, at: number, size: number, item: Field<T>): Field<readonly T[]> {
  function* places(cursor: Cursor, length: number): Generator<Cursor> {
    for (let index = 0; index < length; index++) yield { ...cursor, base: cursor.base + at + index * size }
    cursor.base += length * size
  }
  return {
    read(cursor) {
      const length = count.read(cursor)
      cursor.spare -= length * size
      return cursor.spare < 0 ? [] : Array.from(places(cursor, length), (place) => item.read(place))
    },
    write(cursor, items) {
      count.write(cursor, items.length)
      let index = 0
      for (const place of places(cursor, items.length)) item.write(place, items[index++] as T)
    },
    extent: (items) => items.length * size,
  }
}

export interface Layout<T> {
  readonly type: number
  /** The size when every group is empty. */
  readonly size: number
  /** Null if it is too short. A longer one is read as far as it is known, since fields are added at the end. */
  decode(bytes: Buffer): T | null
  encode(values: T): Buffer
}

export function layout<Of extends Fields>(type: number, size: number, fields: Of): Layout<Values<Of>> {
  const body = record(fields)
  return {
    type,
    size,
    decode(bytes) {
      const cursor = { bytes, base: 0, spare: bytes.length - size }
      const values = cursor.spare < 0 ? null : body.read(cursor)
      return cursor.spare < 0 ? null : values
    },
    encode(values) {
      const bytes = Buffer.allocUnsafe(size + body.extent(values)).fill(0)
      bytes.writeUInt16LE(type, bytes.writeUInt16LE(bytes.length))
      body.write({ bytes, base: 0, spare: 0 }, values)
      return bytes
    },
  }
}
