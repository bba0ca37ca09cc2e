import { type ReactNode, useCallback, useState } from 'react'
import { wasSentLate } from '#shared/protocol/order-review'
import type { ReviewedOrder } from '#shared/protocol/review'
import { text } from '#shared/text/catalogue'
import type { StageText } from '#shared/text/finding-text'
import { reviewText } from '#shared/text/review-text'
import { LANGUAGE } from '../../../state/appearance'
import { failureOf, request } from '../../../state/connection'
import { saveFile } from '../../../state/send-file'
import { useInquiry } from '../../../state/use-inquiry'
import { LanguageSelect } from '../../../ui/labelled'
import { Empty } from '../../../ui/panel'
import { OrderChartView } from './order-chart'
import { PriceButtons } from './price-sources'
import { VERDICT_TONES } from './triage-table'

const { review, reviewScreen: words } = text

function StageSection({ heading, certainty, what, fillPrice, rule, evidence }: StageText): ReactNode {
  return (
    <section aria-label={heading}>
      <h4>
        {heading} <span className={`certainty ${certainty}`}>{review.certainties[certainty]}</span>
      </h4>
      <p>{what}</p>
      {fillPrice && <p className="remedy">{fillPrice}</p>}
      <p className="soft small">
        {[rule && review.labelled(review.rule, rule), review.labelled(review.evidence, evidence)]
          .filter(Boolean)
          .join(review.space)}
      </p>
    </section>
  )
}

function Answer({ review: reviewed, chart, log }: ReviewedOrder): ReactNode {
  const content = reviewText(reviewed, log, text)
  const lacksPrices = reviewed.sources.length === 0 && reviewed.needs.some((need) => need.endsWith('prices'))
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <div className="answer" tabIndex={0}>
      <h3>{content.title}</h3>
      <div className={`finding ${wasSentLate(reviewed) ? 'unknown' : content.verdict}`}>
        <strong className={VERDICT_TONES[content.verdict]}>
          {review.labelled(review.verdicts[content.verdict], content.headline)}
        </strong>
        {content.reason && <p>{content.reason}</p>}
        {[
          ...content.conflicts,
          ...content.needs.map((need) => review.labelled(review.informationNeeded, need)),
          ...content.remarks,
        ].map((line) => (
          <p key={line}>{line}</p>
        ))}
        {content.advice && <p className="soft">{content.advice}</p>}
        {lacksPrices && (
          <div className="toolbar">
            <PriceButtons />
          </div>
        )}
      </div>
      <p>{[content.instruction, content.recorded].join(review.space)}</p>
      {chart && <OrderChartView chart={chart} terms={reviewed.terms} />}
      {content.stages.map((stage) => (
        <StageSection key={stage.stage} {...stage} />
      ))}
      <section aria-label={review.story.heading}>
        <h4>{review.story.heading}</h4>
        {reviewed.order.account && <p>{review.labelled(review.headings.account, reviewed.order.account)}</p>}
        {[...content.story.entries()].map(([place, { at, sentence }]) => (
          <p key={place}>
            <time className="soft">{at}</time> {sentence}
          </p>
        ))}
        <p className="soft small">{content.sources}</p>
      </section>
    </div>
  )
}

/** The full review of one order, with the button for its client report. */
export function OrderAnswer({ revision, index }: { readonly revision: string; readonly index: number }): ReactNode {
  const [language, setLanguage] = useState(LANGUAGE)
  const { answer, waiting } = useInquiry(
    useCallback(() => request({ do: 'review-order', revision, index }), [revision, index]),
  )
  const order = answer?.outcome === 'done' ? answer.review.order : undefined
  return (
    <section className="order-answer" aria-label={words.answer}>
      {order ? (
        <Answer key={order.review.order.id} {...order} />
      ) : (
        <Empty>{(answer && failureOf(answer)) ?? text.replay.working}</Empty>
      )}
      <div className="toolbar">
        <LanguageSelect label={words.reportLanguage} value={language} onChange={setLanguage} />
        <button
          type="button"
          disabled={!order || waiting}
          onClick={() => saveFile({ do: 'review-report', revision, index, language })}
        >
          {words.report}
        </button>
      </div>
    </section>
  )
}
