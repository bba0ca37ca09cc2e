import type { Area, Layout, PaneId, WorkspaceName } from './layout'

/** The dock's size and a table row's height, all in rem. */
export interface Room {
  readonly width: number
  readonly height: number
  readonly row: number
}

function tabs(size: number, ...panes: readonly PaneId[]): Area {
  return { size, tabs: panes.map((pane) => ({ pane })), front: 0 }
}

function split(size: number, ...areas: readonly Area[]): Area {
  return { size, split: areas }
}

const [LEFT, TICKET, QUOTE]: readonly [number, number, number] = [25.2, 22.2, 6.1]
/** Below this the charts share one small panel, so that the queues keep all ten rows. */
const ROOMY_HEIGHT: number = 61

function rows({ row }: Room, count: number): number {
  return 3.9 + count * row
}

function queues(room: Room): Area {
  return split(rows(room, 10), tabs(1, 'bids'), tabs(1, 'asks'))
}

function dealer(room: Room): Layout {
  const { width, height } = room
  const middle = width - LEFT - TICKET
  const spare = height - QUOTE - rows(room, 10)
  const ticket = tabs(TICKET, 'ticket', 'manual-trade')
  const blotter = (size: number): Area => tabs(size, 'orders', 'trades', 'messages', 'rules')

  if (height < ROOMY_HEIGHT) {
    const [watchlist, top] = [rows(room, 12), height - 0.46 * spare]
    const centre = split(middle, tabs(QUOTE, 'quote'), tabs(0.54 * spare, 'waiting'), queues(room))
    const below = (height - watchlist) / 2
    const left = split(
      LEFT,
      tabs(watchlist, 'watchlist'),
      tabs(below, 'why', 'ticker', 'closing'),
      tabs(below, 'history', 'curves', 'price'),
    )
    return { direction: 'row', areas: [left, split(width - LEFT, split(top, centre, ticket), blotter(height - top))] }
  }
  const [watchlist, top] = [rows(room, 15), height - 0.3 * spare]
  const charts = split(0.36 * spare, tabs(1, 'curves', 'price'), tabs(1, 'history', 'ticker'))
  const centre = split(middle, tabs(QUOTE, 'quote'), tabs(0.34 * spare, 'waiting'), queues(room), charts)
  const left = split(LEFT, tabs(watchlist, 'watchlist'), tabs(top - watchlist, 'why', 'closing'))
  return { direction: 'column', areas: [split(top, left, centre, ticket), blotter(height - top)] }
}

function futures(room: Room): Layout {
  const { width, height } = room
  const [information, depth] = [rows(room, 4), rows(room, 10)]
  const top = information + QUOTE + depth + Math.max(0, (height - 52) / 2)
  const main = width - TICKET
  const depths = split(
    top - information - QUOTE,
    tabs(0.3, 'price-depth'),
    tabs(0.41, 'order-depth'),
    tabs(0.29, 'ticker'),
  )
  const centre = split(main, tabs(information, 'price-information'), tabs(QUOTE, 'quote'), depths)
  const books = tabs(
    width - 31,
    'order-book',
    'order-history',
    'company-trades',
    'clearing-trades',
    'settlement',
    'messages',
    'rules',
  )
  const bottom = split(height - top, books, tabs(31, 'why', 'price', 'history'))
  return { direction: 'column', areas: [split(top, centre, tabs(TICKET, 'enter-order')), bottom] }
}

export const READY_LAYOUTS: Readonly<Record<WorkspaceName, (room: Room) => Layout>> = { dealer, futures }
