import type { ReactNode } from 'react'
import { text } from '#shared/text/catalogue'
import { TypedOrderDialog } from '../features/investigation/typed-order-dialog'
import { TypedPricesDialog } from '../features/investigation/typed-prices-dialog'
import { ReplayDialog } from '../journals/replay-dialog'
import { ResumeOffer } from '../journals/resume'
import { KeysDialog } from '../keyboard/keys-dialog'
import { Palette } from '../keyboard/palette'
import { DebriefDialog } from '../lessons/debrief-dialog'
import { BriefingDialog, LessonsDialog } from '../lessons/lesson-dialogs'
import { OrderLogDialog } from '../order-log/order-log-dialog'
import { Confirmation } from '../parts/confirmation'
import { Dialog } from '../parts/dialog'
import { ConnectDialog } from '../remote/connect-dialog'
import { ExportDialog } from '../replay/export-dialog'
import { WhatIfDialog } from '../replay/what-if'
import { AddSeatsDialog, HostDialog, InjectDialog } from '../room/room-dialogs'
import { SettingsDialog } from '../settings/settings-dialog'
import { NewSimulation } from '../simulation/new-simulation'
import { StartScreen } from '../start/start-screen'
import { AttachDialog } from '../wire/attach-dialog'
import { closeDialog, type Question, useDialogs } from './dialogs'

function Lines({ lines }: Pick<Question, 'lines'>): ReactNode {
  return lines.map((line) => <p key={line}>{line}</p>)
}

function QuestionDialog({ title, lines, label, liveOrder, run }: Question): ReactNode {
  function answer(): void {
    closeDialog()
    run()
  }
  return (
    <Confirmation title={title} action={{ label, run: answer }} onClose={closeDialog}>
      {liveOrder && <p className="live-order">{liveOrder}</p>}
      <Lines lines={lines} />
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
    case 'start':
      return <StartScreen />
    case 'connect':
      return <ConnectDialog onClose={closeDialog} />
    case 'attach':
      return <AttachDialog onClose={closeDialog} />
    case 'lessons':
      return <LessonsDialog onClose={closeDialog} />
    case 'briefing':
      return <BriefingDialog onClose={closeDialog} />
    case 'debrief':
      return <DebriefDialog onClose={closeDialog} />
    case 'host':
      return <HostDialog choices={open.choices} onClose={closeDialog} />
    case 'add-seats':
      return <AddSeatsDialog onClose={closeDialog} />
    case 'inject':
      return <InjectDialog onClose={closeDialog} />
    case 'replay':
      return <ReplayDialog onClose={closeDialog} />
    case 'what-if':
      return <WhatIfDialog onClose={closeDialog} />
    case 'export':
      return <ExportDialog onClose={closeDialog} />
    case 'order-log':
      return (
        <OrderLogDialog
          key={`${open.log.name} ${open.log.lastModified} ${open.scenario?.name}`}
          log={open.log}
          scenario={open.scenario}
          prices={open.prices}
          onClose={closeDialog}
        />
      )
    case 'typed-order':
      return <TypedOrderDialog />
    case 'typed-prices':
      return <TypedPricesDialog />
    case 'interrupted':
      return <ResumeOffer journal={open.journal} />
    case 'news':
      return (
        <Dialog title={open.title} onClose={closeDialog}>
          <Lines lines={open.lines} />
        </Dialog>
      )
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
