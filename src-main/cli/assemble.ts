import type { Note } from '#shared/protocol/note'
import { holidaysKnown } from '#shared/rules/calendar'
import { text } from '#shared/text/catalogue'
import { readUserFile } from '../files/decode'
import { readOrderLog, withOrders } from '../files/order-log'
import { readScenario } from '../files/scenario-file'
import { notesOn, readSecuritiesList } from '../files/securities-list'
import type { Scenario } from '../session/scenario'

export const SOURCE_FLAGS = { orders: { type: 'string' }, securities: { type: 'string' } } as const

interface Sources {
  readonly orders?: string
  readonly securities?: string
}

function tell(file: string, notes: readonly Note[]): void {
  for (const note of notes) console.error(text.note(file, note))
}

/** A scenario with the spreadsheets that add to it. What had to be assumed goes to stderr. */
export async function assemble(file: string, { orders, securities }: Sources): Promise<Scenario> {
  const list = securities === undefined ? [] : await readSecuritiesList(readUserFile(securities))
  const scenario = readScenario(
    readUserFile(file),
    list.map(({ instrument }) => instrument),
  )
  const { day } = scenario
  const log = orders === undefined ? null : await readOrderLog(readUserFile(orders), scenario)

  if (!holidaysKnown(day.date)) console.error(text.holidaysUnknown(day.date.slice(0, 4)))
  if (securities !== undefined) tell(securities, notesOn(list, day))
  if (orders !== undefined && log) tell(orders, log.notes)
  return log ? withOrders(scenario, log) : scenario
}
