import { MAX_MEGABYTES, SIGNATURE_BYTES } from '#shared/protocol/file-kinds'
import { checkSize, decodeText, type UserFile } from '../../platform/user-file'
import { checksumOf, Frame, pairsIn, SOH } from '../fix/frame'

/** Logs replace SOH with various delimiters. The one after BeginString is used for the whole message. */
const START: RegExp = new RegExp(`8=(FIXT?\\.\\d\\.\\d)(${SOH}| \\| |\\||\\^A?|;|\\\\u0001|\\\\x01|<SOH>)`, 'g')
const TRAILER: RegExp = new RegExp(`${SOH}10=(\\d{1,3})`)
const NO_ORDER: RegExp = new RegExp(`${SOH}35=[^DGF]`)
/** A delimiter that is not followed by a tag is part of a value. */
const WITHIN_VALUE: RegExp = new RegExp(`${SOH}(?!\\d+=|$)`, 'g')

export interface Logged {
  /** Null for a truncated message that may have been an order. */
  readonly frame: Frame | null
  readonly line: number
  readonly checksumAgrees: boolean
}

/** Reads one character per byte, as checksums require. A UTF-16 file is decoded first. */
function bytesIn(file: UserFile): string {
  checkSize(file.name, file.bytes.length, MAX_MEGABYTES.sheet)
  const wide = file.bytes.subarray(0, 4).includes(0)
  return Buffer.from(wide ? decodeText(file, MAX_MEGABYTES.sheet) : file.bytes).toString('latin1')
}

export function isFixLog({ bytes }: UserFile): boolean {
  const start = Buffer.from(bytes.subarray(0, 16 * SIGNATURE_BYTES)).toString('latin1')
  return start.replaceAll('\0', '').search(START) >= 0
}

/** The messages of a log. Any text between them is ignored. */
export function* messagesIn(file: UserFile): Generator<Logged> {
  const log = bytesIn(file)
  const starts = [...log.matchAll(START)]
  let [line, counted] = [1, 0]
  for (const [place, { index: from, 1: version = '', 2: delimiter = SOH }] of starts.entries()) {
    line += log.slice(counted, from).match(/\r\n?|\n/g)?.length ?? 0
    counted = from
    const message = log.slice(from, starts[place + 1]?.index).replaceAll(delimiter, SOH)
    const trailer = TRAILER.exec(message)
    const summed = message.slice(0, (trailer?.index ?? -1) + 1).replace(WITHIN_VALUE, () => delimiter)
    const pairs = trailer && pairsIn(summed)
    if (pairs) yield { frame: new Frame(version, pairs), line, checksumAgrees: trailer[1] === checksumOf(summed) }
    else if (!NO_ORDER.test(message)) yield { frame: null, line, checksumAgrees: true }
  }
}
