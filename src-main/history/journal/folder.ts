import { existsSync, mkdirSync, readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import envPaths from 'env-paths'
import type { IsoDate } from '#shared/market/date'
import { JOURNAL_EXTENSION } from '#shared/protocol/file-kinds'
import { InputError } from '#shared/protocol/problem'
import type { JournalSummary } from '#shared/protocol/replay'
import { claimsOn, clearDeadClaims } from '../../platform/file-lock'
import { writing } from '../../platform/output-file'
import { readPart } from '../../platform/user-file'
import { clock, cover } from './records'
import { JournalWriter } from './writer'

/** How many journals with no user orders are kept. Other journals are never removed. */
const MAX_IDLE: number = 20
const SUMMARY_BYTES: number = 16_384

export function usualJournalFolder(): string {
  return process.env.UNCROSS_JOURNALS || join(envPaths('Uncross', { suffix: '' }).data, 'journals')
}

/** The folder of journals that a host writes automatically, one for each market. */
export class JournalFolder {
  constructor(readonly path: string) {}

  create(date: IsoDate): JournalWriter {
    writing(this.path, () => mkdirSync(this.path, { recursive: true }))
    const stamp = new Date().toISOString().replace(/[-:]|\.\d+/g, '')
    for (let serial = 1; ; serial++) {
      const path = join(this.path, `${date}_${stamp}_${process.pid}-${serial}${JOURNAL_EXTENSION}`)
      if (!existsSync(path)) return JournalWriter.create(path)
    }
  }

  /** Newest first. */
  list(): JournalSummary[] {
    const names = this.names()
    return names
      .filter((name) => name.endsWith(JOURNAL_EXTENSION))
      .flatMap((name) => this.summaryOf(name, names) ?? [])
      .sort((a, b) => b.started.localeCompare(a.started))
  }

  /** A terminal sends only a name. It must be in the folder's listing, so that it cannot be a path to another file. */
  pathOf(name: string): string {
    if (name.endsWith(JOURNAL_EXTENSION) && this.names().includes(name)) return join(this.path, name)
    throw new InputError({ file: name, line: null, problem: { cause: 'unreadable', systemCode: 'ENOENT' } })
  }

  /** Stops offering the journal at start-up. It can still be resumed from the list. */
  decline(name: string): void {
    writing(name, () => clearDeadClaims(this.pathOf(name)))
  }

  prune(): void {
    const idle = this.list().filter(({ dealt, state }) => dealt === 0 && state !== 'running')
    for (const { name } of idle.slice(MAX_IDLE)) {
      try {
        clearDeadClaims(join(this.path, name))
        rmSync(join(this.path, name))
      } catch {
        // Another host may have removed it already, and a failed clean-up must not stop start-up.
      }
    }
  }

  private names(): string[] {
    try {
      return readdirSync(this.path)
    } catch {
      return []
    }
  }

  /** From the first record and the last clock. Null if the start cannot be read. */
  private summaryOf(name: string, names: readonly string[]): JournalSummary | null {
    const path = join(this.path, name)
    try {
      const [head, tail] = [0, Math.max(0, statSync(path).size - SUMMARY_BYTES)].map((offset) =>
        readPart(path, offset, SUMMARY_BYTES).toString(),
      )
      const { started, date, title } = cover.parse(JSON.parse(/\{.*/.exec(head ?? '')?.[0] ?? ''))
      const last = tail?.match(/(?<=^\w{8} )\{"clock":.*\}/gm)?.at(-1)
      const { clock: until = null, dealt = null } = last ? clock.parse(JSON.parse(last)) : {}
      const claims = claimsOn(path, names)
      const state = claims.some(({ live }) => live) ? 'running' : claims.length > 0 ? 'interrupted' : 'closed'
      return { name, started, date, title, until, dealt, state }
    } catch {
      return null
    }
  }
}
