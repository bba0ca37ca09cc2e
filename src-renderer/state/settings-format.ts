import { z } from 'zod'
import { LANGUAGES } from '#shared/market/language'
import { layout, WORKSPACES } from './layout'

const SETTINGS_FORMAT: number = 1

const workspace = z.enum(WORKSPACES)

const windowSettings = z.object({
  workspace: workspace.default('dealer'),
  /** Only those that the dealer has rearranged. */
  layouts: z.partialRecord(workspace, layout.optional()).default({}),
})

/** Whole dollars. Null is no limit. */
const limit = z.int().positive().nullable().default(null)

/** Every field has a default, so a field added later needs no new format. */
export const settings = z.object({
  format: z.literal(SETTINGS_FORMAT),
  /** Null means the computer's language. */
  language: z.enum(LANGUAGES).nullable().default(null),
  theme: z.enum(['dark', 'light']).default('dark'),
  rising: z.enum(['green', 'red']).default('green'),
  limits: z.object({ order: limit, position: limit }).prefault({}),
  /** How many seconds before the no-cancellation period to warn. Zero turns the warning off. */
  warningSeconds: z.int().nonnegative().default(30),
  /** The auction board's alerts, in per cent: our share of the IEV, and the IEP's move in a minute. Zero is off. */
  shareAlert: z.number().nonnegative().default(25),
  jumpAlert: z.number().nonnegative().default(2),
  startScreen: z.boolean().default(true),
  sound: z.boolean().default(false),
  /** By command, where it differs from the usual key. Null is no key. */
  keys: z.record(z.string(), z.string().nullable()).default({}),
  main: windowSettings.prefault({}),
  second: windowSettings.prefault({ workspace: 'futures' }),
})

export type WindowSettings = z.infer<typeof windowSettings>
export type Settings = z.infer<typeof settings>

export const DEFAULT_SETTINGS: Settings = settings.parse({ format: SETTINGS_FORMAT })

/** Null if the text is damaged, or from a later release. */
export function parseSettings(stored: string): Settings | null {
  try {
    return settings.parse(JSON.parse(stored))
  } catch {
    return null
  }
}
