import { closeSync, existsSync, fdatasyncSync, openSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { InputError } from '#shared/protocol/problem'
import { lockAndLoad } from '../../platform/locked-file'
import { writing } from '../../platform/output-file'
import { readUserFile } from '../../platform/user-file'
import { Frame, FrameReader } from './frame'
import { isAdministrative, kindOf, validBodyOf } from './messages'

// Users keep these files. A change to what they hold needs a new format, a migration, and a sample in `kept/`.
const STORE_FORMAT: number = 1
const HEADING: string = '# Uncross FIX store, format '
const PASSWORDS: readonly number[] = [554, 925, 1401, 1402, 1403, 1404]

export function storePath(journals: string, ...names: readonly string[]): string {
  return join(journals, 'fix', `${names.map((name) => name.replace(/[^\w.-]/g, '_')).join('_')}.fix`)
}

/** One day of one session, both ways, as a plain FIX log. The sequence numbers and the blotter are read back from it. */
export class FixStore {
  nextIn: number = 1
  nextOut: number = 1
  /** The business (not administrative) messages, both sent and received. */
  readonly business: { readonly frame: Frame; readonly own: boolean }[] = []
  /** How many stored messages could not be read back. A resend is requested for any that came from the peer. */
  damaged: number = 0
  /** The last stored message, if it is a received business message. It may not have been processed before a crash. */
  unanswered: Frame | null = null
  private readonly sent: Map<number, Frame> = new Map()
  private file: number | null = null
  private readonly unlock: () => void

  constructor(
    readonly path: string,
    private readonly sender: string,
  ) {
    this.unlock = lockAndLoad(path, () => this.load())
  }

  /** Undefined if a gap fill should replace the message. */
  sentAs(seq: number): Frame | undefined {
    return this.sent.get(seq)
  }

  /** Throws an `InputError` if it cannot be written, and then the message must not be used. */
  keep(frame: Frame): void {
    const bytes = new Frame(
      frame.beginString,
      frame.pairs.filter(([tag]) => !PASSWORDS.includes(tag)),
    ).bytes
    writing(this.path, () => {
      const heading = this.file === null && !existsSync(this.path) ? `${HEADING}${STORE_FORMAT}\n` : ''
      this.file ??= openSync(this.path, 'a', 0o600)
      writeFileSync(this.file, Buffer.concat([Buffer.from(heading), bytes, Buffer.from('\n')]))
      if (!isAdministrative(frame)) fdatasyncSync(this.file)
    })
    this.note(frame)
  }

  close(): void {
    if (this.file !== null) closeSync(this.file)
    this.file = null
    this.unlock()
  }

  private load(): void {
    const bytes = Buffer.from(readUserFile(this.path).bytes)
    const heading = new RegExp(`^${HEADING}(\\d+)`).exec(bytes.toString('latin1', 0, 64))
    const format = Number(heading?.[1] ?? STORE_FORMAT)
    if (format > STORE_FORMAT)
      throw new InputError({
        file: this.path,
        line: 1,
        problem: { cause: 'unknown-format', format, newest: STORE_FORMAT },
      })
    for (const frame of new FrameReader(() => this.damaged++).take(bytes.subarray(heading?.[0].length)))
      this.note(frame)
  }

  private note(frame: Frame): void {
    const [seq, own] = [Number(frame.get(34)), frame.get(49) === this.sender]
    const body = kindOf(frame) === 'logon' || kindOf(frame) === 'sequence-reset' ? validBodyOf(frame) : null
    const restarts = body?.kind === 'logon' && body.reset === true
    if (own) {
      if (restarts) this.sent.clear()
      if (!isAdministrative(frame)) this.sent.set(seq, frame)
      this.nextOut = seq + 1
    } else if (body?.kind === 'sequence-reset' && (!body.gapFill || seq === this.nextIn)) {
      this.nextIn = Math.max(this.nextIn + Number(body.gapFill === true), body.next)
    } else if (seq === this.nextIn || restarts) this.nextIn = seq + 1
    else return
    if (!isAdministrative(frame)) this.business.push({ frame, own })
    this.unanswered = own || isAdministrative(frame) ? null : frame
  }
}
