import { formatPrice } from '#shared/market/price'
import type { ComparedOrder, OrderOutcome } from '#shared/protocol/replay'
import { type PriceFormat, priceFormat, type ReferenceData } from '#shared/rules/reference-data'
import type { Catalogue } from '#shared/text/catalogue'
import type { Comparison } from '../../analysis/what-if/comparison'
import { type Cell, figure, type Sheet } from './sheet-file'
import { withOrigin } from './sheets'

function outcomeCells(outcome: OrderOutcome | null, words: Catalogue, px: PriceFormat): Cell[] {
  if (!outcome) return [words.investigation.notEntered, null, null, null, null]
  const { status, qty, filled, average, refusal, cancellation } = outcome
  const why = refusal ? words.refusal(refusal, px) : cancellation && words.cancellation(cancellation, px)
  return [words.names.status[status], figure(qty), figure(filled), average && figure(formatPrice(average)), why]
}

/** Every order whose outcome differs in a branch, with the rule changes that affected it. */
export function differencesSheet(
  comparison: Comparison,
  instruments: readonly ReferenceData[],
  words: Catalogue,
  wanted: (order: ComparedOrder) => boolean = () => true,
): Sheet {
  const { columns, investigation } = words
  const { branching } = investigation
  const terms = new Map(instruments.map((each) => [each.code, each]))
  const { effects, departures } = comparison
  const outcome = [columns.status, columns.qty, columns.filled, columns.average, columns.why]
  const headings = [
    ...[columns.order, columns.code, columns.side],
    ...outcome.map(branching.without),
    ...outcome.map(branching.within),
    branching.rulesColumn,
  ]
  const rows = comparison
    .orders()
    .filter(wanted)
    .map(({ id, code, side, recorded, branch }) => {
      const px = priceFormat(terms.get(code))
      const rules = effects
        .filter(({ ids }) => ids.has(id))
        .map(({ key, changes }) =>
          branching.rule(
            key,
            changes.map((change) => words.ruleChanges[change]),
          ),
        )
      const cells = [...outcomeCells(recorded, words, px), ...outcomeCells(branch, words, px)]
      return [id, code, words.names.side[side], ...cells, rules.join(' ') || null]
    })
  return withOrigin({ name: investigation.differences, headings, rows }, { departures }, words)
}
