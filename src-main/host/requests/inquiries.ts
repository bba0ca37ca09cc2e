import { basename } from 'node:path'
import type { Explanation } from '#shared/protocol/explanation'
import { inputError } from '#shared/protocol/problem'
import type { Reply } from '#shared/protocol/replies'
import type { Inquiry } from '#shared/protocol/requests'
import { CATALOGUES } from '#shared/text/catalogue'
import { clientReport } from '../../adapters/export/client-report'
import { differencesSheet } from '../../adapters/export/differences-sheet'
import { lessonFile } from '../../adapters/export/lesson-file'
import { reproductionFile } from '../../adapters/export/reproduction-file'
import { resultsSheet } from '../../adapters/export/results-sheet'
import { sentFile } from '../../adapters/export/sent-file'
import { type Sheet, sheetFile } from '../../adapters/export/sheet-file'
import { SHEETS, withOrigin } from '../../adapters/export/sheets'
import { readBasket } from '../../adapters/import/basket-file'
import { readClientOrderFile } from '../../adapters/import/client-order-file'
import { previewLog } from '../../adapters/import/log-preview'
import { previewSecurities } from '../../adapters/import/own-market'
import { settleFile } from '../../adapters/import/readings-file'
import { bundledLessons } from '../../adapters/scenario/bundled-lessons'
import { explainOrder } from '../../analysis/explain/explain'
import { debriefOf, type Trainee } from '../../analysis/marking/debrief'
import { type Origin, originOf } from '../../analysis/reconciliation/origin'
import { matcherFor, searchWords } from '../../analysis/replay/order-search'
import { cutAt } from '../../history/recording'
import { previewFor } from '../../oms/simulated/previews'
import { received } from '../../platform/user-file'
import { playBack } from '../../simulation/play'
import { checkOwn, redactExplanation } from '../room/redaction'
import type { Seat } from '../seats/seat'
import { done } from '../sources/replies'

/** Words for a file's name, so that it is not mistaken for a file of the real day. */
function marksOf({ departures, reconciliation, ordersOf }: Origin, rulesOf: string): string[] {
  if (departures) return ordersOf ? ['what-if', `rules-of-${rulesOf}`] : ['what-if']
  return reconciliation ? ['simulated'] : []
}

function explanationFor(seat: Seat, id: string): Explanation {
  const { shown, investigation, trusted, realFeed, marketHost, broker } = seat
  const provenance = investigation?.provenance
  if (trusted) return explainOrder(shown.recording, id, provenance)
  checkOwn(id, marketHost.live.market.ledger.blotter(broker))
  if (realFeed) throw inputError({ cause: 'real-feed' })
  return redactExplanation(explainOrder(shown.recording, id, provenance))
}

async function exportSheet(inquiry: Extract<Inquiry, { do: 'export-sheet' }>, seat: Seat): Promise<Reply> {
  const { what, format, language, search } = inquiry
  const { shown, investigation, trusted } = seat
  const words = CATALOGUES[language]
  const origin = originOf(shown.recording)
  const matches = search && matcherFor(search, origin.reconciliation)
  const sought = [...(search?.contradicted ? ['differing'] : []), ...searchWords(search?.words ?? '').slice(0, 3)]
  async function save(sheet: Sheet, date: string, marks: readonly string[]): Promise<Reply> {
    return done(inquiry, { file: sentFile([date, what, ...marks, ...sought], format, await sheetFile(sheet, format)) })
  }

  if (what === 'differences') {
    if (!investigation || !trusted) throw inputError({ cause: 'no-branch' })
    const { comparison, evidence } = investigation
    const sheet = differencesSheet(comparison, evidence.recording.rules.terms, words, matches)
    return save(sheet, evidence.recording.rules.day.date, ['what-if'])
  }
  const played = playBack(cutAt(shown.recording, shown.state.now, shown.position))
  const only = matches && new Set([...played.exchange.orders.values()].filter(matches).map(({ id }) => id))
  // A dealer exports only their own orders and trades. An instructor in a replay exports the whole market's.
  const broker = investigation && trusted ? undefined : seat.broker
  return save(
    SHEETS[what](played, words, { ...origin, broker, only, desk: shown.ledger.desk }),
    origin.ordersOf ?? played.date,
    marksOf(origin, played.date),
  )
}

