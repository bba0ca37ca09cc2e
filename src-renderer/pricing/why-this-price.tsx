import './pricing.css'
import { type ReactNode, useEffect, useMemo, useRef } from 'react'
import { matchedAt, type Pricing, type PricingStep } from '#shared/market/auction'
import { formatSecond } from '#shared/market/time'
import type { PriceFormat } from '#shared/rules/terms'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/numbers'
import { type Column, DataTable } from '../parts/data-table'
import { Icon } from '../parts/icon'
import { Empty, Note } from '../parts/panel'
import { useBook, usePriceFormat } from '../store/selectors'

const { columns, pricing: words } = text

type Row = Pricing['candidates'][number]

function Verdict({
  step,
  steps,
}: {
  readonly step: PricingStep | null
  readonly steps: readonly PricingStep[]
}): ReactNode {
  if (step === null) {
    return (
      <span className="own" title={words.chosen}>
        <Icon name="yes" />
      </span>
    )
  }
  return (
    <span className="soft" title={words.stepName(step)}>
      <Icon name="no" />
      {steps.indexOf(step) + 1}
    </span>
  )
}

function columnsFor(price: PriceFormat, steps: readonly PricingStep[]): readonly Column<Row>[] {
  return [
    { heading: columns.price, right: true, cell: (row) => price(row.price) },
    { heading: columns.buy, right: true, cell: ({ buy }) => count(buy) },
    { heading: columns.sell, right: true, cell: ({ sell }) => count(sell) },
    { heading: columns.matched, right: true, cell: (row) => count(matchedAt(row)) },
    {
      heading: words.outAt,

      right: true,
      cell: ({ droppedBy }) => <Verdict step={droppedBy} steps={steps} />,
    },
  ]
}

function Candidates({ pricing }: { readonly pricing: Pricing }): ReactNode {
  const price = usePriceFormat()
  const { candidates, steps } = pricing
  const frame = useRef<HTMLDivElement>(null)
  const chosen = candidates.findIndex(({ droppedBy }) => droppedBy === null)

  // Keep the chosen price and its rivals in view, unless the dealer is reading.
  useEffect(() => {
    const scroller = frame.current?.querySelector('.data-table')
    const row = scroller?.querySelectorAll<HTMLElement>('tbody tr')[chosen]
    if (!scroller || !row || scroller.matches(':hover')) return
    const rowsAbove = Math.floor((scroller.clientHeight / row.offsetHeight - 2) / 2)
    scroller.scrollTop = (chosen - rowsAbove) * row.getBoundingClientRect().height
  }, [chosen])

  return (
    <div className="pricing" ref={frame}>
      <p>
        {words.decision(pricing, price)} <span className="soft">{words.unused(pricing)}</span>
      </p>
      <DataTable
        label={words.title}
        rows={candidates}
        columns={useMemo(() => columnsFor(price, steps), [price, steps])}
        rowKey={(row) => row.price}
        look={({ droppedBy }) => ({ className: droppedBy === null ? 'marked' : undefined })}
      />
    </div>
  )
}

export function WhyThisPrice(): ReactNode {
  const auction = useBook()?.auction
  const price = usePriceFormat()
  if (!auction) return <Empty>{words.noAuction}</Empty>
  return (
    <>
      {auction.matchedAt !== null && <Note>{text.charts.asMatched(formatSecond(auction.matchedAt))}</Note>}
      {auction.pricing ? <Candidates pricing={auction.pricing} /> : <Empty>{words.noPrice(auction.best, price)}</Empty>}
    </>
  )
}
