import type { OrderSide } from '#shared/market/order'
import { SECOND_WINDOW } from '#shared/protocol/bridge'
import { amendCurrent, cancelAll, cancelCurrent, moveCurrent } from '../blotter/order-actions'
import { desktop } from '../host/doors'
import { step } from '../replay/replay-actions'
import { openDialog } from '../shell/dialogs'
import { chooseFile, nextPhase, restart, togglePause } from '../simulation/market-actions'
import { CLEARED, editDraft, focusTicket, nextType, useDraft } from '../ticket/draft'
import { arranger } from '../workspace/use-arranger'
import type { CommandId } from './keymap'

/** Choosing a side always means a new order, so an amendment under way is dropped. */
function deal(side: OrderSide): void {
  editDraft({ ...(useDraft.getState().amending !== null && CLEARED), side })
  focusTicket('figures')
}

/** The dealer must be able to see which order a key fell on. */
function inOrders(command: () => void): void {
  arranger()?.reveal('orders', 'order-book')
  command()
}

function secondWindow(): void {
  if (desktop) desktop.askDesktop({ do: 'second-window' })
  else open(`${location.pathname}${location.search}${SECOND_WINDOW}`, 'second', 'width=1280,height=760')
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
  'newer-order': () => inOrders(() => moveCurrent(1)),
  'older-order': () => inOrders(() => moveCurrent(-1)),
  pause: togglePause,
  'next-phase': nextPhase,
  restart,
  'new-simulation': () => openDialog({ name: 'new-simulation' }),
  open: chooseFile,
  replay: () => openDialog({ name: 'replay' }),
  'step-back': () => step(-1),
  'step-on': () => step(1),
  export: () => openDialog({ name: 'export' }),
  palette: () => openDialog({ name: 'palette' }),
  panels: () => openDialog({ name: 'panels' }),
  'reset-layout': () => arranger()?.reset(),
  'second-window': secondWindow,
  settings: () => openDialog({ name: 'settings' }),
  keys: () => openDialog({ name: 'keys' }),
}
