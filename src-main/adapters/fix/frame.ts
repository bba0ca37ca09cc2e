export const SOH: string = '\x01'
const MAX_BODY_BYTES: number = 65_536
const START: string = '8=FIX'
const OPENING: RegExp = new RegExp(`8=FIXT?\\.\\d\\.\\d${SOH}9=\\d+${SOH}`)
/** Room for the longest BeginString and BodyLength. */
const OPENING_LENGTH: number = 24
const TRAILER_LENGTH: number = 7

/** Maps each length tag to its data tag. A data field has that many bytes and may contain SOH. */
const DATA_AFTER: ReadonlyMap<number, number> = new Map([
  [90, 91],
  [93, 89],
  [95, 96],
  [212, 213],
  [354, 355],
  [1401, 1402],
])

export type Pair = readonly [tag: number, value: string]

export function checksumOf(bytes: string): string {
  let sum = 0
  for (let index = 0; index < bytes.length; index++) sum += bytes.charCodeAt(index)
  return String(sum % 256).padStart(3, '0')
}

/** Null unless the whole body is `tag=value` fields. In this file, strings hold one byte per character (latin1). */
export function pairsIn(body: string): Pair[] | null {
  const pairs: Pair[] = []
  for (let at = 0; at < body.length; ) {
    const tag = /^[1-9]\d{0,8}(?==)/.exec(body.slice(at, at + 10))?.[0]
    if (!tag) return null
    const [from, [before = 0, length = ''] = []] = [at + tag.length + 1, pairs.at(-1)]
    const end =
      DATA_AFTER.get(before) === Number(tag) && /^\d+$/.test(length) ? from + Number(length) : body.indexOf(SOH, from)
    if (body[end] !== SOH) return null
    pairs.push([Number(tag), Buffer.from(body.slice(from, end), 'latin1').toString()])
    at = end + 1
  }
  return pairs
}

/** One FIX message, as its fields from MsgType on. */
export class Frame {
  constructor(
    readonly beginString: string,
    readonly pairs: readonly Pair[],
  ) {}

  get(tag: number): string | undefined {
    return this.pairs.find(([each]) => each === tag)?.[1]
  }

  all(tag: number): string[] {
    return this.pairs.flatMap(([each, value]) => (each === tag ? value : []))
  }

  get bytes(): Buffer {
    // Replace SOH in values, so that a value cannot inject a field.
    const fields = this.pairs.map(([tag, value]) => `${tag}=${value.replaceAll(SOH, ' ')}${SOH}`)
    const body = Buffer.from(fields.join('')).toString('latin1')
    const summed = `8=${this.beginString}${SOH}9=${body.length}${SOH}${body}`
    return Buffer.from(`${summed}10=${checksumOf(summed)}${SOH}`, 'latin1')
  }
}

export type FrameError = 'garbled' | 'oversized'

/** Splits a stream into messages. A message with a wrong length or checksum is skipped, as FIX requires. */
export class FrameReader {
  private rest: string = ''

  constructor(private readonly garbled: (how: FrameError) => void) {}

  take(chunk: Buffer): Frame[] {
    const frames: Frame[] = []
    this.rest += chunk.toString('latin1')
    while (this.skipToStart()) {
      const found = this.first()
      if (found === 'unfinished') break
      if (typeof found === 'string') this.garbled(found)
      else frames.push(found.frame)
      this.rest = this.rest.slice(typeof found === 'string' ? this.endOfGarbled() : found.length)
    }
    return frames
  }

  /** Skips the whole bad message, so that it is counted only once. */
  private endOfGarbled(): number {
    const next = this.rest.indexOf(START, 1)
    return next < 0 ? this.rest.length - this.possibleStart(this.rest.slice(1)) : next
  }

  /** How much of the text's end could be the beginning of a message. */
  private possibleStart(text: string): number {
    return [4, 3, 2, 1].find((length) => text.endsWith(START.slice(0, length))) ?? 0
  }

  private skipToStart(): boolean {
    const found = this.rest.indexOf(START)
    const start = found < 0 ? this.rest.length - this.possibleStart(this.rest) : found
    if (this.rest.slice(0, start).trim() !== '') this.garbled('garbled')
    this.rest = this.rest.slice(start)
    return found >= 0
  }

  private first(): { readonly frame: Frame; readonly length: number } | FrameError | 'unfinished' {
    const [version = '', size = '', ...others] = this.rest.slice(0, OPENING_LENGTH).split(SOH)
    if (others.length === 0 && this.rest.length < OPENING_LENGTH) return 'unfinished'
    if (others.length === 0 || !/^8=FIXT?\.\d\.\d$/.test(version) || !/^9=\d+$/.test(size)) return 'garbled'
    if (Number(size.slice(2)) > MAX_BODY_BYTES) return 'oversized'
    const from = version.length + size.length + 2
    const end = from + Number(size.slice(2))
    // If another message starts inside the declared length, the length is wrong. Do not wait for more bytes.
    if (this.rest.length < end + TRAILER_LENGTH) return OPENING.test(this.rest.slice(1)) ? 'garbled' : 'unfinished'
    const agrees = this.rest.startsWith(`10=${checksumOf(this.rest.slice(0, end))}${SOH}`, end)
    const pairs = agrees ? pairsIn(this.rest.slice(from, end)) : null
    return pairs?.[0]?.[0] === 35
      ? { frame: new Frame(version.slice(2), pairs), length: end + TRAILER_LENGTH }
      : 'garbled'
  }
}
