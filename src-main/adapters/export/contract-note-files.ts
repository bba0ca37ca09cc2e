import { zipSync } from 'fflate'
import type { Language } from '#shared/market/language'
import { byClient, type ClientDealings } from '../../oms/end-of-day/bookings'
import { dayBookings, type ReportedDay, stillWorking } from '../../oms/end-of-day/day-report'
import { contractNote } from './contract-note'
import { dayMarks } from './day-sheet'
import { fileName } from './sent-file'

export interface NoteFile {
  readonly name: string
  readonly html: string
}

/** `language` is for the accounts that the desk has no record of. */
export function contractNoteFiles(
  day: ReportedDay,
  language: Language,
  clients: readonly ClientDealings[] = byClient(dayBookings(day)),
): NoteFile[] {
  const { date, now, isSimulated } = day
  const context = { date, now, isSimulated, isProvisional: stillWorking(day).length > 0, language }
  const [marks, taken] = [dayMarks(day), new Set<string>()]
  // Two accounts can have the same name once it is made safe, and a disk may ignore case.
  function freeName(account: string, copy: number = 1): string {
    const name = fileName([date, 'contract-note', account, ...(copy > 1 ? [String(copy)] : []), ...marks], 'html')
    if (taken.has(name.toUpperCase())) return freeName(account, copy + 1)
    taken.add(name.toUpperCase())
    return name
  }
  return clients.map((client) => ({ name: freeName(client.account), html: contractNote(client, context) }))
}

export function zipOf(files: readonly NoteFile[]): Uint8Array {
  return zipSync(Object.fromEntries(files.map(({ name, html }) => [name, Buffer.from(html)])))
}