/** A trainee gets only their own result. An instructor gets every dealer's, or their own if the room has no dealers. */
function traineesOf({ name, broker, trusted, investigation, marketHost }: Seat): Trainee[] {
  if (!trusted) {
    const { ended, scenario } = marketHost.live.market
    if (scenario.lesson && !ended) throw inputError({ cause: 'lesson-not-over' })
    return [{ name, broker }]
  }
  const { members = [] } = (investigation ? investigation.evidence.roster : marketHost.room.roster) ?? {}
  const dealers = members.flatMap((each) => (each.broker === null ? [] : { name: each.name, broker: each.broker }))
  return dealers.length > 0 ? dealers : [{ name, broker }]
}

/** Answers the read-only requests. Those that read or write a workbook are asynchronous. */
export function handleInquiry(inquiry: Inquiry, seat: Seat): Reply | Promise<Reply> {
  const {
    shown,
    marketHost: { live, folder },
  } = seat
  const { recording } = shown
  const { date: rulesOf, timetable } = recording.rules.day
  const origin = originOf(recording)
  const marks = marksOf(origin, rulesOf)
  const date = origin.ordersOf ?? rulesOf
  switch (inquiry.do) {
    case 'preview': {
      const { lacks } = seat.source.view
      const blind = lacks.orders ?? lacks['full-book']
      return done(inquiry, {
        previews: inquiry.tried.map((tried) => (blind ? null : previewFor(tried, seat.broker, live.market.state))),
      })
    }
    case 'read-basket':
      return readBasket(received(inquiry.file)).then((basket) => done(inquiry, { basket }))
    case 'read-securities':
      return previewSecurities(received(inquiry.file)).then((securities) => done(inquiry, { securities }))
    case 'read-client-orders':
      return readClientOrderFile(received(inquiry.file)).then((clientOrderFile) => done(inquiry, { clientOrderFile }))
    case 'read-orders': {
      const { log, scenario } = inquiry
      return previewLog(received(log.file), log, scenario && received(scenario)).then((log) => done(inquiry, { log }))
    }
    case 'settle':
      return done(inquiry, {
        settlement: settleFile(received(inquiry.file), {
          contract: inquiry.contract,
          date: rulesOf,
          halfDay: timetable === 'half',
        }),
      })
    case 'scenario-file': {
      const { file } = live.market.scenario
      return done(inquiry, {
        file: file && { name: basename(file.name), base64: Buffer.from(file.bytes).toString('base64') },
      })
    }
    case 'journals':
      return done(inquiry, { journals: { folder: folder.path, journals: folder.list() } })
    case 'lessons':
      return done(inquiry, { lessons: bundledLessons() })
    case 'debrief':
      return done(inquiry, { debrief: debriefOf(recording, traineesOf(seat)) })
    case 'export-results': {
      const sheet = resultsSheet(debriefOf(recording, traineesOf(seat)), inquiry.language)
      return sheetFile(withOrigin(sheet, origin, CATALOGUES[inquiry.language]), 'csv').then((bytes) =>
        done(inquiry, { file: sentFile([date, 'results', ...marks], 'csv', bytes) }),
      )
    }
    case 'export-lesson':
      return done(inquiry, {
        file: sentFile(
          [date, 'lesson', ...marks],
          'yaml',
          lessonFile(cutAt(recording, shown.state.now), inquiry.language),
        ),
      })
    case 'explain':
      return done(inquiry, { explanation: explanationFor(seat, inquiry.id) })
    case 'export-case': {
      const { what, id, language } = inquiry
      const named = [date, id, ...marks]
      return what === 'report'
        ? done(inquiry, {
            file: sentFile([...named, language], 'html', clientReport(explanationFor(seat, id), language)),
          })
        : done(inquiry, {
            file: sentFile(named, 'yaml', reproductionFile(recording, id, CATALOGUES[language], origin)),
          })
    }
    case 'export-sheet':
      return exportSheet(inquiry, seat)
  }
}
