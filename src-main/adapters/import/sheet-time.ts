import type { Time } from '#shared/market/time'
import { writtenTimestamp } from './timestamp'

/** The time of day in a spreadsheet cell. Any date in the cell is ignored. */
export function parseSheetTime(cell: string): Time | null {
  return writtenTimestamp(cell)?.time ?? null
}
