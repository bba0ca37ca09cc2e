import './start.css'
import type { ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { text } from '#shared/text/catalogue'
import { closeDialog } from '../../state/dialogs'
import type { CommandId } from '../../state/keymap'
import { changeSettings, useSettings } from '../../state/settings'
import { Dialog } from '../../ui/dialog'
import { CheckField } from '../../ui/labelled'
import { COMMANDS, isAvailable } from '../keyboard/commands'

const { start: words } = text

const JOBS: readonly { readonly name: string; readonly hint: string; readonly commands: readonly CommandId[] }[] = [
  { name: words.deal, hint: words.dealHint, commands: ['new-simulation', 'connect', 'attach'] },
  { name: words.train, hint: words.trainHint, commands: ['lessons', 'room'] },
  { name: words.investigate, hint: words.investigateHint, commands: ['review', 'replay', 'open'] },
]

function run(command: CommandId): void {
  flushSync(closeDialog)
  COMMANDS[command]()
}

export function StartScreen(): ReactNode {
  const atLaunch = useSettings(({ startScreen }) => startScreen)
  return (
    <Dialog title={words.title} className="wide start" back={words.thisMorning} onClose={closeDialog}>
      <div className="jobs">
        {JOBS.map(({ name, hint, commands }) => (
          <section key={name} aria-label={name}>
            <h3>{name}</h3>
            <p className="soft">{hint}</p>
            {commands.filter(isAvailable).map((command) => (
              <button key={command} type="button" onClick={() => run(command)}>
                {text.commands[command]}
              </button>
            ))}
          </section>
        ))}
      </div>
      <CheckField
        label={words.showAtLaunch}
        value={atLaunch}
        onChange={(startScreen) => changeSettings({ startScreen })}
      />
    </Dialog>
  )
}
