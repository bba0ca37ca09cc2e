import './keyboard.css'
import { type KeyboardEvent, type ReactNode, useState } from 'react'
import { text } from '#shared/text/catalogue'
import {
  commandFor,
  isReserved,
  KEYED_COMMANDS,
  type KeyedCommand,
  keyName,
  keyOf,
  shownKey,
  withKey,
} from '../../state/keymap'
import { changeSettings, useSettings } from '../../state/settings'
import { Dialog } from '../../ui/dialog'

const { commands, keys: words } = text

export function KeysDialog({ onClose }: { onClose(): void }): ReactNode {
  const changed = useSettings(({ keys }) => keys)
  const [listening, listen] = useState<KeyedCommand | null>(null)
  const [message, setMessage] = useState('')

  function onKey(event: KeyboardEvent, command: KeyedCommand): void {
    const name = keyName(event.nativeEvent)
    if (listening !== command || name === null || name.endsWith('Tab')) return
    event.preventDefault()
    if (name !== 'Escape' && isReserved(name)) {
      setMessage(words.reserved(shownKey(name)))
      return
    }
    listen(null)
    if (name === 'Escape') return
    const holder = commandFor(name, changed)
    setMessage(holder && holder !== command ? words.taken(shownKey(name), commands[holder]) : '')
    changeSettings({ keys: withKey(changed, command, name) })
  }

  return (
    <Dialog className="keys" title={words.title} onClose={onClose}>
      <p className="soft">{words.hint}</p>
      <ul>
        {KEYED_COMMANDS.map((command) => {
          const key = shownKey(keyOf(command, changed) ?? words.none)
          return (
            <li key={command}>
              {commands[command]}
              <button
                type="button"
                aria-label={words.change(commands[command], key)}
                onClick={() => listen(command)}
                onBlur={() => listen(null)}
                onKeyDown={(event) => onKey(event, command)}
              >
                {listening === command ? words.press : key}
              </button>
            </li>
          )
        })}
      </ul>
      <dl>
        {words.fixed.map(([key, does]) => (
          <div key={key}>
            <dt>{key}</dt>
            <dd className="soft">{does}</dd>
          </div>
        ))}
      </dl>
      <p className="warning" role="status">
        {message}
      </p>
      <button type="button" className="reset" onClick={() => changeSettings({ keys: {} })}>
        {words.reset}
      </button>
    </Dialog>
  )
}
