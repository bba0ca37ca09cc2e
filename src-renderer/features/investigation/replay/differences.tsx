import './differences.css'
import { type ReactNode, useCallback, useMemo, useState } from 'react'
import { formatTime } from '#shared/market/time'
import type { BranchView, Compared, DayTotals, Differences as Found, OrderOutcome } from '#shared/protocol/replay'
import { FIRST_FOUND } from '#shared/protocol/replay-requests'
import { text } from '#shared/text/catalogue'
import { departureText } from '#shared/text/departure-text'
import { count } from '#shared/text/format/numbers'
import { LANGUAGE } from '../../../state/appearance'
import { request } from '../../../state/connection'
import { useOrderInquiry } from '../../../state/order-inquiry'
import { requestOrShowError } from '../../../state/replay-actions'
import { formatFor } from '../../../state/selectors'
import { saveFile } from '../../../state/send-file'
import { select, useTerminal } from '../../../state/terminal'
import { useInquiry } from '../../../state/use-inquiry'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'
import { Empty } from '../../../ui/panel'
import { unbranchedName } from '../../../widgets/moment-text'
import { AssumptionsAndRules } from './date-comparison'
import { ListMore } from './list-more'

const { investigation: words, columns, names } = text

interface Row extends Compared<ReactNode> {
  readonly key: string
  readonly subject: ReactNode
  readonly code: string
  readonly id?: string
}

function columnsFor(before: string): readonly Column<Row>[] {
  return [
    { id: 'subject', heading: words.subject, width: 8, overflow: 'wraps', cell: ({ subject }) => subject },
    { id: 'before', heading: before, overflow: 'wraps', cell: ({ recorded }) => recorded },
    { id: 'branch', heading: text.replay.branch, overflow: 'wraps', cell: ({ branch }) => branch },
  ]
}

const FIGURES: readonly (keyof DayTotals)[] = ['open', 'last', 'close', 'volume']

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
        {id} <span className={side}>{text.names.side[side]}</span>
      </>
    ),
    recorded: <Outcome outcome={recorded} other={branch} code={code} />,
    branch: <Outcome outcome={branch} other={recorded} code={code} />,
  }
}

function choose({ code, id }: Row): void {
  select(code)
  if (id !== undefined) useOrderInquiry.setState({ id })
}

function Departures({ departures }: Pick<BranchView, 'departures'>): ReactNode {
  return (
    <span>
      {departures.map((each, index) => (
        <p key={index} className={each.refusal && 'bad'}>
          {departureText(each, text, formatFor(each.order?.code ?? null))}
        </p>
      ))}
    </span>
  )
}

/** The view includes only the first orders. This requests more of them, or those of one rule. */
function useChangedOrders(
  { orders, unlisted }: Found,
  rule: string | undefined,
  most: number,
): Pick<Found, 'orders' | 'unlisted'> {
  const ask = useCallback(() => request({ do: 'find-orders', words: '', most, changed: { rule } }), [rule, most])
  const { answer } = useInquiry(rule !== undefined || most > FIRST_FOUND ? ask : null)
  const { changed, matches = 0 } = (answer?.outcome === 'done' && answer.found) || {}
  return changed ? { orders: changed, unlisted: matches - changed.length } : { orders, unlisted }
}

function Comparison({ branch: { departures, differences, dates } }: { readonly branch: BranchView }): ReactNode {
  const [{ rule, most }, setListing] = useState<{ readonly rule?: string; readonly most: number }>({
    most: FIRST_FOUND,
  })
  const { orders, unlisted } = useChangedOrders(differences, rule, most)
  const before = useTerminal(({ replay }) => unbranchedName(replay))
  const shown = useMemo(() => columnsFor(before), [before])
  const changed = useMemo(() => new Set(departures.map((each) => 'id' in each && each.id)), [departures])
  const rows = useMemo(() => {
    const among = (named: boolean): Row[] => orders.filter(({ id }) => changed.has(id) === named).map(orderRow)
    return [...among(true), ...(rule === undefined ? differences.instruments.flatMap(figureRows) : []), ...among(false)]
  }, [orders, changed, rule, differences])
  const saveAll = (): unknown =>
    saveFile({ do: 'export-sheet', what: 'differences', format: 'xlsx', language: LANGUAGE })
  return (
    <>
      <div className="toolbar departures">
        <Departures departures={departures} />
        {rule !== undefined && (
          <button type="button" onClick={() => setListing({ most: FIRST_FOUND })}>
            {words.branching.listAll}
          </button>
        )}
        <button type="button" onClick={() => requestOrShowError({ do: 'drop-branch' })}>
          {words.dropBranch}
        </button>
      </div>
      {dates && (
        <AssumptionsAndRules
          dates={dates}
          chosen={rule}
          onChoose={(key) => setListing({ rule: key, most: FIRST_FOUND })}
        />
      )}
      <div className="differences">
        <DataTable
          id="differences"
          key={rule}
          label={words.differences}
          rows={rows}
          columns={shown}
          rowKey={({ key }) => key}
          look={({ id = '' }) => ({ className: changed.has(id) ? 'marked' : undefined })}
          onChoose={choose}
          empty={words.same}
        />
      </div>
      {unlisted > 0 && (
        <div className="toolbar unlisted">
          <span className="soft">{words.moreDiffer(unlisted)}</span>
          <ListMore most={most} onWiden={(wider) => setListing({ rule, most: wider })} />
          <button type="button" onClick={saveAll}>
            {words.branching.exportAll}
          </button>
        </div>
      )}
    </>
  )
}

/** Compares the results of the recorded day and the branch. */
export function Differences(): ReactNode {
  const branch = useTerminal(({ replay }) => replay?.branch)
  return branch ? <Comparison branch={branch} /> : <Empty>{words.noBranch}</Empty>
}
