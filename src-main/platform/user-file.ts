import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs'
import { constants, gunzipSync } from 'node:zlib'
import { foreignFormatOf, isZip } from '#shared/protocol/file-formats'
import { isCapture, isJournal, MAX_MEGABYTES, MEGABYTE, SIGNATURE_BYTES } from '#shared/protocol/file-kinds'
import { InputError } from '#shared/protocol/problem'
import type { SentFile } from '#shared/protocol/requests'

/** A user's file, whether it came from the disk or through a terminal. */
export interface UserFile {
  readonly name: string
  readonly bytes: Uint8Array
}

export function checkSize(file: string, size: number, megabytes: number): void {
  if (size > megabytes * MEGABYTE)
    throw new InputError({ file, line: null, problem: { cause: 'too-large', megabytes } })
}

/**
 * Refuses a file of an unsupported type, and names the type. An empty file passes, unless it is named as a recording.
 */
export function checkFormat(file: UserFile): UserFile {
  const format = foreignFormatOf(file)
  const empty = file.bytes.length === 0 && (isJournal(file) || isCapture(file))
  if (!format && !empty) return file
  throw new InputError({
    file: file.name,
    line: null,
    problem: format ? { cause: 'foreign-format', format } : { cause: 'empty' },
  })
}

/** Up to `length` bytes of a file, from `offset`. */
export function readPart(path: string, offset: number, length: number): Buffer {
  const [file, bytes] = [openSync(path, 'r'), Buffer.alloc(length)]
  try {
    return bytes.subarray(0, readSync(file, bytes, 0, length, offset))
  } finally {
    closeSync(file)
  }
}

export function isJournalAt(path: string): boolean {
  return statSync(path).isFile() && isJournal({ name: path, bytes: readPart(path, 0, SIGNATURE_BYTES) })
}

function megabytesFor(path: string): number {
  const start = statSync(path).isFile() && { name: path, bytes: readPart(path, 0, SIGNATURE_BYTES) }
  return start && (isJournal(start) || isCapture(start)) ? MAX_MEGABYTES.journal : MAX_MEGABYTES.sheet
}

export function readUserFile(path: string): UserFile {
  try {
    checkSize(path, statSync(path).size, megabytesFor(path))
    return checkFormat({ name: path, bytes: readFileSync(path) })
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error
    throw new InputError({ file: path, line: null, problem: { cause: 'unreadable', systemCode: String(error.code) } })
  }
}

/** Null if the bytes are not valid gzip. With `evenIfCut`, a truncated file gives the part that can be read. */
export function unzipped({ name, bytes }: UserFile, evenIfCut: boolean = false): Buffer | null {
  const megabytes = MAX_MEGABYTES.journal
  try {
    return gunzipSync(bytes, {
      maxOutputLength: megabytes * MEGABYTE,
      finishFlush: evenIfCut ? constants.Z_SYNC_FLUSH : undefined,
    })
  } catch (error) {
    if (error instanceof RangeError)
      throw new InputError({ file: name, line: null, problem: { cause: 'too-large', megabytes } })
    return null
  }
}

/** A file that came through a terminal. */
export function received({ name, base64, zipped }: SentFile): UserFile {
  const sent = { name, bytes: Buffer.from(base64, 'base64') }
  const bytes = zipped ? unzipped(sent) : sent.bytes
  if (!bytes) throw new InputError({ file: name, line: null, problem: { cause: 'unreadable', systemCode: 'EIO' } })
  return checkFormat({ name, bytes })
}

/** UTF-16 is detected by its byte order mark, or by a zero byte, since these files start with ASCII. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be'
  return 'utf-8'
}

/** Any other encoding is refused: a wrong guess would garble names silently. */
export function decodeText({ name, bytes }: UserFile, megabytes: number): string {
  checkSize(name, bytes.length, megabytes)
  checkFormat({ name, bytes })
  if (isZip(bytes)) throw new InputError({ file: name, line: null, problem: { cause: 'workbook-not-text' } })
  const encoding = encodingOf(bytes)
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n')
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes)
    const line = lossy.slice(0, lossy.indexOf('\ufffd')).split('\n').length
    throw new InputError({ file: name, line, problem: { cause: 'not-unicode' } })
  }
}
