import { appendFileSync, existsSync, mkdirSync, renameSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import envPaths from 'env-paths'
import { MEGABYTE } from '#shared/protocol/file-kinds'

const OLDER_FILES: number = 3

export function usualLogPath(): string {
  return join(process.env.UNCROSS_LOGS || envPaths('Uncross', { suffix: '' }).log, 'uncross.log')
}

/** Several threads and processes write to it, and any may crash, so the file is opened and closed for each line. */
export class LogFile {
  constructor(
    private readonly path: string,
    private readonly mostBytes: number = MEGABYTE,
  ) {}

  write(message: string): void {
    // Continuation lines are indented, so that text such as a file name cannot look like a new entry.
    const safe = message.replace(/[^\P{Cc}\n]/gu, ' ').replaceAll('\n', '\n  ')
    try {
      mkdirSync(dirname(this.path), { recursive: true })
      if ((statSync(this.path, { throwIfNoEntry: false })?.size ?? 0) >= this.mostBytes) this.rotate()
      appendFileSync(this.path, `${new Date().toISOString()} [${process.pid}] ${safe}\n`)
    } catch {
      // A failure to write the log must not stop the market.
    }
  }

  private rotate(): void {
    for (let age = OLDER_FILES; age > 0; age--) {
      const newer = age === 1 ? this.path : `${this.path}.${age - 1}`
      if (existsSync(newer)) renameSync(newer, `${this.path}.${age}`)
    }
  }
}

let file: LogFile | null = null

/** Until a thread calls this, it logs nothing. */
export function openLog(): void {
  file = new LogFile(usualLogPath())
}

/** Never give it a link, a password or an order: people send this file to others. */
export function log(message: string): void {
  file?.write(message)
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** Logs a bug in this program. */
export function logFault(what: string, error: unknown): void {
  console.error(error)
  log(`${what}: ${error instanceof Error ? (error.stack ?? error.message) : String(error)}`)
}
