import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { z } from 'zod'
import { logFault } from '../../platform/log'

const bounds = z.object({ x: z.int(), y: z.int(), width: z.int().positive(), height: z.int().positive() })
const placement = z.object({ bounds, maximized: z.boolean() })

/** Every field has a default, so a field added later needs no new format. */
const state = z.object({
  format: z.literal(1),
  main: placement.optional(),
  second: placement.optional(),
  secondIsOpen: z.boolean().default(false),
  /** Newest first. */
  recent: z.array(z.string()).default([]),
  /** `sealed` is the whole link, encrypted by the system. */
  connections: z.array(z.object({ id: z.int(), host: z.string(), sealed: z.string() })).default([]),
})

export type State = z.infer<typeof state>
export type Placement = z.infer<typeof placement>

/** What the desktop app stores between runs. The renderer stores the terminal's own settings. */
export class DesktopState {
  current: State = state.parse({ format: 1 })

  constructor(private readonly path: string) {
    if (!existsSync(path)) return
    try {
      this.current = state.parse(JSON.parse(readFileSync(path, 'utf8')))
    } catch {
      // A file that cannot be read is copied before it is overwritten.
      this.attempt(() => copyFileSync(path, `${path}.unreadable`))
    }
  }

  change(change: Partial<State>): void {
    this.current = { ...this.current, ...change }
    this.attempt(() => {
      mkdirSync(dirname(this.path), { recursive: true })
      writeFileSync(`${this.path}.new`, JSON.stringify(this.current, null, 2))
      renameSync(`${this.path}.new`, this.path)
    })
  }

  /** Write errors must not stop trading. On a full disk, only the window's position and similar state are lost. */
  private attempt(write: () => void): void {
    try {
      write()
    } catch (error) {
      logFault("The windows' places could not be saved", error)
    }
  }
}
