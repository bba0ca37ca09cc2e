import { type ReactNode, useState } from 'react'
import { parseDate } from '#shared/market/date'
import { MAX_SEED, TIMETABLES, type TimetableName } from '#shared/market/day'
import { parseTime } from '#shared/market/time'
import type { Problem } from '#shared/protocol/problem'
import { holidaysKnown } from '#shared/rules/calendar'
import { text } from '#shared/text/catalogue'
import { type Answer, failureOf, request } from '../host/connection'
import { Dialog } from '../parts/dialog'
import { Failure, SelectField, TextField } from '../parts/labelled'
import { useMarket } from '../store/selectors'
import { useTerminal } from '../store/terminal'

const { simulation } = text

interface Settings {
  readonly date: string
  readonly seed: string
  readonly start: string
  readonly timetable: TimetableName | ''
}

function fault(problem: Problem): Answer {
  return { outcome: 'fault', fault: { file: null, line: null, problem } }
}

async function simulate(settings: Settings): Promise<Answer> {
  const date = parseDate(settings.date.trim())
  if (!date) return fault({ cause: 'wrong-value', field: simulation.date, value: settings.date, wanted: 'date' })
  const seed = /^\d+$/.test(settings.seed.trim()) ? Number(settings.seed) : Number.POSITIVE_INFINITY
  if (seed > MAX_SEED) {
    return fault({ cause: 'out-of-range', field: simulation.seed, value: settings.seed, least: 0, most: MAX_SEED })
  }
  const start = settings.start.trim() === '' ? undefined : parseTime(settings.start.trim())
  if (start === null)
    return fault({ cause: 'wrong-value', field: simulation.startAt, value: settings.start, wanted: 'time' })
  return request({
    do: 'simulate',
    date,
    seed,
    start,
    timetable: settings.timetable || undefined,
  })
}

export function NewSimulation({ onClose }: { onClose(): void }): ReactNode {
  const market = useMarket()
  const orders = useTerminal(({ orders, replay }) => (replay ? 0 : orders.size))
  const [settings, setSettings] = useState<Settings>({
    date: market.date,
    seed: String(market.seed),
    start: '',
    timetable: '',
  })
  const [failure, setFailure] = useState<string | null>(null)
  const date = parseDate(settings.date.trim())

  async function run(): Promise<void> {
    const failed = failureOf(await simulate(settings))
    if (failed === null) onClose()
    else setFailure(failed)
  }

  function field(name: keyof Settings, label: string, placeholder?: string): ReactNode {
    return (
      <TextField
        label={label}
        placeholder={placeholder}
        value={settings[name]}
        onChange={(value) => setSettings({ ...settings, [name]: value })}
      />
    )
  }

  return (
    <Dialog title={simulation.newTitle} action={{ label: simulation.start, run }} onClose={onClose}>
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
      {date && !holidaysKnown(date) && <p className="soft">{text.holidaysUnknown(date.slice(0, 4))}</p>}
      {orders > 0 && <p className="warning">{simulation.discards(orders)}</p>}
      <Failure>{failure}</Failure>
    </Dialog>
  )
}
