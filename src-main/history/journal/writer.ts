import {
  closeSync,
  existsSync,
  fdatasyncSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  realpathSync,
  writeSync,
} from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { InputError } from '#shared/protocol/problem'
import { lock } from '../../platform/file-lock'
import { log } from '../../platform/log'
import { writing } from '../../platform/output-file'
import { readUserFile } from '../../platform/user-file'
import { WriteBehind } from '../../platform/write-behind'
import { FIRST_CHECKSUM, LineEncoder } from './lines'
import { type Journal, type JournalEnd, readJournal } from './reader'

const CHUNK_BYTES: number = 2 ** 18

/** Two names for one file must share one lock. */
function truePath(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(realpathSync(dirname(path)), basename(path))
}

/** A new file's name is safe only once its folder is on disk. Windows needs no such step, and allows none. */
function syncFolderOf(path: string): void {
  if (process.platform === 'win32') return
  const folder = openSync(dirname(path), 'r')
  try {
    fsyncSync(folder)
  } finally {
    closeSync(folder)
  }
}

function locked<T>(path: string, open: (unlock: () => void) => T): T {
  return writing(path, () => {
    const unlock = lock(truePath(path))
    try {
      return open(unlock)
    } catch (error) {
      unlock()
      throw error
    }
  })
}

/** The only writer of a journal. It is append-only. */
export class JournalWriter {
  private readonly behind: WriteBehind

  private constructor(
    readonly path: string,
    private readonly file: number,
    private end: JournalEnd,
    private readonly unlock: () => void,
  ) {
    this.behind = new WriteBehind(path, end.size)
  }

  static create(path: string): JournalWriter {
    return locked(path, (unlock) => {
      const file = openSync(path, 'wx')
      syncFolderOf(path)
      log(`Began the journal ${path}`)
      return new JournalWriter(path, file, { size: 0, checksum: FIRST_CHECKSUM, open: false, torn: 0 }, unlock)
    })
  }

  /** `check` may throw to leave the journal as it was. */
  static reopen(path: string, check: (journal: Journal) => void): { writer: JournalWriter; journal: Journal } {
    return locked(path, (unlock) => {
      const file = readUserFile(path)
      const journal = readJournal(file)
      // The sizes differ for a compressed or damaged journal, which cannot be resumed.
      if (journal.end?.size !== file.bytes.length)
        throw new InputError({ file: path, line: null, problem: { cause: 'cannot-resume' } })
      check(journal)
      log(`Resumed the journal ${path}`)
      return { writer: new JournalWriter(path, openSync(path, 'r+'), journal.end, unlock), journal }
    })
  }

  get isEmpty(): boolean {
    return this.end.size === 0
  }

  /** Writes all the records, or writes none and throws an `InputError`. `durable` waits until they are on the disk. */
  append(records: Iterable<object>, durable: boolean): void {
    writing(this.path, () => {
      try {
        const end = this.write(records)
        if (durable) fdatasyncSync(this.file)
        else this.behind.grewTo(end.size)
        this.end = end
      } catch (error) {
        // Remove the partial write. An order that was reported as failed must not appear in the journal later.
        ftruncateSync(this.file, this.end.size)
        throw error
      }
    })
  }

  close(): void {
    closeSync(this.file)
    this.unlock()
  }

  private write(records: Iterable<object>): JournalEnd {
    let { size, checksum, open, torn } = this.end
    const lines = new LineEncoder(checksum)
    const put = (bytes: Buffer): void => {
      for (let done = 0; done < bytes.length; )
        done += writeSync(this.file, bytes, done, bytes.length - done, size + done)
      size += bytes.length
    }
    if (open) put(Buffer.from('\n'))
    if (torn > 0) lines.add({ torn })
    for (const record of records) {
      lines.add(record)
      if (lines.length >= CHUNK_BYTES) put(lines.take())
    }
    put(lines.take())
    return { size, checksum: lines.checksum, open: false, torn: 0 }
  }
}
