import type { WriteStream } from 'node:tty'
import { formatSecond } from '#shared/market/time'
import { text } from '#shared/text/catalogue'
import { onProgress, type Progress } from '../../platform/progress'

const REDRAW_MILLISECONDS: number = 100
const WIPE: string = '\r\u001b[K'
/** Wrapping is turned off, because a wrapped line cannot be cleared. */
const [CLIP, UNCLIP] = ['\u001b[?7l', '\u001b[?7h']

function told(progress: Progress): string {
  if (progress.task === 'playing') return formatSecond(progress.at)
  const percent = `${Math.floor(100 * progress.share)}%`
  return progress.task === 'checking' ? text.commandLine.progress.checking(percent) : percent
}

/** Shows `step` and its progress on a terminal until `work` ends. Nothing is written to a pipe or a file. */
export async function withProgress<T>(
  step: string,
  work: () => T | Promise<T>,
  session: Pick<WriteStream, 'isTTY' | 'write'> = process.stderr,
  now: () => number = () => performance.now(),
): Promise<T> {
  if (!session.isTTY || process.env.TERM === 'dumb') return work()
  let due = 0
  function draw(detail: string): void {
    due = now() + REDRAW_MILLISECONDS
    session.write(`${WIPE}${CLIP}${step.replace(/\p{Cc}/gu, ' ')} ${detail}${UNCLIP}`)
  }
  draw('')
  onProgress((progress) => now() >= due && draw(told(progress)))
  try {
    return await work()
  } finally {
    onProgress(null)
    session.write(WIPE)
  }
}
