import { type ReactNode, useCallback, useState } from 'react'
import { mistakesIn, type Result } from '#shared/market/lesson'
import { text } from '#shared/text/catalogue'
import { LANGUAGE } from '../../../state/appearance'
import { failureOf, request } from '../../../state/connection'
import { requestOrShowError } from '../../../state/replay-actions'
import { useIsInstructor, useMarket } from '../../../state/selectors'
import { saveFile } from '../../../state/send-file'
import { useTerminal } from '../../../state/terminal'
import { useInquiry } from '../../../state/use-inquiry'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'
import { Dialog } from '../../../ui/dialog'
import { Failure } from '../../../ui/labelled'
import { Paragraphs } from './lesson-dialogs'
import { localised } from './localised'
import { Marks } from './marks'

const { lessons: words, columns } = text

const RESULT_COLUMNS: readonly Column<Result>[] = [
  { id: 'name', heading: columns.name, overflow: 'elides', sortBy: ({ name }) => name ?? '', cell: ({ name }) => name },
  {
    id: 'score',
    heading: words.score,
    width: 4,
    right: true,
    sortBy: ({ score }) => score ?? 0,
    cell: ({ score }) =>
      score === null ? text.names.none : <span className={score === 100 ? 'good' : undefined}>{score}%</span>,
  },
  {
    id: 'mistakes',
    heading: words.mistakes,
    width: 5,
    right: true,
    sortBy: mistakesIn,
    cell: mistakesIn,
  },
]

export function DebriefDialog({ onClose }: { onClose(): void }): ReactNode {
  const { answer } = useInquiry(useCallback(() => request({ do: 'debrief' }), []))
  const [chosen, setChosen] = useState<string>()
  const { lesson } = useMarket()
  const instructing = useIsInstructor()
  const early = useTerminal(({ clock, replay }) => lesson !== null && !clock.ended && !replay)
  const { results = [], words: takeaway } = (answer?.outcome === 'done' && answer.debrief) || {}
  const result = results.find(({ broker }) => broker === chosen) ?? results[0]
  return (
    <Dialog
      title={[words.debrief, lesson && localised(lesson.title)].filter(Boolean).join(' · ')}
      className="wide debrief"
      onClose={onClose}
    >
      <Failure>{answer && failureOf(answer)}</Failure>
      {early && result && <p className="warning">{words.soFar}</p>}
      <div className="debrief-body">
        {results.length > 1 && (
          <DataTable
            id="results"
            label={words.results}
            rows={results}
            columns={RESULT_COLUMNS}
            rowKey={({ broker }) => broker}
            look={(each) => ({ selected: each === result })}
            onChoose={({ broker }) => setChosen(broker)}
          />
        )}
        {result && <Marks result={result} />}
        {takeaway && (
          <blockquote>
            <Paragraphs>{localised(takeaway)}</Paragraphs>
          </blockquote>
        )}
      </div>
      {instructing && (
        <div className="sources">
          <button type="button" onClick={() => saveFile({ do: 'export-results', language: LANGUAGE })}>
            {words.exportResults}
          </button>
          {lesson && (
            <button type="button" onClick={() => requestOrShowError({ do: 'restart' })}>
              {words.again}
            </button>
          )}
        </div>
      )}
    </Dialog>
  )
}
