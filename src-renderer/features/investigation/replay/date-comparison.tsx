import type { ReactNode } from 'react'
import type { DateAssumption, DateAssumptionFacts, DateComparison, RuleDifference } from '#shared/protocol/replay'
import { priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { say } from '#shared/text/format/sentences'

const { branching: words } = text.investigation

function assumptionText(assumption: DateAssumption): string {
  return say<DateAssumptionFacts, DateAssumption['cause']>(words.assumptions, assumption, priceFormat(undefined))
}

function ruleText({ key, changes }: RuleDifference): string {
  return words.rule(
    key,
    changes.map((change) => text.ruleChanges[change]),
  )
}

interface Props {
  readonly dates: DateComparison
  /** The key of the rule whose orders are listed. */
  readonly chosen: string | undefined
  onChoose(key: string | undefined): void
}

/** What a branch on another date assumes, and which of that date's rules made the difference. */
export function AssumptionsAndRules({ dates: { later, assumptions, rules }, chosen, onChoose }: Props): ReactNode {
  const effective = rules.filter(({ orders }) => orders > 0).sort((a, b) => b.orders - a.orders)
  const idle = rules.filter(({ orders }) => orders === 0)
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <div className="date-comparison" tabIndex={0}>
      <p>
        <strong className="warning">{words.assumed}</strong> {assumptions.map(assumptionText).join(' ')}
      </p>
      <h4>{rules.length === 0 ? words.sameRules : later ? words.rulesGained : words.rulesLost}</h4>
      {effective.map((rule) => (
        <p key={rule.key} className="rule">
          <button
            type="button"
            aria-pressed={rule.key === chosen}
            onClick={() => onChoose(rule.key === chosen ? undefined : rule.key)}
          >
            {words.affected(rule.orders)}
          </button>
          {ruleText(rule)}
        </p>
      ))}
      {idle.length > 0 && (
        <details className="soft">
          <summary>{words.idleRules(idle.length)}</summary>
          {idle.map((rule) => (
            <p key={rule.key}>{ruleText(rule)}</p>
          ))}
        </details>
      )}
    </div>
  )
}
