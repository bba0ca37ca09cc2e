import type { Instrument } from '#shared/market/instrument'
import { InputError } from '#shared/protocol/problem'
import type { SecuritiesPreview } from '#shared/protocol/securities-preview'
import type { UserFile } from '../../platform/user-file'
import type { Scenario } from '../../simulation/scenario'
import { readSecuritiesSheet, type SecuritiesSheet, VCM_PERCENT } from './securities-list'

/** Up to this many rows come back as text, so that the dealer can mend them in the dialog. */
const MAX_EDITABLE_ROWS: number = 3000
const MAX_BAD_ROWS: number = 20
/** With more stocks than this, each gets fewer simulated orders, so that the whole market stays as busy. */
const FULL_ACTIVITY_STOCKS: number = 60
const LEAST_ACTIVITY: number = 3

/** HKEX's own list has some 15,000 securities, so only those that were given a previous close are traded. */
function tradedIn({ listed, isExchangeList }: SecuritiesSheet): Instrument[] {
  const instruments = listed.map(({ instrument }) => instrument)
  return isExchangeList ? instruments.filter(({ previousClose }) => previousClose !== null) : instruments
}

export async function previewSecurities(file: UserFile): Promise<SecuritiesPreview> {
  const sheet = await readSecuritiesSheet(file)
  const [{ rows, badRows, unread, assumed }, traded] = [sheet, tradedIn(sheet)]
  const text = rows.map(({ cells }) => cells.map((cell) => cell.replace(/[\s"]+/g, ' ')).join('\t')).join('\n')
  return {
    securities: traded.length,
    withoutClose: traded.filter(({ previousClose }) => previousClose === null).length,
    leftOut: sheet.listed.length - traded.length,
    assumed,
    outsideCas: sheet.isExchangeList ? 0 : traded.filter(({ cas }) => !cas).length,
    vcmPercent: VCM_PERCENT,
    unread: sheet.isExchangeList ? [] : unread,
    badRowCount: badRows.length,
    badRows: badRows.slice(0, MAX_BAD_ROWS),
    text: rows.length <= MAX_EDITABLE_ROWS && !sheet.isExchangeList ? text : null,
  }
}

/** The same day, with the sheet's securities in place of the scenario's. */
export async function withOwnSecurities(scenario: Scenario, file: UserFile): Promise<Scenario> {
  const sheet = await readSecuritiesSheet(file)
  const [[bad], instruments] = [sheet.badRows, tradedIn(sheet)]
  if (bad) throw new InputError(bad)
  if (instruments.length === 0)
    throw new InputError({ file: file.name, line: null, problem: { cause: 'no-previous-closes' } })
  const activity = Math.max(
    LEAST_ACTIVITY,
    Math.min(100, Math.round((100 * FULL_ACTIVITY_STOCKS) / instruments.length)),
  )
  const avoids = new Set(instruments.flatMap(({ code, previousClose }) => (previousClose === null ? code : [])))
  // Invented news about a real company could be taken for real, so there are no shocks.
  return { ...scenario, instruments, actions: [], crowd: scenario.crowd && { activity, shocks: 0, avoids } }
}
