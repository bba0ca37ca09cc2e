import type { ReactNode } from 'react'
import { text } from '#shared/text/catalogue'
import { KeysDialog } from '../keyboard/keys-dialog'
import { Palette } from '../keyboard/palette'
import { Confirmation } from '../parts/confirmation'
import { Dialog } from '../parts/dialog'
import { SettingsDialog } from '../settings/settings-dialog'
import { NewSimulation } from '../simulation/new-simulation'
import { closeDialog, type Question, useDialogs } from './dialogs'

function QuestionDialog({ title, lines, label, run }: Question): ReactNode {
  function answer(): void {
    closeDialog()
    run()
  }
  return (
    <Confirmation title={title} action={{ label, run: answer }} onClose={closeDialog}>
      {lines.map((line) => (
        <p key={line}>{line}</p>
      ))}{' '}
    </Confirmation>
  )
}

export function OpenDialog(): ReactNode {
  const open = useDialogs(({ open }) => open)
  switch (open?.name) {
    case undefined:
      return null
    case 'new-simulation':
      return <NewSimulation onClose={closeDialog} />
    case 'settings':
      return <SettingsDialog onClose={closeDialog} />
    case 'keys':
      return <KeysDialog onClose={closeDialog} />
    case 'palette':
    case 'panels':
      return <Palette key={open.name} panelsOnly={open.name === 'panels'} />
    case 'question':
      return <QuestionDialog {...open.question} />
    case 'open-failure':
      return (
        <Dialog title={text.simulation.cannotOpen} onClose={closeDialog}>
          <p className="bad">{open.message}</p>
          <p className="soft">{text.simulation.untouched}</p>
        </Dialog>
      )
  }
}
