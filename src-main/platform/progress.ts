import type { Time } from '#shared/market/time'

export type Progress =
  { readonly task: 'reading' | 'checking'; readonly share: number } | { readonly task: 'playing'; readonly at: Time }

/** Long work reports its progress once in this many steps. */
const STEPS_A_REPORT: number = 512

let listener: ((progress: Progress) => void) | null = null
let steps: number = 0

/** Long work never yields, so it calls the listener from inside its loops. */
export function onProgress(newListener: typeof listener): void {
  listener = newListener
}

export function reportShare(task: 'reading' | 'checking', done: number, total: number): void {
  if (listener && ++steps % STEPS_A_REPORT === 0) listener({ task, share: done / total })
}

export function reportTime(at: Time): void {
  if (listener && ++steps % STEPS_A_REPORT === 0) listener({ task: 'playing', at })
}
