import type { ReactNode } from 'react'
import { text } from '#shared/text/catalogue'
import { AttachDialog } from '../../features/connectivity/attach-dialog'
import { ConnectDialog } from '../../features/connectivity/connect-dialog'
import { ReplayDialog } from '../../features/investigation/journals/replay-dialog'
import { ResumeOffer } from '../../features/investigation/journals/resume'
import { OrderLogDialog } from '../../features/investigation/order-log/order-log-dialog'
import { ExportDialog } from '../../features/investigation/replay/export-dialog'
import { WhatIfDialog } from '../../features/investigation/replay/what-if'
import { TypedOrderDialog } from '../../features/investigation/review/typed-order-dialog'
import { TypedPricesDialog } from '../../features/investigation/review/typed-prices-dialog'
import { AccountDialog } from '../../features/trading/accounts/account-dialog'
import { HoldingDialog } from '../../features/trading/accounts/holding-dialog'
import { ImportDialog } from '../../features/trading/accounts/import-dialog'
import { OverrideDialog } from '../../features/trading/accounts/override-dialog'
import { RestrictedDialog } from '../../features/trading/accounts/restricted-dialog'
import { StopDialog } from '../../features/trading/accounts/stop-dealing'
import { CancelAllDialog } from '../../features/trading/blotter/cancel-all'
import { EndOfDayDialog } from '../../features/trading/end-of-day/end-of-day-dialog'
import { DebriefDialog } from '../../features/training/lessons/debrief-dialog'
import { BriefingDialog, LessonsDialog } from '../../features/training/lessons/lesson-dialogs'
import { AddSeatsDialog, HostDialog, InjectDialog } from '../../features/training/room/room-dialogs'
import { NewSimulation } from '../../features/training/simulation/new-simulation'
import { closeDialog, type Question, useDialogs } from '../../state/dialogs'
import { Confirmation } from '../../ui/confirmation'
import { Dialog } from '../../ui/dialog'
import { KeysDialog } from '../keyboard/keys-dialog'
import { Palette } from '../keyboard/palette'
import { SettingsDialog } from '../settings/settings-dialog'
import { StartScreen } from '../start/start-screen'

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
    case 'end-of-day':
      return <EndOfDayDialog onClose={closeDialog} />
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
    case 'cancel-all':
      return <CancelAllDialog />
    case 'stop-dealing':
    case 'resume-dealing':
      return <StopDialog key={open.name} verb={open.name} />
    case 'account':
      return <AccountDialog account={open.account} />
    case 'holding':
      return <HoldingDialog holding={open.holding} />
    case 'restricted':
      return <RestrictedDialog restricted={open.restricted} />
    case 'account-import':
      return <ImportDialog id={open.id} />
    case 'override':
      return <OverrideDialog key={open.check} {...open} />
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
