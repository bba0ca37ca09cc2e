import type { FromDesktop } from '#shared/protocol/bridge'
import { text } from '#shared/text/catalogue'
import { onConnections } from '../../state/connections'
import { openDialog, showNotice } from '../../state/dialogs'
import { commandFor, keyName } from '../../state/keymap'
import { openFiles } from '../../state/open-files'
import { useSettings } from '../../state/settings'
import { useTerminal } from '../../state/terminal'
import { CLEARED, editDraft, focusTicket } from '../../state/ticket-draft'
import { desktop } from '../../state/transport'
import { tryCommand } from './commands'

/** Safari ends the composition first, and marks its last key only with this code. */
const INPUT_METHOD_KEY: number = 229

function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === INPUT_METHOD_KEY
}

function isReady(): boolean {
  return useTerminal.getState().market !== null && document.querySelector('dialog') === null
}

/**
 * Prevents accidental presses: a held Enter, an input method's Enter and the second click of a double click press no
 * button.
 */
function guardGestures(): void {
  addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Enter' || !(event.repeat || isComposing(event))) return
      event.preventDefault()
      event.stopPropagation()
    },
    { capture: true },
  )
  addEventListener(
    'click',
    (event) => {
      if (event.detail < 2 || !(event.target instanceof Element) || !event.target.closest('.primary, .row-action'))
        return
      event.preventDefault()
      event.stopPropagation()
    },
    { capture: true },
  )
}

function onKeyDown(event: KeyboardEvent): void {
  const name = keyName(event)
  if (name === null || isComposing(event) || !isReady()) return
  const field =
    event.target instanceof Element
      ? event.target.closest('input:not([type=radio], [type=checkbox]), textarea, select')
      : null
  const command = commandFor(name, useSettings.getState().keys)
  // A symbol shortcut is typed as text in most fields. In a price or quantity field it runs its command.
  if (command && !(name.length === 1 && field && !field.closest('.figures'))) {
    event.preventDefault()
    if (!event.repeat) tryCommand(command)
  } else if (!field && !useTerminal.getState().replay && /^(Shift\+)?[A-Z0-9]$/.test(name)) {
    event.preventDefault()
    editDraft({ ...CLEARED, search: event.key })
    focusTicket('search')
  } else if (!field && name === 'Escape') {
    editDraft(CLEARED)
  }
}

/** A failure gets a dialog, so that the user does not think that the file was saved. */
function showSaving({ saved, message }: Extract<FromDesktop, { type: 'saving' }>): void {
  if (saved) showNotice(message)
  else openDialog({ name: 'news', title: text.simulation.cannotSave, lines: [message] })
}

function onDesktop(message: FromDesktop): void {
  if (message.type === 'connections') onConnections(message.connections, message.trouble)
  else if (message.type === 'files')
    void openFiles(message.files.map(({ name, bytes }) => new File([new Uint8Array(bytes)], name)))
  else if (message.type === 'saving') showSaving(message)
  else if (message.type === 'unreadable') openDialog({ name: 'open-failure', message: message.message })
  else if (isReady()) tryCommand(message.command)
}

export function listenForCommands(): void {
  guardGestures()
  addEventListener('keydown', onKeyDown)
  desktop?.onDesktopMessage(onDesktop)
}
