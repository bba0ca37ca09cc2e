import { readFileSync, statSync } from 'node:fs'
import { InputError, MAX_FILE_BYTES, MAX_FILE_MEGABYTES } from '#shared/protocol/problem'

/** A user's file, whether it came from the disk or through a terminal. */
export interface UserFile {
  readonly name: string
  readonly bytes: Uint8Array
}

function checkSize(file: string, size: number): void {
  if (size <= MAX_FILE_BYTES) return
  throw new InputError({ file, line: null, problem: { cause: 'too-large', megabytes: MAX_FILE_MEGABYTES } })
}

export function readUserFile(path: string): UserFile {
  try {
    checkSize(path, statSync(path).size)
    return { name: path, bytes: readFileSync(path) }
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error
    throw new InputError({ file: path, line: null, problem: { cause: 'unreadable', systemCode: String(error.code) } })
  }
}

/** UTF-16 shows itself by its mark or, since these files start in ASCII, by a zero byte. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be'
  return 'utf-8'
}

/** Any other encoding is refused: a wrong guess would garble names silently. */
export function decodeText({ name, bytes }: UserFile): string {
  checkSize(name, bytes.length)
  const encoding = encodingOf(bytes)
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n')
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes)
    const line = lossy.slice(0, lossy.indexOf('\ufffd')).split('\n').length
    throw new InputError({ file: name, line, problem: { cause: 'not-unicode' } })
  }
}
