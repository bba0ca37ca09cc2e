import type { Auction } from '#shared/market/phase'
import { theRow } from '../../../ui/cells'
import { useSize } from '../../../ui/use-size'
import { imbalanceText } from '../../../widgets/figures'
import './pricing.css'
import { type ReactNode, useEffect, useMemo, useRef } from 'react'
import { imbalanceAt, matchedAt, type Pricing, type PricingStep } from '#shared/market/auction'
import { formatSecond } from '#shared/market/time'
import type { PriceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { useBook, useCan, usePriceFormat } from '../../../state/selectors'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'
import { Empty } from '../../../ui/panel'

const { columns, pricing: words } = text

type Row = Pricing['candidates'][number]

interface VerdictProps extends Pick<Pricing, 'steps' | 'auction'> {
  readonly step: PricingStep | null
}

function Verdict({ step, steps, auction }: VerdictProps): ReactNode {
  if (step === null) {
    return <span className="own">{words.chosen(auction)}</span>
  }
  return (
    <span className="soft" title={words.stepName(step)}>
      {words.rule(steps.indexOf(step) + 1)}
    </span>
  )
}

/** If prices tie on matched quantity, show the imbalance instead of the buy and sell quantities. */
function columnsFor(
  price: PriceFormat,
  auction: Auction,
  steps: readonly PricingStep[],
  tied: boolean,
): readonly Column<Row>[] {
  const matched: Column<Row> = {
    id: 'matched',
    heading: columns.matched,
    right: true,
    cell: (row) => count(matchedAt(row)),
  }
  const sides: Column<Row>[] = [
    { id: 'buy', heading: columns.buy, right: true, cell: ({ buy }) => count(buy) },
    { id: 'sell', heading: columns.sell, right: true, cell: ({ sell }) => count(sell) },
  ]
  const imbalance: Column<Row> = {
    id: 'imbalance',
    heading: columns.imbalance,
    right: true,
    cell: (row) => imbalanceText(imbalanceAt(row)),
  }
  return [
    { id: 'price', heading: columns.price, right: true, cell: (row) => price(row.price) },
    ...(tied ? [matched, imbalance] : [...sides, matched]),
    {
      id: 'out-at',
      heading: words.outAt,
      right: true,
      cell: ({ droppedBy }) => <Verdict step={droppedBy} steps={steps} auction={auction} />,
      text: ({ droppedBy }) => (droppedBy === null ? words.chosen(auction) : words.rule(steps.indexOf(droppedBy) + 1)),
    },
  ]
}

function Candidates({ pricing, matched }: { readonly pricing: Pricing; readonly matched: string }): ReactNode {
  const price = usePriceFormat()
  const { auction, candidates, steps, decidedBy } = pricing
  const tied = decidedBy !== null && steps.indexOf(decidedBy) > steps.indexOf('most-matched')
  const [measure, { height }] = useSize()
  const sentence = useRef<HTMLParagraphElement>(null)
  const chosen = candidates.findIndex(({ droppedBy }) => droppedBy === null)

  // Keep the chosen price and its neighbours in view, unless the pointer is over the table.
  useEffect(() => {
    const scroller = sentence.current?.parentElement?.querySelector('.data-table')
    const row = scroller?.querySelector<HTMLElement>(`[data-index="${chosen}"]`)
    if (height === 0 || !scroller || !row || scroller.matches(':hover')) return
    const rowsAbove = Math.floor((scroller.clientHeight / row.offsetHeight - 2) / 2)
    scroller.scrollTop = (chosen - rowsAbove) * row.getBoundingClientRect().height
  }, [chosen, height, candidates.length])

  return (
    <div className="pricing" ref={measure}>
      <p ref={sentence}>
        {matched}
        {words.decision(pricing, price)}
      </p>
      <ol className="steps" aria-label={words.rules}>
        {steps.map((step, index) => (
          <li key={step} className={step === decidedBy ? 'own' : 'soft'}>
            {index + 1}&nbsp;{words.stepName(step)}{' '}
          </li>
        ))}
      </ol>
      <DataTable
        id="why-this-price"
        label={words.title}
        rows={candidates}
        columns={useMemo(() => columnsFor(price, auction, steps, tied), [price, auction, steps, tied])}
        rowKey={(row) => row.price}
        cellsRead={theRow}
        look={({ droppedBy }) => (droppedBy === null ? { className: 'marked pinned', pinned: true } : {})}
      />
    </div>
  )
}

export function WhyThisPrice(): ReactNode {
  const auction = useBook()?.auction
  const price = usePriceFormat()
  if (!useCan('full-book')) return <Empty>{text.room.withheld}</Empty>
  if (!auction) return <Empty>{words.noAuction}</Empty>
  const matched = auction.matchedAt === null ? '' : `${text.charts.asMatched(formatSecond(auction.matchedAt))} `
  if (!auction.pricing) return <Empty>{words.noPrice(auction, price)}</Empty>
  return <Candidates pricing={auction.pricing} matched={matched} />
}
