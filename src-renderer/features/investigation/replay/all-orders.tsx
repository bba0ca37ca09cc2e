import { type ReactNode, useCallback, useMemo } from 'react'
import { differs } from '#shared/market/record-check'
import { formatTime } from '#shared/market/time'
import type { FoundOrder, ReplayView } from '#shared/protocol/replay'
import { FIRST_FOUND } from '#shared/protocol/replay-requests'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { request } from '../../../state/connection'
import { openDialog } from '../../../state/dialogs'
import { explainOrder, useOrderInquiry } from '../../../state/order-inquiry'
import { requestOrShowError } from '../../../state/replay-actions'
import { useCan, useIsInstructor } from '../../../state/selectors'
import { select, useTerminal } from '../../../state/terminal'
import { useInquiry } from '../../../state/use-inquiry'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'
import { CheckField } from '../../../ui/labelled'
import { Empty } from '../../../ui/panel'
import { ACCOUNT, CODE, PRICE, QTY, SIDE, STATUS_TONES } from '../../../widgets/shared-columns'
import { ListMore } from './list-more'
import { useOrderSearch, useSearch } from './order-search'

const { investigation: words, columns, names } = text

const { record: recordWords } = text.explanation

type OrderColumn = Column<FoundOrder>

const TIME: OrderColumn = {
  id: 'time',
  heading: columns.time,
  width: 7.4,
  cell: ({ enteredAt }) => <span className="soft">{formatTime(enteredAt)}</span>,
}
const ID: OrderColumn = { id: 'order', heading: columns.order, cell: ({ id }) => id }
const BROKER: OrderColumn = { id: 'broker', heading: columns.broker, width: 3.6, cell: ({ broker }) => broker }
const CLIENT: OrderColumn = { ...ACCOUNT, cell: ({ account }: FoundOrder) => account }
const TYPE: OrderColumn = { id: 'type', heading: columns.type, width: 8.1, cell: ({ type }) => names.orderType[type] }
const FILLED: OrderColumn = {
  id: 'filled',
  heading: columns.filled,
  width: 4.6,
  right: true,
  cell: ({ filled }) => count(filled),
}
const STATUS: OrderColumn = {
  id: 'status',
  heading: columns.status,
  width: 6,
  cell: ({ status }) => <span className={STATUS_TONES[status]}>{names.status[status]}</span>,
}

const RECORDED: OrderColumn = {
  id: 'filled-in-record',
  heading: recordWords.filledInRecord,
  width: 9,
  right: true,
  cell({ record }) {
    if (!record) return names.none
    const { outcome, averages } = record
    const status = averages ? averages.recorded : recordWords.status(outcome)
    const label = [outcome.filled !== null && count(outcome.filled), status]
      .filter(Boolean)
      .join(averages ? ' @ ' : ' · ')
    return <span title={recordWords.recorded(outcome)}>{label || names.none}</span>
  },
}

/** The comparison with the record applies only to the log's own replay, so a branch is not marked. */
function Simulated({ order: { filled, status, record } }: { readonly order: FoundOrder }): ReactNode {
  const onBranch = useTerminal(({ replay }) => replay?.branch?.shown)
  const label = `${count(filled)} · ${names.status[status]}`
  if (!record || !differs(record) || onBranch) return label
  // The two cells would read alike if only a price or a time differs.
  const inFigures = record.discrepancies.some((each) => each === 'status' || each === 'filled')
  const figures = record.averages ? `${count(filled)} @ ${record.averages.simulated}` : inFigures && label
  const why = recordWords.differsIn(record.discrepancies)
  return (
    <span className="bad" title={why}>
      <span role="img" aria-label={why}>
        ≠
      </span>{' '}
      {figures || recordWords.discrepancies(record.discrepancies)}
    </span>
  )
}

const SIMULATED: OrderColumn = {
  id: 'filled-in-simulation',
  heading: recordWords.filledInSimulation,
  width: 10,
  right: true,
  cell: (order) => <Simulated order={order} />,
  text: ({ filled, status }) => `${count(filled)} · ${names.status[status]}`,
}

/** If the log has outcomes, the type column is left out to make room. "Why this order?" shows the type. */
function columnsFor(log: ReplayView['log'], accounts: boolean): OrderColumn[] {
  const who = [TIME, ID, BROKER, ...(accounts ? [CLIENT] : []), CODE, SIDE]
  if (log?.recorded) return [...who, PRICE, QTY, RECORDED, SIMULATED]
  return [...who, TYPE, PRICE, QTY, ...(log ? [SIMULATED] : [FILLED, STATUS])]
}

function choose({ id, code }: FoundOrder): void {
  select(code)
  explainOrder(id)
}

function Search(): ReactNode {
  const { typed, most } = useSearch()
  const search = useOrderSearch()
  const log = useTerminal(({ replay }) => replay?.log)
  const chosen = useOrderInquiry(({ id }) => id)
  const position = useTerminal(({ clock }) => clock.position)
  // The results depend on the replay's position, so search again when it moves.
  const { answer } = useInquiry(
    useCallback(() => request({ do: 'find-orders', ...search, most }), [search, most, position]),
  )
  const found = answer?.outcome === 'done' ? answer.found : undefined
  const rows = found?.orders ?? []
  const accounts = rows.some(({ account }) => account !== undefined)
  const shown = useMemo(() => columnsFor(log, accounts), [log, accounts])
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
        {log && log.differing > 0 && (
          <CheckField
            label={recordWords.onlyDiffering(log.differing)}
            value={search.contradicted}
            onChange={(contradicted) => useSearch.setState({ contradicted, most: FIRST_FOUND })}
          />
        )}
        <button type="button" onClick={() => openDialog({ name: 'export' })}>
          {words.exportShort}
        </button>
        <button type="button" onClick={() => openDialog({ name: 'end-of-day' })}>
          {text.commands['end-of-day']}
        </button>
      </div>
      <DataTable
        id="all-orders"
        // A new search resets the scroll position.
        key={typed}
        label={words.allOrders}
        rows={rows}
        columns={shown}
        rowKey={({ id }) => id}
        look={({ id }) => ({ selected: id === chosen })}
        onChoose={choose}
        empty={found && (typed.trim() === '' && !search.contradicted ? words.noneYet : words.noMatch)}
        footer={
          found &&
          found.matches > rows.length && (
            <>
              {words.more(found.matches - rows.length)}{' '}
              <ListMore most={most} onWiden={(wider) => useSearch.setState({ most: wider })} />
            </>
          )
        }
      />
    </>
  )
}

export function AllOrders({ ownOrders }: { readonly ownOrders: ReactNode }): ReactNode {
  const replaying = useTerminal(({ replay }) => replay !== null)
  const hasOrders = useCan('exchange-records')
  if (!useIsInstructor() || (!hasOrders && !replaying)) return ownOrders
  if (!hasOrders) return <Empty>{text.wire.noOrders}</Empty>
  if (replaying) return <Search />
  return (
    <p className="empty">
      {words.onlyInReplay}{' '}
      <button type="button" onClick={() => requestOrShowError({ do: 'replay' })}>
        {words.replayNow}
      </button>
    </p>
  )
}
