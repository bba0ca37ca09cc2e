import { z } from 'zod'
import { layout, WORKSPACES } from '../workspace/layout'

export const SETTINGS_FORMAT: number = 1

const workspace = z.enum(WORKSPACES)

const windowSettings = z.object({
  workspace: workspace.default('dealer'),
  /** Only those that the dealer has rearranged. */
  layouts: z.partialRecord(workspace, layout.optional()).default({}),
})

/** Every field has a default, so a field added later needs no new format. */
export const settings = z.object({
  format: z.literal(SETTINGS_FORMAT),
  main: windowSettings.prefault({}),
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
