import CRC32 from 'crc-32'

const DIGITS: number = 8
const [NEWLINE, RETURN, SPACE] = [0x0a, 0x0d, 0x20]

/** Each checksum carries on from the one before, so that a line lost, repeated or moved is noticed too. */
export const FIRST_CHECKSUM: number = 0

export interface Sealed {
  readonly line: string
  readonly checksum: number
}

function written(checksum: number): string {
  return (checksum >>> 0).toString(16).padStart(DIGITS, '0')
}

export function seal(record: object, previous: number): Sealed {
  const json = JSON.stringify(record)
  const checksum = CRC32.str(json, previous)
  return { line: `${written(checksum)} ${json}\n`, checksum }
}

export interface Line {
  readonly number: number
  readonly offset: number
  readonly bytes: Buffer
  /** False only of a last line that stops short. */
  readonly ended: boolean
}

/** Mail and version control may add a byte order mark and carriage returns, which are no damage. */
export function* linesOf(file: Buffer): Generator<Line> {
  let offset = file.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0
  for (let number = 1; offset < file.length; number++) {
    const newline = file.indexOf(NEWLINE, offset)
    const end = newline < 0 ? file.length : newline
    yield {
      number,
      offset,
      bytes: file.subarray(offset, file[end - 1] === RETURN ? end - 1 : end),
      ended: newline >= 0,
    }
    offset = end + 1
  }
}

/** The line's JSON and checksum, or null if they do not agree. */
export function unseal({ bytes }: Line, previous: number): { readonly json: string; readonly checksum: number } | null {
  const checksum = CRC32.buf(bytes.subarray(DIGITS + 1), previous)
  const agrees = bytes[DIGITS] === SPACE && bytes.toString('latin1', 0, DIGITS) === written(checksum)
  return agrees ? { json: bytes.toString('utf8', DIGITS + 1), checksum } : null
}

export function isBlank({ bytes }: Line): boolean {
  return bytes.every((byte) => byte === SPACE)
}
