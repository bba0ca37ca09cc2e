import { type ReactNode, useState } from 'react'
import { LANGUAGE_NAMES } from '#shared/market/language'
import { typedQty } from '#shared/market/typed'
import { sameLimits } from '#shared/risk/limits'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { beep } from '../../features/trading/alerts/beep'
import { languageOf } from '../../state/appearance'
import { failureOf, request } from '../../state/connection'
import { hostKeepsLimits, useLimits } from '../../state/risk-limits'
import { changeSettings, useSettings } from '../../state/settings'
import { Dialog } from '../../ui/dialog'

const { settings: words } = text
const LEADS: readonly number[] = [0, 10, 30, 60, 120]

interface PickProps<T extends string> {
  readonly label: string
  readonly options: Readonly<Record<T, string>>
  readonly value: T
  onChange(value: T): void
}

function Pick<T extends string>({ label, options, value, onChange }: PickProps<T>): ReactNode {
  return (
    <label>
      {label}
      <select value={value} onChange={({ target }) => onChange(target.value as T)}>
        {Object.entries<string>(options).map(([option, name]) => (
          <option key={option} value={option}>
            {name}
          </option>
        ))}
      </select>
    </label>
  )
}

/** Undefined if it cannot be read. */
function typedLimit(typed: string): number | null | undefined {
  return typed.trim() === '' ? null : typedQty(typed, 0) || undefined
}

export function SettingsDialog({ onClose }: { onClose(): void }): ReactNode {
  const saved = useSettings()
  const { theme, rising, warningSeconds, sound } = saved
  const [draft, setDraft] = useState({ language: languageOf(saved), theme, rising, warningSeconds, sound })
  const inForce = useLimits()
  const [limits, setLimits] = useState({
    order: inForce.order === null ? '' : count(inForce.order),
    position: inForce.position === null ? '' : count(inForce.position),
  })
  const [failure, setFailure] = useState<string | null>(null)
  const edit = (change: Partial<typeof draft>): void => setDraft({ ...draft, ...change })

  async function save(): Promise<void> {
    const [order, position] = [typedLimit(limits.order), typedLimit(limits.position)]
    if (order === undefined || position === undefined) {
      setFailure(words.badLimit(order === undefined ? limits.order : limits.position))
      return
    }
    const wanted = { order, position }
    const isNews = hostKeepsLimits() && !sameLimits(wanted, inForce)
    const failed = isNews ? failureOf(await request({ do: 'set-limits', limits: wanted })) : null
    if (failed !== null) return setFailure(words.limitsNotSet(failed))
    changeSettings({ ...draft, limits: wanted })
    onClose()
  }

  function limitField(name: keyof typeof limits, label: string): ReactNode {
    return (
      <label>
        {label}
        <input
          placeholder={words.noLimit}
          value={limits[name]}
          onChange={({ target }) => setLimits({ ...limits, [name]: target.value })}
        />
      </label>
    )
  }

  return (
    <Dialog title={words.title} action={{ label: words.save, run: save }} onClose={onClose}>
      <div className="fields">
        <Pick
          label={words.language}
          options={LANGUAGE_NAMES}
          value={draft.language}
          onChange={(language) => edit({ language })}
        />
        <Pick label={words.theme} options={words.themes} value={draft.theme} onChange={(theme) => edit({ theme })} />
        <Pick
          label={words.rising}
          options={words.risings}
          value={draft.rising}
          onChange={(rising) => edit({ rising })}
        />
      </div>
      <div className="fields">
        <Pick
          label={words.warning}
          options={Object.fromEntries(LEADS.map((seconds) => [seconds, words.warningLead(seconds)]))}
          value={String(draft.warningSeconds)}
          onChange={(seconds) => edit({ warningSeconds: Number(seconds) })}
        />
        <Pick
          label={words.sound}
          options={words.sounds}
          value={draft.sound ? 'on' : 'off'}
          onChange={(choice) => {
            if (choice === 'on') beep()
            edit({ sound: choice === 'on' })
          }}
        />
      </div>
      <div className="fields">
        {limitField('order', words.orderLimit)}
        {limitField('position', words.positionLimit)}
      </div>
      <p className="soft">{words.limitsHint}</p>
      {failure && (
        <p className="bad" role="alert">
          {failure}
        </p>
      )}
    </Dialog>
  )
}
