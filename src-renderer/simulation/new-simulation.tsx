import { type ReactNode, useState } from 'react'
import { parseDate } from '#shared/market/date'
import { MAX_SEED } from '#shared/market/day'
import type { Problem } from '#shared/protocol/problem'
import { holidaysKnown } from '#shared/rules/calendar'
import { priceFormat } from '#shared/rules/terms'
import { text } from '#shared/text/catalogue'
import { type Answer, failureOf, request } from '../host/connection'
import { Dialog } from '../parts/dialog'
import { useMarket } from '../store/selectors'
import { useTerminal } from '../store/terminal'

const { simulation } = text

interface Settings {
  readonly date: string
  readonly seed: string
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
  return request({ do: 'simulate', date, seed })
}

export function NewSimulation({ onClose }: { onClose(): void }): ReactNode {
  const market = useMarket()
  const orders = useTerminal(({ orders }) => orders.size)
  const [settings, setSettings] = useState<Settings>({ date: market.date, seed: String(market.seed + 1) })
  const [failure, setFailure] = useState<string | null>(null)
  const date = parseDate(settings.date.trim())

  async function run(): Promise<void> {
    const failed = failureOf(await simulate(settings), priceFormat(undefined))
    if (failed === null) onClose()
    else setFailure(failed)
  }

  function field(name: keyof Settings, label: string): ReactNode {
    return (
      <label>
        {label}
        <input value={settings[name]} onChange={({ target }) => setSettings({ ...settings, [name]: target.value })} />
      </label>
    )
  }

  return (
    <Dialog title={simulation.newTitle} action={{ label: simulation.start, run }} onClose={onClose}>
      <div className="fields">
        {field('date', simulation.date)}
        {field('seed', simulation.seed)}
      </div>
      <p className="soft">{simulation.newHint}</p>
      {date && !holidaysKnown(date) && <p className="soft">{text.holidaysUnknown(date.slice(0, 4))}</p>}
      {orders > 0 && <p className="warning">{simulation.discards(orders)}</p>}
      {failure && (
        <p className="bad" role="alert">
          {failure}
        </p>
      )}
    </Dialog>
  )
}
