import './differences.css'
import type { ReactNode } from 'react'
import { formatTime } from '#shared/market/time'
import type { Compared, DayTotals, Departure, Differences as Found, OrderOutcome } from '#shared/protocol/replay'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/numbers'
import { type Column, DataTable } from '../parts/data-table'
import { SideName } from '../parts/figures'
import { Empty } from '../parts/panel'
import { formatFor } from '../store/selectors'
import { select, useTerminal } from '../store/terminal'
import { useCase } from '../why/inquiry'
import { orderText } from './moment-text'
import { steer } from './replay-actions'

const { investigation: words, columns, names } = text

interface Row extends Compared<ReactNode> {
  readonly key: string
  readonly subject: ReactNode
  readonly code: string
  readonly id?: string
}

const COLUMNS: readonly Column<Row>[] = [
  { heading: words.subject, width: 8, overflow: 'wraps', cell: ({ subject }) => subject },
  { heading: text.replay.recorded, overflow: 'wraps', cell: ({ recorded }) => recorded },
  { heading: text.replay.branch, overflow: 'wraps', cell: ({ branch }) => branch },
]

const FIGURES: readonly (keyof DayTotals)[] = ['open', 'last', 'close', 'volume']

function departureText(departure: Departure, { orders }: Found): string {
  if (departure.do === 'date') return words.underRules(departure.date)
  if (departure.do === 'take-over') return words.tookOver(formatTime(departure.at))
  if (departure.do === 'this-release') return words.thisRelease
  if (departure.do === 'omit') return words.hadOmitted(departure.id)
  const [{ id }, at] = [departure, formatTime(departure.at)]
  if (departure.do === 'cancel') return words.hadCancelled(id, at)
  const { code = null, side = 'buy' } = orders.find((order) => order.id === id) ?? {}
  const px = formatFor(code)
  if (departure.do === 'enter') return words.hadEntered(id, orderText({ ...departure, side }, px), at)
  const { qty, price } = departure
  return words.hadAmended(id, [qty && count(qty), price && `@ ${px(price)}`].filter(Boolean).join(' '), at)
}

interface OutcomeProps {
  readonly outcome: OrderOutcome | null
  /** On the other day. */
  readonly other: OrderOutcome | null
  readonly code: string
}

function Outcome({ outcome, other, code }: OutcomeProps): ReactNode {
  if (!outcome) return <span className="soft">{words.notEntered}</span>
  const { status, filled, qty, average, lastFillAt, refusal, cancellation } = outcome
  const retimed = lastFillAt !== null && lastFillAt !== (other?.lastFillAt ?? lastFillAt)
  const px = formatFor(code)
  const why = refusal ? text.refusal(refusal, px) : cancellation && text.cancellation(cancellation, px)
  return (
    <>
      <span className={status === 'filled' ? 'good' : status === 'rejected' ? 'bad' : undefined}>
        {names.status[status]}
      </span>
      {status !== 'rejected' && ` · ${words.filledAt(filled, qty, average && px(average))}`}
      {retimed && <small className="soft">{words.lastFill(formatTime(lastFillAt))}</small>}
      {why && <small className="soft">{why}</small>}
    </>
  )
}

function figureRows({ code, recorded, branch }: Found['instruments'][number]): Row[] {
  return FIGURES.filter((figure) => recorded[figure] !== branch[figure]).map((figure) => {
    const shown = (totals: DayTotals): string => {
      if (figure === 'volume') return count(totals.volume)
      const price = totals[figure]
      return price === null ? names.none : formatFor(code)(price)
    }
    return {
      key: `${code} ${figure}`,
      code,
      subject: `${code} ${columns[figure]}`,
      recorded: shown(recorded),
      branch: shown(branch),
    }
  })
}

function orderRow({ id, code, side, recorded, branch }: Found['orders'][number]): Row {
  return {
    key: `order ${id}`,
    code,
    id,
    subject: (
      <>
        {id} <SideName side={side} />
      </>
    ),
    recorded: <Outcome outcome={recorded} other={branch} code={code} />,
    branch: <Outcome outcome={branch} other={recorded} code={code} />,
  }
}

function choose({ code, id }: Row): void {
  select(code)
  if (id !== undefined) useCase.setState({ id })
}

/** How the day ends as recorded, beside how it ends in the branch. */
export function Differences(): ReactNode {
  const branch = useTerminal(({ replay }) => replay?.branch)
  if (!branch) return <Empty>{words.noBranch}</Empty>
  const { departures, differences } = branch
  const changed = new Set(departures.map((each) => 'id' in each && each.id))
  const orders = differences.orders.map(orderRow)
  const [named, others] = [true, false].map((wanted) => orders.filter(({ id = '' }) => changed.has(id) === wanted))
  return (
    <>
      <div className="toolbar departures">
        <span>{departures.map((each) => departureText(each, differences)).join(' · ')}</span>
        <button type="button" onClick={() => steer({ do: 'drop-branch' })}>
          {words.dropBranch}
        </button>
      </div>
      <div className="differences">
        <DataTable
          label={words.differences}
          rows={[...(named ?? []), ...differences.instruments.flatMap(figureRows), ...(others ?? [])]}
          columns={COLUMNS}
          rowKey={({ key }) => key}
          look={({ id = '' }) => ({ className: changed.has(id) ? 'marked' : undefined })}
          onChoose={choose}
          empty={words.same}
          footer={differences.unlisted > 0 && words.moreDiffer(differences.unlisted)}
        />
      </div>
    </>
  )
}
