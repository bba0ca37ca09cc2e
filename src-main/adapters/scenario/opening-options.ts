/** As typed after `uncross serve` or the desktop app's name. */
export interface OpeningOptions {
  readonly file?: string
  readonly date?: string
  readonly seed?: string
  readonly start?: string
  readonly journal?: string
  readonly attach?: string
  readonly accounts?: string
  readonly holdings?: string
  readonly cert?: string
  readonly key?: string
}

export const OPENING_FLAGS = {
  date: { type: 'string' },
  seed: { type: 'string' },
  start: { type: 'string' },
  journal: { type: 'string' },
  attach: { type: 'string' },
  accounts: { type: 'string' },
  holdings: { type: 'string' },
  cert: { type: 'string' },
  key: { type: 'string' },
} as const

/** Where a file is named, `lesson:4` names a bundled lesson. */
export const LESSON_PREFIX: string = 'lesson:'
