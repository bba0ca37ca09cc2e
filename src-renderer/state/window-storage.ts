import type { z } from 'zod'
import { IS_SECOND_WINDOW } from './settings'

// Work in progress, which outlasts a reload and ends with its window.

/** A browser gives a second window a copy of the first one's storage, and it must not get the same orders ready to send. */
function keyOf(name: string): string {
  return `uncross.${name}${IS_SECOND_WINDOW ? '.second' : ''}`
}

/** Null if there is nothing. What is damaged, or from a later release, is set aside and not overwritten. */
export function readStored<T>(name: string, schema: z.ZodType<T>): T | null {
  const stored = sessionStorage.getItem(keyOf(name))
  if (stored === null) return null
  try {
    return schema.parse(JSON.parse(stored))
  } catch {
    sessionStorage.setItem(keyOf(`${name}.unreadable`), stored)
    return null
  }
}

export function writeStored(name: string, value: object): void {
  try {
    sessionStorage.setItem(keyOf(name), JSON.stringify(value))
  } catch {
    // The storage is full. An older copy could bring back orders that have since been sent.
    sessionStorage.removeItem(keyOf(name))
  }
}
