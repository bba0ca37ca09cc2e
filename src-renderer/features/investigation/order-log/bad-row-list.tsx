import { Fragment, type ReactNode } from 'react'
import type { LogPreview } from '#shared/protocol/order-log'
import { text } from '#shared/text/catalogue'
import { bySentence, ranges } from '#shared/text/format/bad-rows'
import { CheckField, Failure } from '../../../ui/labelled'

const { orderImport: words } = text

interface BadRowListProps {
  readonly file: string
  readonly preview: LogPreview
  readonly skipped: boolean
  onSkip(skipped: boolean): void
}

/** Every row that cannot be read, with its cause, and the choice to go on without them. */
export function BadRowList({ file, preview: { badRows, badRowCount }, skipped, onSkip }: BadRowListProps): ReactNode {
  const [first] = badRows
  if (!first) return null
  return (
    <section className="bad-rows" aria-label={words.badRows}>
      {badRowCount === 1 && !skipped ? (
        <Failure>{text.fault({ file, ...first })}</Failure>
      ) : (
        <dl className={skipped ? 'soft' : 'bad'} tabIndex={0}>
          {bySentence(badRows, (problem) => text.problem(problem)).map(([sentence, lines]) => (
            <Fragment key={sentence}>
              <dt>{words.atRows(ranges(lines).join(', '), lines.length)}</dt>
              <dd>{sentence}</dd>
            </Fragment>
          ))}
        </dl>
      )}
      {badRowCount > badRows.length && <p className="soft">{words.moreBadRows(badRowCount - badRows.length)}</p>}
      <CheckField label={words.skip(badRowCount)} value={skipped} onChange={onSkip} />
    </section>
  )
}
