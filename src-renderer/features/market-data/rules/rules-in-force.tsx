import './rules.css'
import type { ReactNode } from 'react'
import { ASSUMPTIONS, type AssumptionId, TOPICS } from '#shared/market/assumptions'
import { holidaysKnown } from '#shared/rules/calendar'
import { latestChange, RULE_CHANGES } from '#shared/rules/rulebook'
import { text } from '#shared/text/catalogue'
import { useMarket, useQuoted } from '../../../state/selectors'
import { Note } from '../../../ui/panel'

const { rulesInForce: words } = text

function Assumptions({ ids }: { readonly ids: readonly AssumptionId[] }): ReactNode {
  return ids.map((id) => (
    <dd key={id} className="soft">
      <mark>{words.assumed}</mark> {text.assumptions[id]}
    </dd>
  ))
}

export function RulesInForce(): ReactNode {
  const { date, timetable, notes = [] } = useMarket()
  const instrument = useQuoted()
  const hours = notes.some(({ cause }) => cause === 'part-day') ? words.partDay : text.names.timetable[timetable]
  const changed = latestChange(date, instrument.terms.class)
  const { from, basis } = RULE_CHANGES[changed]
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <div className="rules" tabIndex={0}>
      <Note>{words.subject(instrument.code, text.date(date), hours)}</Note>
      <dl>
        {notes.length > 0 && (
          <div>
            <dt>{words.thisDate}</dt>
            {notes
              .map((note) => text.note(null, note))
              .map((line) => (
                <dd key={line}>{line}</dd>
              ))}
          </div>
        )}
        {TOPICS[instrument.terms.market].map((topic) => {
          const rule = words.describe(topic, instrument, date)
          return (
            <div key={topic}>
              <dt>{words.topics[topic]}</dt>
              <dd>{rule ?? words.notApplying(topic)}</dd>
              {rule && <Assumptions ids={ASSUMPTIONS[topic]} />}
            </div>
          )
        })}
        <div>
          <dt>{words.latestChange}</dt>
          <dd>{words.since(from, text.ruleChanges[changed], text.basis[basis])}</dd>
          {!holidaysKnown(date) && <dd className="soft">{text.holidaysUnknown(date.slice(0, 4))}</dd>}
        </div>
      </dl>
    </div>
  )
}
