import { useTerminal } from '../../../state/terminal'
import { groupedWarnings } from './warnings'
import './basket.css'
import { type ClipboardEvent, type ReactNode, useMemo, useState } from 'react'

import { PHASES } from '#shared/market/phase'
import { formatMinute } from '#shared/market/time'
import { text } from '#shared/text/catalogue'
import { barToDealing, type Quoted, useQuotedAmong } from '../../../state/selectors'
import { Confirmation } from '../../../ui/confirmation'
import { FileButton } from '../../../ui/file-button'
import { Empty } from '../../../ui/panel'
import { useExposure } from '../ticket/use-exposure'
import { loadBasket, sendBasket, useBasket } from './basket-store'
import { BasketSummary, UnreadColumns } from './basket-summary'
import { BasketTable } from './basket-table'
import { phasesAhead, type Reviewed, review } from './review'

const { basket: words } = text

function paste(event: ClipboardEvent): void {
  event.preventDefault()
  void loadBasket(new File([event.clipboardData.getData('text/plain')], words.pasted))
}

function When({ instruments }: { readonly instruments: readonly Quoted[] }): ReactNode {
  const when = useBasket(({ when }) => when)
  const ahead = phasesAhead(instruments.filter(({ terms }) => !terms.onFeed))
  return (
    <select
      aria-label={words.when}
      value={when ?? ''}
      onChange={({ target }) => useBasket.setState({ when: PHASES.find((phase) => phase === target.value) ?? null })}
    >
      <option value="">{words.now}</option>
      {/* A choice that has gone by stays, and fails its checks, rather than turn into "now". */}
      {when && !ahead.some(({ phase }) => phase === when) && <option value={when}>{text.names.phase[when]}</option>}
      {ahead.map(({ phase, start }) => (
        <option key={phase} value={phase}>
          {words.atStartOf(phase, formatMinute(start))}
        </option>
      ))}
    </select>
  )
}

function Send({ reviewed }: { readonly reviewed: readonly Reviewed[] }): ReactNode {
  const { when, sending } = useBasket()
  const bar = useTerminal(barToDealing)
  const [asked, setAsked] = useState<string | null>(null)
  const ready = reviewed.flatMap(({ row, verdict }) =>
    verdict.state === 'ready' ? { line: row.line, ...verdict } : [],
  )
  const unfit = reviewed.length - ready.length
  const warnings = groupedWarnings(ready)

  const label = (when ? words.hold : words.send)(reviewed.length)
  // If the orders or the phase change while the dealer is being asked, the question is withdrawn.
  const question = unfit === 0 ? JSON.stringify(ready.map(({ request, warnings }) => [request, warnings.length])) : null
  if (asked !== null && asked !== question) setAsked(null)

  function send(): void {
    setAsked(null)
    void sendBasket(reviewed)
  }

  return (
    <>
      <button
        type="button"
        className="primary"
        disabled={unfit > 0 || sending || bar !== null}
        onClick={() => setAsked(question)}
      >
        {label}
      </button>
      <span className="bad">{bar ?? (unfit > 0 && words.mustFix(unfit))}</span>
      {asked !== null && (
        <Confirmation
          title={words.confirm}
          action={{ label: text.risk.send, run: send }}
          onClose={() => setAsked(null)}
        >
          <BasketSummary reviewed={reviewed} warnings={warnings} />
        </Confirmation>
      )}
    </>
  )
}

export function Basket(): ReactNode {
  const { rows, when, answer } = useBasket()
  const instruments = useQuotedAmong(rows.flatMap((row) => ('order' in row ? row.order.code : [])))
  const exposure = useExposure()
  const reviewed = useMemo(() => review(rows, when, instruments, exposure), [rows, when, instruments, exposure])
  return (
    <>
      <div className="toolbar basket-bar">
        <input aria-label={words.paste} placeholder={words.paste} value="" onChange={() => undefined} onPaste={paste} />
        <FileButton
          label={words.open}
          name={words.file}
          accept=".csv,.tsv,.txt,.xlsx,.xlsm,.json"
          onChoose={loadBasket}
        />
        {rows.length > 0 && (
          <>
            <button type="button" onClick={() => useBasket.setState({ rows: [], answer: null })}>
              {words.clear}
            </button>
            <When instruments={instruments} />
            <Send reviewed={reviewed} />
            <UnreadColumns />
          </>
        )}
        <span role="status" className={answer?.failed ? 'bad' : 'good'}>
          {answer?.message}
        </span>
      </div>
      {rows.length > 0 ? <BasketTable reviewed={reviewed} /> : <Empty>{words.empty}</Empty>}
    </>
  )
}
