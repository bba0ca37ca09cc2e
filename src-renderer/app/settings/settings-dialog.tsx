import { type ReactNode, useState } from 'react'
import { LANGUAGE_NAMES } from '#shared/market/language'
import { typedQty } from '#shared/market/typed'
import { type RiskLimits, sameLimits } from '#shared/risk/limits'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { beep } from '../../features/trading/alerts/beep'
import { languageOf } from '../../state/appearance'
import { failureOf, request } from '../../state/connection'
import { currentLimits, hostKeepsLimits, useLimits } from '../../state/risk-limits'
import { changeSettings, useSettings } from '../../state/settings'
import type { Settings } from '../../state/settings-format'
import { Dialog } from '../../ui/dialog'

const { settings: words } = text
const LEADS: readonly number[] = [0, 10, 30, 60, 120]
const SHARES: readonly number[] = [0, 5, 10, 15, 20, 25, 30, 40, 50]
const JUMPS: readonly number[] = [0, 1, 2, 3, 5, 10]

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

type LimitName = keyof RiskLimits
const LIMIT_NAMES: readonly LimitName[] = ['order', 'position']

/** Holds and saves only what the dealer changes here, because another window may change the rest meanwhile. */
export function SettingsDialog({ onClose }: { onClose(): void }): ReactNode {
  const saved = useSettings()
  const inForce = useLimits()
  const [edits, setEdits] = useState<Partial<Settings>>({})
  const [typed, setTyped] = useState<Partial<Record<LimitName, string>>>({})
  const [failure, setFailure] = useState<string | null>(null)
  const draft = { ...saved, ...edits }
  const edit = (change: Partial<Settings>): void => setEdits({ ...edits, ...change })

  async function save(): Promise<void> {
    const changed: Partial<Record<LimitName, number | null>> = {}
    for (const name of LIMIT_NAMES) {
      if (typed[name] === undefined) continue
      const limit = typedLimit(typed[name])
      if (limit === undefined) return setFailure(words.badLimit(typed[name]))
      changed[name] = limit
    }
    const wanted = { ...currentLimits(), ...changed }
    const hostMustKnow = hostKeepsLimits() && !sameLimits(wanted, currentLimits())
    const failed = hostMustKnow ? failureOf(await request({ do: 'set-limits', limits: wanted })) : null
    if (failed !== null) return setFailure(words.limitsNotSet(failed))
    changeSettings({ ...edits, limits: { ...useSettings.getState().limits, ...changed } })
    onClose()
  }

  function limitField(name: LimitName, label: string): ReactNode {
    const limit = inForce[name]
    return (
      <label>
        {label}
        <input
          placeholder={words.noLimit}
          value={typed[name] ?? (limit === null ? '' : count(limit))}
          onChange={({ target }) => setTyped({ ...typed, [name]: target.value })}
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
          value={languageOf(draft)}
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
        <Pick
          label={text.auctionBoard.shareAlert}
          options={Object.fromEntries(SHARES.map((percent) => [percent, text.auctionBoard.shareAbove(percent)]))}
          value={String(draft.shareAlert)}
          onChange={(percent) => edit({ shareAlert: Number(percent) })}
        />
        <Pick
          label={text.auctionBoard.jumpAlert}
          options={Object.fromEntries(JUMPS.map((percent) => [percent, text.auctionBoard.jumpOf(percent)]))}
          value={String(draft.jumpAlert)}
          onChange={(percent) => edit({ jumpAlert: Number(percent) })}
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
