import type { Area, Layout, PaneId, WorkspaceName } from '../../state/layout'

/** The dock's size and a table row's height, all in rem. */
export interface DockSize {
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

export const TICKET: number = 22.2
const LEFT: number = 26.2
const AGENCY_TICKET_HEIGHT: number = 31
const QUOTE: number = 6.1
/** Below this the charts share one small panel, so that the queues keep all ten rows. */
const ROOMY_HEIGHT: number = 61

function rows({ row }: DockSize, count: number): number {
  return 3.9 + count * row
}

function queues(dockSize: DockSize): Area {
  return split(rows(dockSize, 10), tabs(1, 'bids'), tabs(1, 'asks'))
}

function dealer(dockSize: DockSize): Layout {
  const { width, height } = dockSize
  const middle = width - LEFT - TICKET
  const spare = height - QUOTE - rows(dockSize, 10)
  const ticket = tabs(TICKET, 'ticket', 'manual-trade')
  const blotter = (size: number): Area => tabs(size, 'orders', 'trades', 'positions', 'basket', 'messages', 'rules')

  if (height < ROOMY_HEIGHT) {
    const [watchlist, top] = [rows(dockSize, 12), height - 0.46 * spare]
    const centre = split(middle, tabs(QUOTE, 'quote'), tabs(0.54 * spare, 'waiting', 'price'), queues(dockSize))
    const below = (height - watchlist) / 2
    const left = split(
      LEFT,
      tabs(watchlist, 'watchlist'),
      tabs(below, 'why', 'ticker', 'closing'),
      tabs(below, 'history', 'curves', 'ladder'),
    )
    return { direction: 'row', areas: [left, split(width - LEFT, split(top, centre, ticket), blotter(height - top))] }
  }
  const top = height - 0.3 * spare
  const [watchlist, side] = [Math.max(rows(dockSize, 15), 0.5 * top), Math.max(LEFT, 0.22 * width)]
  const ticketWidth = Math.max(TICKET, 0.17 * width)
  const charts = split(0.36 * spare, tabs(1, 'curves', 'price'), tabs(1, 'history', 'ticker'))
  const centre = split(
    width - side - ticketWidth,
    tabs(QUOTE, 'quote'),
    tabs(0.34 * spare, 'waiting'),
    queues(dockSize),
    charts,
  )
  const left = split(side, tabs(watchlist, 'watchlist'), tabs(top - watchlist, 'why', 'ladder', 'closing'))
  return {
    direction: 'column',
    areas: [split(top, left, centre, { ...ticket, size: ticketWidth }), blotter(height - top)],
  }
}

/** For a desk that works client orders. Their table has many columns, so it takes the whole width. */
function agency({ width, height }: DockSize): Layout {
  const top = Math.max(AGENCY_TICKET_HEIGHT, 0.48 * height)
  const lists = tabs(top - QUOTE, 'auction-board', 'orders', 'accounts', 'trades', 'watchlist', 'messages')
  const market = split(width - TICKET, tabs(QUOTE, 'quote'), lists)
  return {
    direction: 'column',
    areas: [split(top, market, tabs(TICKET, 'ticket')), tabs(height - top, 'client-orders')],
  }
}

function futures(dockSize: DockSize): Layout {
  const { width, height } = dockSize
  const [information, depth] = [rows(dockSize, 4), rows(dockSize, 10)]
  const top = Math.max(information + QUOTE + depth, 0.72 * height)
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
    'positions',
    'settlement',
    'messages',
  )
  const bottom = split(height - top, books, tabs(31, 'why', 'price', 'ladder', 'rules'))
  return { direction: 'column', areas: [split(top, centre, tabs(TICKET, 'enter-order')), bottom] }
}

/** For showing a room how an auction finds its price: the explanation and the curves are large. */
function trainer({ width, height }: DockSize): Layout {
  const [top, middle] = [0.72 * height, width - LEFT - TICKET]
  const teaching = split((top - QUOTE) * 0.56, tabs(1, 'why', 'closing'), tabs(1, 'curves', 'price'))
  const centre = split(middle, tabs(QUOTE, 'quote'), teaching, tabs((top - QUOTE) * 0.44, 'waiting'))
  const left = split(LEFT, tabs(0.58, 'watchlist'), tabs(0.42, 'history', 'ticker'))
  const bottom = split(height - top, tabs(0.74, 'orders', 'positions', 'messages'), tabs(0.26, 'rules'))
  return { direction: 'column', areas: [split(top, left, centre, tabs(TICKET, 'ticket')), bottom] }
}

/** For finding out what happened: the market on the left and the reasons on the right, with the ticket behind a tab. */
function support({ width, height }: DockSize): Layout {
  const [left, rest] = [0.6 * width, height - QUOTE]
  const market = split(
    left,
    tabs(QUOTE, 'quote'),
    tabs(0.44 * rest, 'waiting', 'price', 'history', 'watchlist'),
    tabs(0.56 * rest, 'all-orders', 'orders', 'order-history', 'trades', 'messages'),
  )
  const reasons = split(
    width - left,
    tabs(0.7, 'why-order', 'differences', 'ticket'),
    tabs(0.3, 'why', 'ticker', 'closing', 'rules'),
  )
  return { direction: 'row', areas: [market, reasons] }
}

/** For an instructor: the market on the left, and the trainees on the right. */
function classroom({ width, height }: DockSize): Layout {
  const [left, rest] = [0.52 * width, height - QUOTE]
  const below = split(0.52 * rest, tabs(0.5, 'watchlist', 'orders', 'messages'), tabs(0.5, 'why', 'ticker', 'closing'))
  const market = split(left, tabs(QUOTE, 'quote'), tabs(0.48 * rest, 'waiting', 'price'), below)
  return { direction: 'row', areas: [market, tabs(width - left, 'room', 'ticket')] }
}

export const READY_LAYOUTS: Readonly<Record<WorkspaceName, (dockSize: DockSize) => Layout>> = {
  dealer,
  agency,
  futures,
  trainer,
  support,
  room: classroom,
}
