import { existsSync, mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { lock } from './file-lock'
import { writing } from './output-file'

/** Locks a file that will be added to, and calls `load` if it exists. Returns the function that unlocks it. */
export function lockAndLoad(path: string, load: () => void): () => void {
  const unlock = writing(path, () => {
    mkdirSync(dirname(path), { recursive: true })
    return lock(path)
  })
  try {
    if (existsSync(path)) load()
  } catch (error) {
    unlock()
    throw error
  }
  return unlock
}
