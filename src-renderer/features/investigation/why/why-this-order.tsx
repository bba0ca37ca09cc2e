import { useIsInstructor, whyNot } from '../../../state/selectors'
import './why.css'
import { type ReactNode, useState } from 'react'
import { after, formatTime, type Time } from '#shared/market/time'
import type { Ahead, Explanation } from '#shared/protocol/explanation'
import { reportProblem } from '#shared/protocol/replay-problem'
import type { PriceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { caveatText, type ExplanationText, explanationText, type MissText } from '#shared/text/explanation-text'
import { count } from '#shared/text/format/numbers'
import { LANGUAGE } from '../../../state/appearance'
import { useOrderInquiry } from '../../../state/order-inquiry'
import { seek } from '../../../state/replay-actions'
import { saveFile } from '../../../state/send-file'
import { select, useTerminal } from '../../../state/terminal'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'
import { LanguageSelect } from '../../../ui/labelled'
import { Empty } from '../../../ui/panel'
import { ReviewButton } from '../replay/review-button'

const { investigation: words, explanation: phrases, columns, names } = text

function useReplaying(): boolean {
  return useTerminal(({ replay }) => replay !== null)
}

function OrdersAhead({
  ahead: { nearest, orders },
  px,
}: {
  readonly ahead: Ahead
  readonly px: PriceFormat
}): ReactNode {
  const shown: readonly Column<Ahead['nearest'][number]>[] = [
    { id: 'ahead-of-it', heading: phrases.aheadOfIt, cell: ({ id }) => id },
    { id: 'broker', heading: columns.broker, cell: ({ broker }) => broker },
    { id: 'time', heading: columns.time, right: true, cell: ({ queuedAt }) => formatTime(queuedAt) },
    {
      id: 'price',
      heading: columns.price,
      right: true,
      cell: ({ price }) => (price === null ? names.atAuction : px(price)),
    },
    { id: 'qty', heading: columns.qty, right: true, cell: ({ qty }) => count(qty) },
    {
      id: 'why-ahead',
      heading: phrases.whyAhead,
      overflow: 'wraps',
      cell: ({ priority }) => phrases.priority[priority],
    },
  ]
  const more = orders - nearest.length
  return (
    <DataTable
      id="why-this-order"
      label={phrases.aheadOfIt}
      rows={nearest}
      columns={shown}
      rowKey={({ id }) => id}
      footer={more > 0 && text.waiting.more(more)}
    />
  )
}

function MissSection({
  miss,
  heading,
  reasons,
  remedies,
  ahead,
  px,
  code,
}: MissText & { readonly px: PriceFormat; readonly code: string }): ReactNode {
  // An auction's queue is gone once it has matched.
  const at: Time = miss.in === 'continuous' || miss.in === 'arrival' ? miss.at : after(miss.at, -1)
  function show(): void {
    select(code)
    void seek({ at })
  }
  return (
    <section>
      <h4>
        {heading}
        {useReplaying() && miss.in !== 'arrival' && (
          <button type="button" onClick={show}>
            {words.showMoment}
          </button>
        )}
      </h4>
      {reasons.length > 0 && <p>{reasons.join(' ')}</p>}
      {remedies.map((remedy) => (
        <p key={remedy} className="remedy">
          {remedy}
        </p>
      ))}
      {ahead.nearest.length > 0 && <OrdersAhead ahead={ahead} px={px} />}
    </section>
  )
}

function Story({ story, storyHeading }: Pick<ExplanationText, 'story' | 'storyHeading'>): ReactNode {
  const replaying = useReplaying()
  const reached = useTerminal(({ clock }) => story.filter(({ position }) => position <= clock.position).length)
  return (
    <section>
      <h4>{storyHeading}</h4>
      <ol className="story">
        {story.map(({ at, position, sentence }, index) => (
          <li key={index} className={index < reached ? undefined : 'soft'}>
            {replaying ? (
              <button type="button" title={words.showMoment} onClick={() => seek({ position })}>
                {formatTime(at)}
              </button>
            ) : (
              <time>{formatTime(at)}</time>
            )}
            <span>{sentence}</span>
          </li>
        ))}
      </ol>
    </section>
  )
}

/** `refusal` is why the host would give no client report. */
function Exports({ id, refusal }: { readonly id: string; readonly refusal: string | null }): ReactNode {
  const [language, setLanguage] = useState(LANGUAGE)
  const trusted = useIsInstructor()
  const [making, setMaking] = useState<string | null>(null)
  function button(what: 'report' | 'reproduction', title?: string): ReactNode {
    async function save(): Promise<void> {
      setMaking(what)
      await saveFile({ do: 'export-case', what, id, language })
      setMaking(null)
    }
    return (
      <button
        type="button"
        title={title}
        disabled={making !== null || (what === 'report' && refusal !== null)}
        onClick={save}
      >
        {making === what ? text.replay.working : words[what]}
      </button>
    )
  }
  return (
    <div className="toolbar case-exports">
      <LanguageSelect label={words.reportLanguage} value={language} onChange={setLanguage} />
      {trusted && refusal !== null && <ReviewButton />}
      {button('report', refusal ?? undefined)}
      {trusted && button('reproduction', words.reproductionHint)}
    </div>
  )
}

function Explained({ explanation }: { readonly explanation: Explanation }): ReactNode {
  const { title, discrepancy, instruction, recorded, outcome, caveats, storyHeading, story, misses, proof, px } =
    explanationText(explanation, text)
  const { id, code } = explanation.entry
  const problem = reportProblem(explanation)
  const refusal = problem && text.problem(problem)
  // Only the what-if caveat goes above the answer. A log's outcome and headings already say that they are simulated.
  const whatIf = explanation.caveats.includes('what-if') && caveatText('what-if', explanation, text)
  return (
    <div className="case">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div className="why-order" tabIndex={0}>
        <header>
          <h3>{title}</h3>
          {discrepancy && (
            <p className="bad discrepancy">
              <strong>{discrepancy}</strong> {refusal}
            </p>
          )}
          <p>
            {instruction}{' '}
            {!recorded && (
              <strong className={explanation.outcome.status === 'filled' ? 'good' : 'warning'}>{outcome}</strong>
            )}
          </p>
          {recorded && (
            <p>
              <strong>{recorded}</strong>
              <br />
              {outcome}
            </p>
          )}
          {whatIf && <p className="warning">{whatIf}</p>}
          {!discrepancy && refusal && <p className="bad">{refusal}</p>}
        </header>
        {misses.map((miss) => (
          <MissSection key={miss.heading} {...miss} px={px} code={code} />
        ))}
        {caveats
          .filter((caveat) => caveat !== whatIf)
          .map((caveat) => (
            <p key={caveat} className="warning">
              {caveat}
            </p>
          ))}
        <Story story={story} storyHeading={storyHeading} />
        {proof && <p className="soft">{proof}</p>}
      </div>
      <Exports id={id} refusal={refusal} />
    </div>
  )
}

/** Explains the order's whole life. Events after the displayed time are dimmed. */
export function WhyThisOrder(): ReactNode {
  const { id, explanation, failure } = useOrderInquiry()
  const unavailable = useTerminal((state) => whyNot(state, 'explain'))
  if (unavailable) return <Empty>{unavailable}</Empty>
  if (explanation) return <Explained explanation={explanation} />
  return <Empty>{id === null ? words.choose : (failure ?? text.replay.working)}</Empty>
}
