import type { AccountFileRequest } from '#shared/protocol/desk-requests'
import type { Reply } from '#shared/protocol/replies'
import type { AccountBook } from '#shared/risk/account-book'
import { CATALOGUES } from '#shared/text/catalogue'
import { accountsSheet, holdingsSheet } from '../../adapters/export/account-sheets'
import { sentFile } from '../../adapters/export/sent-file'
import { sheetFile } from '../../adapters/export/sheet-file'
import { accountFileKind } from '../../adapters/import/account-file-kind'
import { readAccounts, readHoldings } from '../../adapters/import/account-files'
import { received } from '../../platform/user-file'
import { done } from '../sources/replies'

/** Reads and writes files of accounts and holdings. Nothing changes until `set-accounts`. */
export async function handleAccountFile(request: AccountFileRequest, book: AccountBook): Promise<Reply> {
  switch (request.do) {
    case 'identify-account-file':
      return done(request, { kind: await accountFileKind(received(request.file)) })
    case 'read-account-file': {
      const read = request.kind === 'accounts' ? readAccounts : readHoldings
      return done(request, { read: await read(received(request.file), request) })
    }
    case 'export-accounts': {
      const { kind, format, language } = request
      const sheet = (kind === 'accounts' ? accountsSheet : holdingsSheet)(book, CATALOGUES[language].accounts)
      return done(request, { file: sentFile([kind], format, await sheetFile(sheet, format)) })
    }
  }
}
