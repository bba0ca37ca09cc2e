import { type ReactNode, useCallback } from 'react'
import { create } from 'zustand'
import { formatTime } from '#shared/market/time'
import type { FoundOrder } from '#shared/protocol/replay'
import { FIRST_FOUND, MOST_FOUND } from '#shared/protocol/replay-requests'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/numbers'
import { Orders } from '../blotter/orders'
import { ACCOUNT, CODE, PRICE, QTY, SIDE, STATUS_TONES } from '../blotter/shared-columns'
import { request } from '../host/connection'
import { useInquiry } from '../host/use-inquiry'
import { type Column, DataTable } from '../parts/data-table'
import { Empty } from '../parts/panel'
import { openDialog } from '../shell/dialogs'
import { isOnFeed, useIsInstructor } from '../store/selectors'
import { select, useTerminal } from '../store/terminal'
import { inquireInto, useCase } from '../why/inquiry'
import { steer } from './replay-actions'

const { investigation: words, columns, names } = text

/** Kept while the pane is behind a tab, or a branch is shown. */
const useSearch = create<{ readonly typed: string; readonly most: number }>(() => ({ typed: '', most: FIRST_FOUND }))

/** Each asking lists this many times as many. */
const WIDENING: number = 10

const BROKER: Column<FoundOrder> = { heading: columns.broker, width: 3.6, cell: ({ broker }) => broker }

const COLUMNS: readonly Column<FoundOrder>[] = [
  { heading: columns.time, width: 7.4, cell: ({ enteredAt }) => <span className="soft">{formatTime(enteredAt)}</span> },
  { heading: columns.order, cell: ({ id }) => id },
  BROKER,
  CODE,
  SIDE,
  { heading: columns.type, width: 8.1, cell: ({ type }) => names.orderType[type] },
  PRICE,
  QTY,
  { heading: columns.filled, width: 4.6, right: true, cell: ({ filled }) => count(filled) },
  {
    heading: columns.status,
    width: 6,
    cell: ({ status }) => <span className={STATUS_TONES[status]}>{names.status[status]}</span>,
  },
]

const WITH_ACCOUNT: readonly Column<FoundOrder>[] = COLUMNS.flatMap((column) =>
  column === BROKER ? [column, { ...ACCOUNT, cell: ({ account }: FoundOrder) => account }] : column,
)

function choose({ id, code }: FoundOrder): void {
  select(code)
  inquireInto(id)
}

function More({ left, most }: { readonly left: number; readonly most: number }): ReactNode {
  return (
    <>
      {words.more(left)}{' '}
      {most < MOST_FOUND && (
        <button type="button" onClick={() => useSearch.setState({ most: Math.min(MOST_FOUND, WIDENING * most) })}>
          {words.showMore}
        </button>
      )}
    </>
  )
}

function Search(): ReactNode {
  const { typed, most } = useSearch()
  const chosen = useCase(({ id }) => id)
  const position = useTerminal(({ clock }) => clock.position)
  // The answer is of the position on show, so a move asks again.
  const { answer } = useInquiry(
    useCallback(() => request({ do: 'find-orders', words: typed, most }), [typed, most, position]),
  )
  const found = answer?.outcome === 'done' ? answer.found : undefined
  const rows = found?.orders ?? []
  return (
    <>
      <div className="toolbar">
        <input
          className="search"
          aria-label={words.search}
          placeholder={words.search}
          maxLength={255}
          value={typed}
          onChange={({ target }) => useSearch.setState({ typed: target.value, most: FIRST_FOUND })}
        />
        <button type="button" onClick={() => openDialog({ name: 'export' })}>
          {words.exportShort}
        </button>
      </div>
      <DataTable
        // Another search starts at its best match.
        key={typed}
        label={words.allOrders}
        rows={rows}
        columns={rows.some(({ account }) => account !== undefined) ? WITH_ACCOUNT : COLUMNS}
        rowKey={({ id }) => id}
        look={({ id }) => ({ selected: id === chosen })}
        onChoose={choose}
        empty={found && (typed.trim() === '' ? words.noneYet : words.noMatch)}
        footer={found && found.matches > rows.length && <More left={found.matches - rows.length} most={most} />}
      />
    </>
  )
}

export function AllOrders(): ReactNode {
  const replaying = useTerminal(({ replay }) => replay !== null)
  const onFeed = useTerminal(isOnFeed)
  if (!useIsInstructor() || (onFeed && !replaying)) return <Orders />
  if (onFeed) return <Empty>{text.wire.noOrders}</Empty>
  if (replaying) return <Search />
  return (
    <p className="empty">
      {words.onlyInReplay}{' '}
      <button type="button" onClick={() => steer({ do: 'replay' })}>
        {words.replayNow}
      </button>
    </p>
  )
}
