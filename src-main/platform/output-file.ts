import { existsSync, lstatSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { InputError } from '#shared/protocol/problem'
import { isJournalAt } from './user-file'

/** Turns a system write error into an `InputError` that names the file. */
export function writing<T>(path: string, write: () => T): T {
  try {
    return write()
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error && 'code' in error)) throw error
    throw new InputError({ file: path, line: null, problem: { cause: 'unwritable', systemCode: String(error.code) } })
  }
}

/** A result may replace an earlier one, but never a journal or one of the `inputs` that it was made from. */
export function writeResult(
  path: string,
  content: Uint8Array | string,
  inputs: readonly (string | undefined)[],
  mode?: number,
): void {
  writing(path, () => {
    const isInput = (input: string | undefined): boolean =>
      input !== undefined && existsSync(input) && realpathSync(input) === realpathSync(path)
    if (existsSync(path) && (inputs.some(isInput) || isJournalAt(path)))
      throw new InputError({ file: path, line: null, problem: { cause: 'would-overwrite' } })
    if (existsSync(path) && !lstatSync(path).isFile()) return writeFileSync(path, content)
    // The old file is replaced only after the new one is complete.
    const draft = `${path}.${process.pid}.tmp`
    try {
      writeFileSync(draft, content, { mode })
      renameSync(draft, path)
    } finally {
      rmSync(draft, { force: true })
    }
  })
}
