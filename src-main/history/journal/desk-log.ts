import { closeSync, fdatasyncSync, ftruncateSync, openSync, writeFileSync } from 'node:fs'
import { InputError } from '#shared/protocol/problem'
import { lockAndLoad } from '../../platform/locked-file'
import { writing } from '../../platform/output-file'
import { readUserFile } from '../../platform/user-file'
import type { DeskRecord } from '../desk-record'
import { decodeLine, FIRST_CHECKSUM, LineEncoder, linesOf } from './lines'

// Users keep these files. A change to what they hold needs a new format, a migration, and a sample in `kept/`.
const DESK_LOG_FORMAT: number = 1

/** One day of the firm's own records on a gateway, in the journal's checksummed lines. It is kept beside the FIX store. */
export class DeskLog {
  /** What the file held when it was opened. */
  readonly records: DeskRecord[] = []
  private size: number = 0
  private checksum: number = FIRST_CHECKSUM
  private isSynced: boolean = true
  private file: number | null = null
  private readonly unlock: () => void

  constructor(readonly path: string) {
    this.unlock = lockAndLoad(path, () => this.load())
  }

  /** Throws an `InputError` if it cannot be written, and then the file is as it was. */
  append(record: DeskRecord): void {
    const lines = new LineEncoder(this.checksum)
    if (this.size === 0) lines.add({ desk: DESK_LOG_FORMAT })
    lines.add(record)
    const bytes = lines.take()
    writing(this.path, () => {
      this.file ??= openSync(this.path, 'a', 0o600)
      // This drops any line that a crash or a full disk cut short. Nobody was told of it.
      ftruncateSync(this.file, this.size)
      writeFileSync(this.file, bytes)
    })
    this.size += bytes.length
    this.checksum = lines.checksum
    this.isSynced = false
  }

  sync(): void {
    const { file } = this
    if (file !== null && !this.isSynced) writing(this.path, () => fdatasyncSync(file))
    this.isSynced = true
  }

  close(): void {
    if (this.file !== null) closeSync(this.file)
    this.file = null
    this.unlock()
  }

  private load(): void {
    const bytes = Buffer.from(readUserFile(this.path).bytes)
    for (const line of linesOf(bytes)) {
      if (!line.ended) return
      const whole = decodeLine(line, this.checksum)
      if (!whole) throw new InputError({ file: this.path, line: line.number, problem: { cause: 'damaged-desk-log' } })
      const record = JSON.parse(whole.json) as DeskRecord | { readonly desk: number }
      if (!('desk' in record)) this.records.push(record)
      else if (record.desk > DESK_LOG_FORMAT) {
        const problem = { cause: 'unknown-format', format: record.desk, newest: DESK_LOG_FORMAT } as const
        throw new InputError({ file: this.path, line: 1, problem })
      }
      this.checksum = whole.checksum
      this.size = bytes.indexOf('\n', line.offset) + 1
    }
  }
}
