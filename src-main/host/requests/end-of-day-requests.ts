import { sameAccount } from '#shared/market/account'
import { present } from '#shared/market/assert'
import type { EndOfDayRequest } from '#shared/protocol/desk-requests'
import { inputError } from '#shared/protocol/problem'
import type { Reply } from '#shared/protocol/replies'
import type { SentFile } from '#shared/protocol/requests'
import { CATALOGUES } from '#shared/text/catalogue'
import { auditSheet } from '../../adapters/export/audit-sheet'
import { backOfficeSheet } from '../../adapters/export/back-office-sheet'
import { contractNoteFiles, zipOf } from '../../adapters/export/contract-note-files'
import { dayMarks } from '../../adapters/export/day-sheet'
import { sentFile } from '../../adapters/export/sent-file'
import { sheetFile } from '../../adapters/export/sheet-file'
import { byClient } from '../../oms/end-of-day/bookings'
import { dayBookings, type ReportedDay } from '../../oms/end-of-day/day-report'
import type { Seat } from '../seats/seat'
import { done } from '../sources/replies'
import { deskDayAt } from './desk-requests'

type NotesRequest = Extract<EndOfDayRequest, { do: 'export-contract-notes' }>

function notesFile({ account, language }: NotesRequest, day: ReportedDay): SentFile {
  const clients = byClient(dayBookings(day)).filter((each) => sameAccount(each.account, account ?? each.account))
  if (clients.length === 0) throw inputError({ cause: 'no-client-trades', account: account ?? null })
  const files = contractNoteFiles(day, language, clients)
  if (account === undefined) return sentFile([day.date, 'contract-notes', ...dayMarks(day)], 'zip', zipOf(files))
  const { name, html } = present(files[0], 'a contract note')
  return { name, base64: Buffer.from(html).toString('base64') }
}

/** A supervisor gets the whole firm's business, and a dealer only their own. */
export function handleEndOfDayRequest(request: EndOfDayRequest, seat: Seat): Reply | Promise<Reply> {
  const day: ReportedDay = { ...deskDayAt(seat), broker: seat.trusted ? undefined : seat.broker }
  switch (request.do) {
    case 'traded-accounts':
      return done(request, {
        traded: byClient(dayBookings(day)).map(({ account, client }) => ({ id: account, name: client?.name ?? '' })),
      })
    case 'export-contract-notes':
      return done(request, { file: notesFile(request, day) })
    case 'export-end-of-day': {
      const { what, format, language } = request
      const sheet = (what === 'audit' ? auditSheet : backOfficeSheet)(day, CATALOGUES[language])
      const name = [day.date, what, ...dayMarks(day)]
      return sheetFile(sheet, format).then((bytes) => done(request, { file: sentFile(name, format, bytes) }))
    }
  }
}
