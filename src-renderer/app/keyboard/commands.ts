import type { OrderSide } from '#shared/market/order'
import { SECOND_WINDOW } from '#shared/protocol/bridge'
import type { Capability } from '#shared/protocol/data-source'
import type { Problem } from '#shared/protocol/problem'
import { text } from '#shared/text/catalogue'
import { cancelAll } from '../../features/trading/blotter/cancel-all'
import { amendCurrent, cancelCurrent } from '../../features/trading/blotter/order-keys'
import { moveCurrent } from '../../features/trading/sending/current-order'
import { openDialog, showError } from '../../state/dialogs'
import type { CommandId } from '../../state/keymap'
import { chooseFile, nextPhase, restart, togglePause } from '../../state/market-actions'
import { requestOrShowError, step } from '../../state/replay-actions'
import { openReview } from '../../state/review-store'
import { canSupervise } from '../../state/selectors'
import { changeWindow } from '../../state/settings'
import { useTerminal } from '../../state/terminal'
import { editDraft, focusTicket, nextType, stopAmending } from '../../state/ticket-draft'
import { desktop } from '../../state/transport'
import { dock } from '../../state/workspace'

/** Choosing a side always starts a new order, so any amendment in progress is dropped. */
function deal(side: OrderSide): void {
  stopAmending()
  editDraft({ side })
  focusTicket('figures')
}

/** Shows which order a key acted on. The command runs first, because it depends on what the dealer could see. */
function inOrders(command: () => void): void {
  command()
  dock()?.reveal('orders', 'order-book')
}

function secondWindow(): void {
  if (desktop) desktop.sendToDesktop({ do: 'second-window' })
  else open(`${location.pathname}${location.search}${SECOND_WINDOW}`, 'second', 'width=1280,height=760')
}

function showRoom(): void {
  changeWindow({ workspace: 'room' })
}

/** A dealer can replay only the current market, so there is no dialog. */
function replay(): void {
  if (useTerminal.getState().seat.role === 'instructor') openDialog({ name: 'replay' })
  else void requestOrShowError({ do: 'replay' })
}

const INSTRUCTORS: readonly CommandId[] = ['restart', 'new-simulation', 'open', 'attach', 'lessons', 'room', 'review']
const DEALERS: readonly CommandId[] = ['replay', 'debrief', 'export', 'end-of-day', 'step-back', 'step-on']

const COMMAND_NEEDS: Readonly<Partial<Record<CommandId, Capability>>> = {
  pause: 'clock',
  'next-phase': 'clock',
  'step-back': 'clock',
  'step-on': 'clock',
  restart: 'restart',
  debrief: 'reports',
  export: 'reports',
  room: 'room',
  start: 'open-market',
  'new-simulation': 'open-market',
  open: 'open-market',
  connect: 'open-market',
  attach: 'open-market',
  lessons: 'open-market',
  replay: 'open-market',
  review: 'open-market',
}

function problemWithSource(command: CommandId): Problem | null {
  const needed = COMMAND_NEEDS[command]
  return (needed && useTerminal.getState().source.lacks[needed]) ?? null
}

/** Whether to offer the command at this seat. The host still checks every request. */
export function isAvailable(command: CommandId): boolean {
  const { seat, desk, replay: replaying } = useTerminal.getState()
  if (problemWithSource(command)) return false
  if (command === 'stop-dealing' || command === 'resume-dealing')
    return canSupervise(useTerminal.getState()) && (command === 'stop-dealing') === (desk.stop === null)
  if (command === 'connect') return desktop !== undefined
  if (seat.role === 'instructor') return true
  if (command === 'start') return desktop !== undefined
  if (command === 'pause' || command === 'next-phase') return replaying !== null
  return !INSTRUCTORS.includes(command) && (seat.role === 'dealer' || !DEALERS.includes(command))
}

/** Runs a command from a key or a menu, or shows why it is not available. */
export function tryCommand(command: CommandId): void {
  if (isAvailable(command)) COMMANDS[command]()
  else
    showError(
      text.problem(problemWithSource(command) ?? { cause: 'not-permitted', role: useTerminal.getState().seat.role }),
    )
}

/** Everything that a key, the palette or a menu can do. */
export const COMMANDS: Readonly<Record<CommandId, () => void>> = {
  buy: () => deal('buy'),
  sell: () => deal('sell'),
  'short-sell': () => deal('short-sell'),
  'order-type': nextType,
  instrument: () => focusTicket('code'),
  amend: amendCurrent,
  cancel: () => inOrders(cancelCurrent),
  'cancel-all': cancelAll,
  'stop-dealing': () => openDialog({ name: 'stop-dealing' }),
  'resume-dealing': () => openDialog({ name: 'resume-dealing' }),
  'newer-order': () => inOrders(() => moveCurrent(1)),
  'older-order': () => inOrders(() => moveCurrent(-1)),
  pause: togglePause,
  'next-phase': nextPhase,
  restart,
  'new-simulation': () => openDialog({ name: 'new-simulation' }),
  open: chooseFile,
  start: () => openDialog({ name: 'start' }),
  connect: () => openDialog({ name: 'connect' }),
  attach: () => openDialog({ name: 'attach' }),
  lessons: () => openDialog({ name: 'lessons' }),
  room: showRoom,
  debrief: () => openDialog({ name: 'debrief' }),
  review: () => void openReview(),
  replay,
  'step-back': () => step(-1),
  'step-on': () => step(1),
  export: () => openDialog({ name: 'export' }),
  'end-of-day': () => openDialog({ name: 'end-of-day' }),
  palette: () => openDialog({ name: 'palette' }),
  panels: () => openDialog({ name: 'panels' }),
  'reset-layout': () => dock()?.reset(),
  'second-window': secondWindow,
  settings: () => openDialog({ name: 'settings' }),
  keys: () => openDialog({ name: 'keys' }),
}
