import './review.css'
import { type ReactNode, useId, useLayoutEffect, useRef } from 'react'
import { LOG_EXTENSIONS } from '#shared/protocol/file-kinds'
import { text } from '#shared/text/catalogue'
import { fileName } from '#shared/text/finding-text'
import { openDialog, useDialogs } from '../../../state/dialogs'
import { openFiles } from '../../../state/open-files'
import { closeReview, shownIndex, useReview } from '../../../state/review-store'
import { FileButton } from '../../../ui/file-button'
import { Failure } from '../../../ui/labelled'
import { OrderAnswer } from './order-answer'
import { PriceSources } from './price-sources'
import { TriageTable } from './triage-table'
import { WorkProgress } from './work-progress'

const { reviewScreen: words } = text

function OrderButtons(): ReactNode {
  return (
    <>
      <FileButton
        label={words.openLog}
        name={words.logFile}
        accept={[...LOG_EXTENSIONS, '.json'].join()}
        multiple
        onChoose={(...files) => openFiles(files)}
      />
      <button type="button" onClick={() => openDialog({ name: 'typed-order' })}>
        {words.typeOrder}
      </button>
    </>
  )
}

/** It covers the terminal, so that a real record is never on screen beside a simulated market. */
export function ReviewScreen(): ReactNode {
  const { summary, working, failures } = useReview()
  const chosen = useReview(shownIndex)
  const statusMessage = useDialogs(({ statusMessage }) => statusMessage)
  const [heading, element] = [useId(), useRef<HTMLDialogElement>(null)]
  useLayoutEffect(() => {
    const dialog = element.current
    dialog?.showModal()
    dialog?.focus()
    return () => dialog?.close()
  }, [element])

  const hasOrders = summary !== null && summary.orders > 0
  return (
    // A cancelled file picker also fires `cancel`, so check the target.
    <dialog
      ref={element}
      className="review"
      tabIndex={-1}
      aria-labelledby={heading}
      onCancel={({ target }) => target === element.current && closeReview()}
    >
      <header className="toolbar">
        <h2 id={heading}>{words.title}</h2>
        {hasOrders && <strong>{summary.log === null ? words.typedOrder : fileName(summary.log)}</strong>}
        <span className="status">
          {working ? (
            <WorkProgress label={working} />
          ) : (
            <output className={statusMessage?.tone ?? 'soft'}>{statusMessage?.words ?? words.subtitle}</output>
          )}
        </span>
        {hasOrders && <OrderButtons />}
        <button type="button" onClick={closeReview}>
          {words.back}
        </button>
      </header>
      {failures.length > 0 && (
        <div className="failures">
          {failures.map((failure) => (
            <Failure key={failure}>{failure}</Failure>
          ))}
        </div>
      )}
      {summary && <PriceSources summary={summary} />}
      {hasOrders ? (
        <div className="review-body">
          <TriageTable summary={summary} />
          {chosen !== null && <OrderAnswer revision={summary.revision} index={chosen} />}
        </div>
      ) : (
        <div className="review-start">
          {!working && (
            <>
              <p>{words.startHint}</p>
              <div className="toolbar">
                <OrderButtons />
              </div>
            </>
          )}
        </div>
      )}
    </dialog>
  )
}
