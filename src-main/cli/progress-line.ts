import type { WriteStream } from 'node:tty'
import { formatSecond } from '#shared/market/time'
import { text } from '#shared/text/catalogue'
import { hearProgress, type Progress } from '../log/progress'

/** Work that is over sooner shows nothing. */
const QUIET_MILLISECONDS: number = 500
const REDRAW_MILLISECONDS: number = 100
const WIPE: string = '\r\u001b[K'

function told(progress: Progress): string {
  const words = text.commandLine.progress
  return progress.task === 'playing'
    ? words.playing(formatSecond(progress.at))
    : words[progress.task](Math.floor(100 * progress.share))
}

/** Keeps one line of a terminal up to date while `work` runs, and then wipes it. A pipe or a file gets nothing. */
export async function withProgress<T>(
  work: () => T | Promise<T>,
  screen: Pick<WriteStream, 'isTTY' | 'write'> = process.stderr,
  now: () => number = () => performance.now(),
): Promise<T> {
  if (!screen.isTTY || process.env.TERM === 'dumb') return work()
  let [due, drawn] = [QUIET_MILLISECONDS, false]
  hearProgress((progress) => {
    if (now() < due) return
    due = now() + REDRAW_MILLISECONDS
    drawn = true
    screen.write(WIPE + told(progress))
  })
  try {
    return await work()
  } finally {
    hearProgress(null)
    if (drawn) screen.write(WIPE)
  }
}
