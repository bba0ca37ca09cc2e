import { parseArgs } from 'node:util'
import { inputError } from '#shared/protocol/problem'
import { SHEET_FORMATS } from '#shared/protocol/replay-requests'
import { text } from '#shared/text/catalogue'
import { date, readOption } from '../../adapters/documents/values'
import { orderJson, REVIEW_FORMAT } from '../../adapters/export/review-json'
import { reviewReport } from '../../adapters/export/review-report'
import { sheetFile } from '../../adapters/export/sheet-file'
import { triageSheet } from '../../adapters/export/triage-sheet'
import { readBrokerRecord } from '../../adapters/import/broker-record'
import { readSecuritiesList } from '../../adapters/import/securities-list'
import { readPrices } from '../../adapters/prices/price-file'
import { datedOrders, soleCodeAndDate } from '../../analysis/review/dated-orders'
import { type DatedOrder, Review } from '../../analysis/review/review'
import { mostUrgentFirst, triageRow } from '../../analysis/review/triage'
import type { DayPrices } from '../../market-data/day-prices'
import { writeResult } from '../../platform/output-file'
import { reportShare } from '../../platform/progress'
import { readUserFile } from '../../platform/user-file'
import { applyLanguageFlag, LANGUAGE_FLAG, printNotes } from './assemble'
import { withProgress } from './progress-line'
import { orderText, triageText } from './review-text'
import { UsageError } from './usage-error'

const OPTIONS = {
  ...LANGUAGE_FLAG,
  prices: { type: 'string', multiple: true },
  date: { type: 'string' },
  securities: { type: 'string' },
  order: { type: 'string' },
  json: { type: 'boolean' },
  report: { type: 'string' },
  export: { type: 'string' },
  'skip-bad-rows': { type: 'boolean' },
} as const

interface Inputs {
  readonly log: string
  readonly prices: readonly string[]
  readonly date?: string
  readonly securities?: string
  readonly skipBadRows?: boolean
}

/** A shell turns `--prices *.csv` into several names after one flag. */
function filesIn(args: string[]): Pick<Inputs, 'log' | 'prices'> {
  const [logs, prices]: [string[], string[]] = [[], []]
  let followsPrices = false
  for (const token of parseArgs({ args, options: OPTIONS, allowPositionals: true, tokens: true }).tokens) {
    if (token.kind === 'option') followsPrices = token.name === 'prices'
    if (token.kind !== 'option-terminator' && (followsPrices || token.kind === 'positional'))
      (followsPrices ? prices : logs).push(token.value ?? '')
  }
  const log = logs.length === 0 && prices.length > 1 ? prices.pop() : logs[0]
  if (log === undefined || logs.length > 1 || prices.length === 0) throw new UsageError(text.commandLine.needsLog)
  return { log, prices: [...new Set(prices)] }
}

async function reviewOf({ log, prices, securities, skipBadRows, ...given }: Inputs): Promise<Review> {
  const reading = <T>(path: string, read: (file: ReturnType<typeof readUserFile>) => Promise<T>): Promise<T> =>
    withProgress(text.commandLine.progress.reading(path), () => read(readUserFile(path)))
  const list = securities === undefined ? [] : await reading(securities, readSecuritiesList)
  const instruments = list.map(({ instrument }) => instrument)
  const day = readOption('date', given.date, date)
  const record = await reading(log, (file) => readBrokerRecord(file, { date: day, instruments, skipBadRows }))
  printNotes(log, record.notes)

  const defaults = { ...soleCodeAndDate(record.orders), ...(day && { date: day }) }
  const days: DayPrices[][] = []
  for (const path of prices) {
    const read = await reading(path, (file) => readPrices(file, defaults))
    printNotes(path, read.notes)
    days.push([...read.days])
  }
  const { orders, notes } = datedOrders(record.orders, days.flat())
  printNotes(log, notes)
  return new Review(orders, days.flat(), instruments)
}

function chosenOrders({ orders }: Review, id: string | undefined): readonly DatedOrder[] {
  const chosen = id === undefined ? orders : orders.filter((order) => order.id === id)
  if (id !== undefined && chosen.length === 0) throw inputError({ cause: 'no-such-order', id })
  return chosen
}

export async function review(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
  const language = applyLanguageFlag(values.lang)
  const { commandLine } = text
  const files = filesIn(args)
  const format = SHEET_FORMATS.find((each) => values.export?.toLowerCase().endsWith(`.${each}`))
  if (values.export !== undefined && !format) throw new UsageError(commandLine.needsSheetName(values.export))

  const whole = await reviewOf({ ...values, ...files, skipBadRows: values['skip-bad-rows'] })
  const orders = chosenOrders(whole, values.order)
  const only = orders.length === 1 && orders[0] ? { ...whole.inFull(orders[0]), log: files.log } : null
  // A report is for one client, so it cannot cover a whole log.
  if (values.report !== undefined && !only) throw new UsageError(commandLine.needsFlag('report', 'order'))
  const json: [string, object][] = []
  const triaged = await withProgress(commandLine.progress.reviewing, () =>
    orders.map((order, index) => {
      reportShare('checking', index, orders.length)
      const reviewed = whole.of(order)
      if (values.json) json.push([order.id, orderJson(reviewed, text)])
      return triageRow(reviewed, index)
    }),
  )
  const rows = mostUrgentFirst(triaged)

  const inputs = [files.log, ...files.prices, values.securities]
  if (values.report !== undefined && only) writeResult(values.report, reviewReport(only, language), inputs)
  if (values.export !== undefined && format)
    writeResult(values.export, await sheetFile(triageSheet(rows, text), format), inputs)
  if (values.json) console.log(JSON.stringify({ format: REVIEW_FORMAT, orders: Object.fromEntries(json) }, null, 2))
  else console.log(only ? orderText(only) : triageText(rows, whole.unpriced()))
}
