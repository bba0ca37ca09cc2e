import type { ReactNode } from 'react'
import type { CheckResult, FillSummary, Result } from '#shared/market/lesson'
import { formatSecond, type Time } from '#shared/market/time'
import { text } from '#shared/text/catalogue'
import { mistakeText } from '#shared/text/explanation-text'
import { grouped } from '#shared/text/format/numbers'
import { closeDialog } from '../../../state/dialogs'
import { explainOrder } from '../../../state/order-inquiry'
import { type Destination, requestOrShowError, seek } from '../../../state/replay-actions'
import { formatFor } from '../../../state/selectors'
import { select, useTerminal } from '../../../state/terminal'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'
import { Icon } from '../../../ui/icon'
import { RowAction } from '../../../ui/row-action'
import { CODE, QTY, SIDE } from '../../../widgets/shared-columns'
import { localised } from './localised'

const { lessons: words, columns } = text

interface Moment {
  readonly broker: string
  readonly code: string | null | undefined
  readonly at: Time
  readonly to: Destination
  readonly order?: string
}

/** Opens the replay at that moment, as the trainee's broker. */
async function visit({ broker, code, to, order }: Moment): Promise<void> {
  closeDialog()
  const { replay, market } = useTerminal.getState()
  // If a file is being replayed, it is already the right day.
  const there = replay && (replay.name !== null || market?.dealer === broker)
  const desk = useTerminal.getState().seat.role === 'instructor' ? broker : undefined
  if (!there && !(await requestOrShowError({ do: 'replay', desk }))) return
  if (code) select(code)
  await seek(to)
  if (order !== undefined) explainOrder(order)
}

function Jump(moment: Moment): ReactNode {
  const time = formatSecond(moment.at)
  return (
    <RowAction
      label={`${words.show} ${time}`}
      name={words.showAt(time)}
      disabledReason={null}
      run={() => visit(moment)}
    />
  )
}

function CheckLine({ check, broker }: { readonly check: CheckResult; readonly broker: string }): ReactNode {
  const { says, hint, passed, expect, found, least, most, at, code } = check
  return (
    <li>
      <span className={passed ? 'good' : 'bad'}>
        <Icon name={passed ? 'yes' : 'no'} />
        <span className="visually-hidden">{passed ? words.passed : words.failed}</span>
      </span>
      <span>
        {localised(says)}
        {!passed && (
          <small className="soft">
            {words.shortfall(words.actions[expect], found, least, most)} {hint && localised(hint)}
          </small>
        )}
      </span>
      {!passed && <Jump broker={broker} code={code} at={at} to={{ at }} />}
    </li>
  )
}

const FILL_COLUMNS: readonly Column<FillSummary>[] = [
  CODE,
  SIDE,
  QTY,
  { id: 'average', heading: columns.average, right: true, cell: ({ code, average }) => formatFor(code)(average) },
  {
    id: 'auction',
    heading: words.auction,
    right: true,
    cell: ({ code, auction }) =>
      auction ? `${text.charts.auctionMark[auction.name]} ${formatFor(code)(auction.price)}` : text.names.none,
  },
  {
    id: 'gain',
    heading: words.gain,
    right: true,
    cell: ({ gain }) =>
      gain === null ? (
        text.names.none
      ) : (
        <span className={gain.startsWith('-') ? 'bad' : undefined}>{grouped(gain)}</span>
      ),
  },
]

export function Marks({
  result: { name, broker, score, checks, fills, mistakes },
}: {
  readonly result: Result
}): ReactNode {
  return (
    <div className="marks">
      <h3>
        {name ?? words.you}{' '}
        {score !== null && <span className={score === 100 ? 'good' : 'warning'}>{words.scored(score)}</span>}
      </h3>
      <ul>
        {checks.map((check, index) => (
          <CheckLine key={index} check={check} broker={broker} />
        ))}
      </ul>
      <h4>{words.fills}</h4>
      {fills.length > 0 ? (
        <DataTable
          id="marks"
          label={words.fills}
          rows={fills}
          columns={FILL_COLUMNS}
          rowKey={(fill) => fills.indexOf(fill)}
        />
      ) : (
        <p className="soft">{words.noFills}</p>
      )}
      <h4>{words.objections}</h4>
      {mistakes.length === 0 && <p className="soft">{words.noMistakes}</p>}
      <ul>
        {mistakes.map((mistake) => {
          const { at, position, code, order } = mistake
          return (
            <li key={`${position} ${order}`}>
              <span className="bad">
                <Icon name="warning" />
              </span>
              <span>{text.blotter.about(order, code, mistakeText(mistake, text, formatFor(code)))}</span>
              <Jump broker={broker} code={code} at={at} to={{ position }} order={order} />
            </li>
          )
        })}
      </ul>
    </div>
  )
}
