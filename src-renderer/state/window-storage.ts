import type { z } from 'zod'
import { IS_SECOND_WINDOW } from './settings'

// Storage for unfinished input. It survives a reload, and by default is cleared when the window closes.

/**
 * A second window gets a copy of the first one's storage. It uses its own keys, so that it does not restore the same
 * orders.
 */
function keyOf(name: string): string {
  return `uncross.${name}${IS_SECOND_WINDOW ? '.second' : ''}`
}

/** Null if nothing is stored. Data that is damaged, or from a later release, is backed up under another key. */
export function readStored<T>(name: string, schema: z.ZodType<T>, storage: Storage = sessionStorage): T | null {
  const stored = storage.getItem(keyOf(name))
  if (stored === null) return null
  try {
    return schema.parse(JSON.parse(stored))
  } catch {
    storage.setItem(keyOf(`${name}.unreadable`), stored)
    return null
  }
}

export function writeStored(name: string, value: object, storage: Storage = sessionStorage): void {
  try {
    storage.setItem(keyOf(name), JSON.stringify(value))
  } catch {
    // The storage is full. An older copy could bring back orders that have since been sent.
    storage.removeItem(keyOf(name))
  }
}
