import { parseArgs } from 'node:util'
import { hongKongDate } from '#shared/market/date'
import { SETTLED, type Settlement } from '#shared/market/settlement'
import { formatTime } from '#shared/market/time'
import { inputError } from '#shared/protocol/problem'
import { checkTradingDay, latestFullDay } from '#shared/rules/calendar'
import { settlementAssumptions } from '#shared/rules/settlement'
import { text } from '#shared/text/catalogue'
import { choice } from '../../adapters/documents/fields'
import { date as dateValue, readOption } from '../../adapters/documents/values'
import { settleFile } from '../../adapters/import/readings-file'
import { readUserFile } from '../../platform/user-file'
import { figures, textTable, words } from './text-table'
import { UsageError } from './usage-error'

function asText(result: Settlement, day: string): string {
  const { settlement, columns } = text
  const readings = textTable(settlement.used(day), result.used, [
    words(columns.time, ({ at }) => settlement.readingTime(at)),
    figures(settlement.reading, ({ value }) => value),
    figures(settlement.line, ({ line }) => String(line)),
  ])
  const assumed = settlementAssumptions(result).map((id) => text.assumed('', id).trim())
  return [readings, '', `${settlement.price}: ${result.price}`, settlement.method(result), ...assumed].join('\n')
}

function asJson({ used, doubtful, ...rest }: Settlement, date: string): string {
  const readings = used.map(({ at, ...reading }) => ({ at: at === 'close' ? at : formatTime(at), ...reading }))
  return JSON.stringify({ format: 1, date, ...rest, readings, doubtfulLines: doubtful.map(({ line }) => line) })
}

export function settle(args: string[]): void {
  const options = {
    contract: { type: 'string' },
    date: { type: 'string' },
    'half-day': { type: 'boolean' },
    json: { type: 'boolean' },
  } as const
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
  const [file, ...extra] = positionals
  if (file === undefined || extra.length > 0) throw new UsageError(text.commandLine.needsReadings)

  const contract = readOption('contract', values.contract, choice(SETTLED)) ?? 'index'
  const date = readOption('date', values.date, dateValue) ?? latestFullDay(hongKongDate(Date.now()))
  const closed = checkTradingDay(date)
  if (closed) throw inputError(closed)
  const result = settleFile(readUserFile(file), { contract, date, halfDay: values['half-day'] })
  for (const { at, value, line } of result.doubtful)
    console.error(text.settlement.doubtful(text.settlement.readingTime(at), value, line))
  console.log(values.json ? asJson(result, date) : asText(result, text.date(date)))
}
