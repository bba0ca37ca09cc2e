import CRC32 from 'crc-32'

const DIGITS: number = 8
const HEX: string = '0123456789abcdef'
const FIRST_BYTES: number = 4096
const [NEWLINE, RETURN, SPACE] = [0x0a, 0x0d, 0x20]

/** Checksums are chained, so that a lost, repeated or moved line is also detected. */
export const FIRST_CHECKSUM: number = 0

/** The most bytes that UTF-8 takes for one unit of a string. */
const WIDEST: number = 3

/**
 * Encodes records as checksummed lines directly into one buffer, because a busy market writes tens of megabytes a
 * second.
 */
export class LineEncoder {
  length: number = 0
  private bytes: Buffer = Buffer.allocUnsafe(FIRST_BYTES)

  constructor(public checksum: number) {}

  add(record: object): void {
    const json = JSON.stringify(record)
    const start = this.length + DIGITS + 1
    const needed = start + 1 + (json.length < FIRST_BYTES ? WIDEST * json.length : Buffer.byteLength(json))
    if (needed > this.bytes.length) this.grow(needed)
    const { bytes } = this
    const end = start + bytes.write(json, start)
    this.checksum = CRC32.buf(new Uint8Array(bytes.buffer, bytes.byteOffset + start, end - start), this.checksum)
    for (let digit = 0; digit < DIGITS; digit++)
      bytes[start - 2 - digit] = HEX.charCodeAt((this.checksum >>> (4 * digit)) & 0xf)
    bytes[start - 1] = SPACE
    bytes[end] = NEWLINE
    this.length = end + 1
  }

  /** The lines so far. The next `add` writes over them. */
  take(): Buffer {
    const lines = this.bytes.subarray(0, this.length)
    this.length = 0
    return lines
  }

  private grow(needed: number): void {
    const larger = Buffer.allocUnsafe(Math.max(needed, 2 * this.bytes.length))
    this.bytes.copy(larger, 0, 0, this.length)
    this.bytes = larger
  }
}

export interface Line {
  readonly number: number
  readonly offset: number
  readonly bytes: Buffer
  /** False only for a last line with no newline. */
  readonly ended: boolean
}

/** Ignores a byte order mark and carriage returns, which email or version control may add. */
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
export function decodeLine(
  { bytes }: Line,
  previous: number,
): { readonly json: string; readonly checksum: number } | null {
  const checksum = CRC32.buf(bytes.subarray(DIGITS + 1), previous)
  const digits = (checksum >>> 0).toString(16).padStart(DIGITS, '0')
  const agrees = bytes[DIGITS] === SPACE && bytes.toString('latin1', 0, DIGITS) === digits
  return agrees ? { json: bytes.toString('utf8', DIGITS + 1), checksum } : null
}

export function isBlank({ bytes }: Line): boolean {
  return bytes.every((byte) => byte === SPACE)
}
