import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { hostname, uptime } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { InputError } from '#shared/protocol/problem'

/** The lock files that this process holds. Any other with its id was left by an earlier process with the same id. */
const held: Set<string> = new Set()

export interface Claim {
  readonly path: string
  readonly pid: number
  /** False if its process died without releasing the lock. */
  readonly live: boolean
}

function isRunning(pid: number): boolean {
  try {
    // Linux keeps a killed process as a zombie until its parent collects it.
    const stat = `/proc/${pid}/stat`
    return process.kill(pid, 0) && !(existsSync(stat) && /\) Z /.test(readFileSync(stat, 'utf8')))
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/** A process on another computer cannot be checked, so it is assumed to be running. */
function isLive(path: string, pid: number): boolean {
  try {
    const host = readFileSync(path, 'utf8')
    if (host !== '' && host !== hostname()) return true
    const sinceBoot = statSync(path).mtimeMs > Date.now() - uptime() * 1000
    return pid === process.pid ? held.has(path) : sinceBoot && isRunning(pid)
  } catch {
    return false
  }
}

export function claimsOn(journal: string, names: readonly string[] = readdirSync(dirname(journal))): Claim[] {
  return names.flatMap((name) => {
    const [, claimed, pid] = /^(.*)\.([1-9]\d*)\.lock$/.exec(name) ?? []
    const path = join(dirname(journal), name)
    return claimed === basename(journal) ? { path, pid: Number(pid), live: isLive(path, Number(pid)) } : []
  })
}

export function clearDeadClaims(journal: string): void {
  for (const { path, live } of claimsOn(journal)) if (!live) rmSync(path, { force: true })
}

/**
 * Makes this process the journal's only writer, and returns a function that releases the lock. Each process writes its
 * own lock file before it looks for others, so two processes cannot both get the lock.
 */
export function lock(journal: string): () => void {
  const own = `${journal}.${process.pid}.lock`
  const taken = ({ path, pid }: Omit<Claim, 'live'>): InputError =>
    new InputError({ file: journal, line: null, problem: { cause: 'journal-in-use', pid, lock: path } })
  if (held.has(own)) throw taken({ path: own, pid: process.pid })

  function release(): void {
    held.delete(own)
    rmSync(own, { force: true })
  }

  try {
    writeFileSync(own, hostname())
    held.add(own)
    const otherWriter = claimsOn(journal).find(({ path, live }) => live && path !== own)
    if (otherWriter) throw taken(otherWriter)
    clearDeadClaims(journal)
    return release
  } catch (error) {
    release()
    throw error
  }
}
