import { type ReactNode, useState } from 'react'
import { CAPTURE_EXTENSIONS, LOG_EXTENSIONS } from '#shared/protocol/file-kinds'
import type { ReviewSummary, SourceSummary } from '#shared/protocol/review'
import { text } from '#shared/text/catalogue'
import { fileName, sourceName } from '#shared/text/finding-text'
import { unpricedText } from '#shared/text/review-text'
import { request } from '../../../state/connection'
import { openDialog } from '../../../state/dialogs'
import { changeReview, openReview, useReview } from '../../../state/review-store'
import { FileButton } from '../../../ui/file-button'
import { Icon } from '../../../ui/icon'

const { reviewScreen: words } = text

/** These notes mean that a file is unusable, or is weaker evidence than it seems. */
const SERIOUS_NOTES: readonly string[] = [
  'adjusted-prices',
  'untyped-ticks',
  'assumed-code',
  'capture-gaps',
  'capture-late',
]

const FIRST_SHOWN: number = 3

export function PriceButtons(): ReactNode {
  return (
    <>
      <FileButton
        label={words.addPrices}
        name={words.priceFiles}
        accept={[...LOG_EXTENSIONS, ...CAPTURE_EXTENSIONS, '.gz'].join()}
        multiple
        onChoose={(...files) => openReview(files)}
      />
      <button type="button" onClick={() => openDialog({ name: 'typed-prices' })}>
        {words.typePrices}
      </button>
    </>
  )
}

async function remove(name: string): Promise<void> {
  const failure = await changeReview(() => request({ do: 'review-remove', name }))
  if (failure) useReview.setState({ failures: [failure] })
}

function Source({
  name,
  label,
  detail,
  unused,
}: Readonly<Record<'name' | 'label' | 'detail', string>> & { readonly unused?: boolean }): ReactNode {
  return (
    <li>
      {label} <span className={unused ? 'warning' : 'soft'}>{detail}</span>
      <button type="button" aria-label={words.remove(label)} onClick={() => remove(name)}>
        <Icon name="no" />
      </button>
    </li>
  )
}

function extentOf({ codes, days, first }: SourceSummary): string {
  return `${codes === 1 ? first.code : words.securities(codes)} · ${days === 1 ? first.date : words.days(days)}`
}

/** The price files so far, with notes on what was skipped or assumed in reading them. */
export function PriceSources({ summary }: { readonly summary: ReviewSummary }): ReactNode {
  const { sources, securities, log, orders } = summary
  const [showsAll, setShowsAll] = useState(false)
  const mostUsed = [...sources].sort((a, b) => b.orders - a.orders).slice(0, showsAll ? undefined : FIRST_SHOWN)
  const notes = [{ name: log, notes: summary.notes }, ...sources].flatMap(({ name, notes }) =>
    notes.map((note) => ({
      sentence: text.note(name && fileName(name), note),
      isSerious: SERIOUS_NOTES.includes(note.cause),
    })),
  )
  const [serious, others] = [notes.filter(({ isSerious }) => isSerious), notes.filter(({ isSerious }) => !isSerious)]
  const warnings = [unpricedText(summary.unpriced, text), ...serious.map(({ sentence }) => sentence)]
  return (
    <section className="price-sources" aria-label={words.prices}>
      <div className="toolbar">
        <h3>{words.prices}</h3>
        <PriceButtons />
        <ul>
          {mostUsed.map((source) => {
            const unused = orders > 0 && source.orders === 0
            const detail = unused ? `${extentOf(source)} · ${words.unused}` : extentOf(source)
            return (
              <Source
                key={source.name}
                name={source.name}
                label={sourceName(source, text)}
                detail={detail}
                unused={unused}
              />
            )
          })}
          {sources.length > FIRST_SHOWN && (
            <li className="more">
              <button type="button" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
                {showsAll ? words.fewer : words.more(sources.length - FIRST_SHOWN)}
              </button>
            </li>
          )}
          {securities && <Source name={securities} label={fileName(securities)} detail={words.list} />}
        </ul>
      </div>
      <div className="notes">
        {warnings.map(
          (warning) =>
            warning && (
              <p key={warning} className="warning">
                {warning}
              </p>
            ),
        )}
        {others.length > 0 && (
          <details className="soft">
            <summary>{words.notes(others.length)}</summary>
            {others.map(({ sentence }) => (
              <p key={sentence}>{sentence}</p>
            ))}
          </details>
        )}
      </div>
    </section>
  )
}
