import { type ReactNode, useState } from 'react'
import { type IsoDate, parseDate } from '#shared/market/date'
import { MAX_SEED, TIMETABLES, type TimetableName } from '#shared/market/day'
import { parseTime } from '#shared/market/time'
import type { Note } from '#shared/protocol/note'
import type { Request } from '#shared/protocol/requests'
import { holidaysKnown, isTradingDay, timetableOn } from '#shared/rules/calendar'
import { dateNotes, halfDayStartNotes } from '#shared/rules/day-notes'
import { text } from '#shared/text/catalogue'
import { useMarket } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { CheckField, SelectField, textFieldsOf, wrongValue } from '../../../ui/labelled'
import { RequestDialog } from '../../../widgets/request-dialog'
import { NO_SECURITIES, OwnSecuritiesField, sentSecurities } from './own-securities'

const { simulation } = text

interface Settings {
  readonly date: string
  readonly seed: string
  readonly start: string
  readonly timetable: TimetableName | ''
}

function requestOf(settings: Settings): (Extract<Request, { do: 'simulate' }> & { readonly date: IsoDate }) | string {
  const date = parseDate(settings.date.trim())
  if (!date) return wrongValue(simulation.date, settings.date, 'date')
  const seed = /^\d+$/.test(settings.seed.trim()) ? Number(settings.seed) : Number.POSITIVE_INFINITY
  if (seed > MAX_SEED)
    return text.problem({
      cause: 'out-of-range',
      field: simulation.seed,
      value: settings.seed,
      least: 0,
      most: MAX_SEED,
    })
  const start = settings.start.trim() === '' ? undefined : parseTime(settings.start.trim())
  if (start === null) return wrongValue(simulation.startAt, settings.start, 'time')
  return { do: 'simulate', date, seed, start, timetable: settings.timetable || undefined }
}

/**
 * Previews the host's notes for these settings. The start time is checked only for a half day, because futures trade on
 * after a full day's close.
 */
function notesOn(settings: Settings): Note[] {
  const request = requestOf(settings)
  if (typeof request === 'string' || !isTradingDay(request.date)) return []
  const { date, start, timetable } = request
  const day = { date, timetable: timetable ?? timetableOn(date), overrides: { partDay: !timetable }, seed: 1, pins: {} }
  const late = start !== undefined && day.timetable === 'half' ? halfDayStartNotes(date, start) : []
  return [...dateNotes(day, []), ...late]
}

export function NewSimulation({ onClose }: { onClose(): void }): ReactNode {
  const market = useMarket()
  const orders = useTerminal(({ orders, replay }) => (replay ? 0 : orders.size))
  const [settings, setSettings] = useState<Settings>({
    date: market.date,
    seed: String(market.seed ?? 1),
    start: '',
    timetable: '',
  })
  const [securities, setSecurities] = useState(NO_SECURITIES)
  const [hasCrowd, setHasCrowd] = useState(true)
  const date = parseDate(settings.date.trim())

  function buildRequest(): Request | string {
    const request = requestOf(settings)
    if (typeof request === 'string' || 'failure' in securities)
      return 'failure' in securities ? securities.failure : request
    return { ...request, securities: sentSecurities(securities), crowd: hasCrowd ? undefined : false }
  }

  const field = textFieldsOf(settings, setSettings)

  return (
    <RequestDialog title={simulation.newTitle} label={simulation.start} buildRequest={buildRequest} onClose={onClose}>
      <div className="fields">
        {field('date', simulation.date)}
        {field('start', simulation.startAt, simulation.fromTheStart)}
      </div>
      <div className="fields">
        {field('seed', simulation.seed)}
        <SelectField
          label={simulation.timetable}
          value={settings.timetable}
          choices={['', ...TIMETABLES]}
          nameOf={(name) => (name === '' ? simulation.byDate : text.names.timetable[name])}
          onChange={(timetable) => setSettings({ ...settings, timetable })}
        />
      </div>
      <p className="soft">{simulation.newHint}</p>
      <OwnSecuritiesField value={securities} onChange={setSecurities} />
      <CheckField label={text.ownSecurities.traders} value={hasCrowd} onChange={setHasCrowd} />
      {date && !holidaysKnown(date) && <p className="soft">{text.holidaysUnknown(date.slice(0, 4))}</p>}
      {notesOn(settings).map((note) => (
        <p key={note.cause} className="warning" role="status">
          {text.note(null, note)}
        </p>
      ))}
      {orders > 0 && <p className="warning">{simulation.discards(orders)}</p>}
    </RequestDialog>
  )
}
