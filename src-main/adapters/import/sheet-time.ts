import type { Time } from '#shared/market/time'
import { writtenTimestamp } from './timestamp'

/** A time of day as a spreadsheet saves it, whatever date stands before it. */
export function parseSheetTime(cell: string): Time | null {
  return writtenTimestamp(cell)?.time ?? null
}
