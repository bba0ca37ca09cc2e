import './keyboard.css'
import { type KeyboardEvent, type ReactNode, useState } from 'react'
import { flushSync } from 'react-dom'
import { plain } from '#shared/market/typed'
import { SPEEDS } from '#shared/protocol/views'
import { text } from '#shared/text/catalogue'
import { request } from '../../state/connection'
import { closeDialog } from '../../state/dialogs'
import { findInstruments } from '../../state/find-instruments'
import { type CommandId, KEYED_COMMANDS, keyOf, shownKey } from '../../state/keymap'
import { PANE_IDS, WORKSPACES } from '../../state/layout'
import { useSettings } from '../../state/settings'
import { select, useTerminal } from '../../state/terminal'
import { focusTicket } from '../../state/ticket-draft'
import { dock, switchWorkspace } from '../../state/workspace'
import { Dialog } from '../../ui/dialog'
import { useListbox } from '../../ui/use-listbox'
import { PANES } from '../workspace/panes'
import { COMMANDS, isAvailable } from './commands'

const { palette } = text
const MAX_INSTRUMENTS: number = 8

interface Entry {
  readonly label: string
  readonly key?: string | null
  run(): void
}

function commandEntry(id: CommandId): Entry {
  const keyed = KEYED_COMMANDS.find((each) => each === id)
  return { label: text.commands[id], key: keyed && keyOf(keyed, useSettings.getState().keys), run: COMMANDS[id] }
}

function panelEntries(): Entry[] {
  const code = useTerminal.getState().selected
  const pinnable = PANE_IDS.filter((pane) => PANES[pane].pinnable)
  return [
    ...PANE_IDS.map((pane) => ({ label: palette.show(PANES[pane].title), run: () => dock()?.enter({ pane }) })),
    ...pinnable.map((pane) => ({
      label: palette.pin(PANES[pane].title, code),
      run: () => dock()?.enter({ pane, code }),
    })),
  ]
}

function entriesFor(typed: string, panelsOnly: boolean): Entry[] {
  const all = panelsOnly
    ? [commandEntry('reset-layout'), commandEntry('second-window'), ...panelEntries()]
    : [
        ...(Object.keys(COMMANDS) as CommandId[]).filter((id) => id !== 'palette' && isAvailable(id)).map(commandEntry),
        ...WORKSPACES.map((name) => ({
          label: palette.workspace(text.workspace.names[name]),
          run: () => switchWorkspace(name),
        })),
        ...(isAvailable('pause') ? SPEEDS : []).map((speed) => ({
          label: palette.speed(speed),
          run: () => request({ do: 'speed', speed }),
        })),
        ...panelEntries(),
      ]
  const words = plain(typed).toLowerCase().split(/\s+/)
  const matching = all.filter(({ label }) => words.every((word) => plain(label).toLowerCase().includes(word)))
  const instruments = panelsOnly
    ? []
    : findInstruments([...useTerminal.getState().terms.values()], typed).slice(0, MAX_INSTRUMENTS)
  const choices = instruments.map(({ code, name }) => ({
    label: `${code} ${name}`,
    run() {
      select(code)
      focusTicket('figures')
    },
  }))
  // Digits are far more likely to be a code than part of a command.
  return /^\d/.test(words[0] ?? '') ? [...choices, ...matching] : [...matching, ...choices]
}

/** Close the dialog first, because closing it restores the previous focus. */
function runEntry({ run }: Entry): void {
  flushSync(closeDialog)
  run()
}

export function Palette({ panelsOnly }: { readonly panelsOnly: boolean }): ReactNode {
  const [typed, setTyped] = useState('')
  const entries = entriesFor(typed, panelsOnly)
  const listbox = useListbox(entries, runEntry)

  function onKeyDown(event: KeyboardEvent): void {
    listbox.move(event)
    if (event.key !== 'Enter') return
    event.preventDefault()
    if (listbox.active) runEntry(listbox.active)
  }

  return (
    <Dialog className="palette" title={panelsOnly ? text.workspace.panels : palette.title} onClose={closeDialog}>
      <input
        {...listbox.input}
        aria-label={palette.prompt}
        placeholder={panelsOnly ? undefined : palette.prompt}
        value={typed}
        onChange={({ target }) => {
          setTyped(target.value)
          listbox.reset()
        }}
        onKeyDown={onKeyDown}
      />
      <div {...listbox.list(palette.title)}>
        {entries.map((entry) => (
          <div key={entry.label} {...listbox.option(entry)}>
            {entry.label} {entry.key && <kbd>{shownKey(entry.key)}</kbd>}
          </div>
        ))}
      </div>
      {entries.length === 0 && <p className="soft">{palette.nothing}</p>}
    </Dialog>
  )
}
