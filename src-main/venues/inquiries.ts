import type { Reply } from '#shared/protocol/messages'
import type { Inquiry, SentFile } from '#shared/protocol/requests'
import { CATALOGUES } from '#shared/text/catalogue'
import { explainOrder } from '../explain/explain'
import { clientReport } from '../exports/client-report'
import { reproductionFile } from '../exports/reproduction-file'
import { sheetFile } from '../exports/sheet-file'
import { SHEETS } from '../exports/sheets'
import { readBasket } from '../files/basket-file'
import { received } from '../files/decode'
import { previewLog } from '../files/log-preview'
import { settleFile } from '../files/readings-file'
import { playBack } from '../replay/play'
import { previewFor } from '../session/previews'
import { cutAt } from '../session/recording'
import type { Stage } from './stage'

/** An order's id is a user's text, and must not steer where the file goes. */
function made(parts: readonly string[], extension: string, content: Uint8Array | string): SentFile {
  const name = parts.map((part) => part.replace(/[^\p{L}\p{N}-]+/gu, '_').slice(0, 60)).join('-')
  return { name: `${name}.${extension}`, base64: Buffer.from(content).toString('base64') }
}

function done(answer: Omit<Extract<Reply, { outcome: 'done' }>, 'outcome'>): Reply {
  return { outcome: 'done', ...answer }
}

/** Answers what changes nothing. Those that read or write a workbook take a while. */
export function inquire(inquiry: Inquiry, { shown, live, investigation, folder }: Stage): Reply | Promise<Reply> {
  const { recording } = shown
  const { date, timetable } = recording.rules.day
  const faithful = investigation?.faithful ?? true
  switch (inquiry.do) {
    case 'preview': {
      const { ledger, state } = live.market
      return done({
        previews: inquiry.tried.map((tried) => (investigation ? null : previewFor(tried, ledger.desk, state))),
      })
    }
    case 'read-basket':
      return readBasket(received(inquiry.file)).then((basket) => done({ basket }))
    case 'read-orders': {
      const { log, scenario } = inquiry
      return previewLog(received(log.file), log.columns, scenario && received(scenario)).then((log) => done({ log }))
    }
    case 'settle':
      return done({
        settlement: settleFile(received(inquiry.file), {
          contract: inquiry.contract,
          date,
          halfDay: timetable === 'half',
        }),
      })
    case 'journals':
      return done({ journals: { folder: folder.path, journals: folder.list() } })
    case 'explain':
      return done({ explanation: explainOrder(recording, inquiry.id, faithful) })
    case 'export-case': {
      const { what, id, language } = inquiry
      return what === 'report'
        ? done({
            file: made([date, id, language], 'html', clientReport(explainOrder(recording, id, faithful), language)),
          })
        : done({ file: made([date, id], 'yaml', reproductionFile(recording, id, CATALOGUES[language])) })
    }
    case 'export-sheet': {
      const { what, format, language } = inquiry
      const played = playBack(cutAt(recording, shown.state.now, shown.position))
      // A dealer gets the desk's own business, and an investigator the whole market's.
      const sheet = SHEETS[what](played, CATALOGUES[language], investigation ? undefined : recording.dealer)
      return sheetFile(sheet, format).then((bytes) => done({ file: made([date, what], format, bytes) }))
    }
  }
}
