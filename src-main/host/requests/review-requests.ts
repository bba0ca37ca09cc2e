import type { BrokerOrder } from '#shared/market/broker-record'
import { vendorCode } from '#shared/market/instrument'
import { isCapture } from '#shared/protocol/file-kinds'
import { InputError } from '#shared/protocol/problem'
import type { Reply } from '#shared/protocol/replies'
import { filteredRows, type ReviewProgress, type SheetKind, TRIAGE_PAGE } from '#shared/protocol/review'
import type { ReviewRequest, TypedOrder } from '#shared/protocol/review-requests'
import { CATALOGUES } from '#shared/text/catalogue'
import { reviewReport } from '../../adapters/export/review-report'
import { sentFile } from '../../adapters/export/sent-file'
import { sheetFile } from '../../adapters/export/sheet-file'
import { triageSheet } from '../../adapters/export/triage-sheet'
import { readBrokerRecord } from '../../adapters/import/broker-record'
import { readSecuritiesList, type SecuritiesList } from '../../adapters/import/securities-list'
import { isPriceSheet, readPrices, typedPrices } from '../../adapters/prices/price-file'
import { soleCodeAndDate } from '../../analysis/review/dated-orders'
import { onProgress } from '../../platform/progress'
import { received, type UserFile } from '../../platform/user-file'
import type { ReviewSession } from '../seats/review-session'
import { DONE, done } from '../sources/replies'

const PROGRESS_MILLISECONDS: number = 100

type Report = (progress: ReviewProgress) => void

function recordOf({ status, filled, averagePrice, cancelledAt, rejectText, ...order }: TypedOrder): BrokerOrder {
  const outcome = { status, filled, averagePrice, cancelledAt, rejectText, fills: [] }
  return {
    ...order,
    code: vendorCode(order.code),
    line: 1,
    broker: null,
    account: null,
    amendments: [],
    fillOnly: false,
    outcome,
  }
}

function unlessBadInput<T>(reading: Promise<T>, isExpected: (error: InputError) => boolean): Promise<T | null> {
  return reading.catch((error: unknown) => {
    if (error instanceof InputError && isExpected(error)) return null
    throw error
  })
}

/** An unrecognised file is `other`, so that the log reader gets it and reports the error. */
async function kindOf(file: UserFile): Promise<SheetKind> {
  if (await unlessBadInput(isPriceSheet(file), () => true)) return 'prices'
  return (await unlessBadInput(readSecuritiesList(file), () => true)) ? 'securities' : 'other'
}

async function addFile(file: UserFile, session: ReviewSession): Promise<void> {
  try {
    session.addPrices(await readPrices(file, soleCodeAndDate(session.orders)))
  } catch (error) {
    const mayBeList = error instanceof InputError && error.fault.problem.cause === 'not-prices' && !isCapture(file)
    const list: SecuritiesList | null = mayBeList
      ? await unlessBadInput(readSecuritiesList(file), ({ fault }) => fault.problem.cause !== 'wrong-value')
      : null
    if (!list) throw error
    session.setSecurities(
      file.name,
      list.map(({ instrument }) => instrument),
    )
  }
}

async function replyTo(request: ReviewRequest, session: ReviewSession, report: Report): Promise<Reply> {
  const onProgress = (share: number): void => report({ task: 'reviewing', share })
  switch (request.do) {
    case 'identify-sheet':
      return done(request, { review: { sheet: await kindOf(received(request.file)) } })
    case 'review-log': {
      const { file, ...options } = request.log
      const { orders, notes } = await readBrokerRecord(received(file), {
        ...options,
        date: request.date,
        instruments: session.instruments,
      })
      session.setOrders(file.name, orders, notes)
      return DONE
    }
    case 'review-typed-order':
      session.setOrders(null, [recordOf(request.order)], [])
      return DONE
    case 'review-file':
      await addFile(received(request.file), session)
      return DONE
    case 'review-typed-prices':
      session.addPrices(typedPrices({ ...request.prices, code: vendorCode(request.prices.code) }))
      return DONE
    case 'review-remove':
      session.remove(request.name)
      return DONE
    case 'review-triage': {
      const { summary, rows } = await session.triage(request.revision, onProgress)
      return done(request, { review: { summary, rows: rows.slice(request.from, request.from + TRIAGE_PAGE) } })
    }
    case 'review-order':
      return done(request, { review: { order: session.order(request.revision, request.index) } })
    case 'review-report': {
      const reviewed = session.order(request.revision, request.index)
      const { date, order } = reviewed.review
      const page = reviewReport(reviewed, request.language)
      return done(request, { file: sentFile([date, order.id, 'review', request.language], 'html', page) })
    }
    case 'review-sheet': {
      const rows = filteredRows((await session.triage(request.revision, onProgress)).rows, request)
      const bytes = await sheetFile(triageSheet(rows, CATALOGUES[request.language]), request.format)
      return done(request, { file: sentFile([...(rows[0] ? [rows[0].date] : []), 'review'], request.format, bytes) })
    }
  }
}

export async function handleReviewRequest(
  request: ReviewRequest,
  session: ReviewSession,
  send: Report,
): Promise<Reply> {
  let due = performance.now() + PROGRESS_MILLISECONDS
  function report(progress: ReviewProgress): void {
    if (performance.now() < due) return
    due = performance.now() + PROGRESS_MILLISECONDS
    send(progress)
  }
  onProgress((progress) => progress.task !== 'playing' && report(progress))
  try {
    return await replyTo(request, session, report)
  } finally {
    onProgress(null)
  }
}
