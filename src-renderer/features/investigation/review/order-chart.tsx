import { type ReactNode, useCallback } from 'react'
import { legendOf, markKindsIn, type OrderChart } from '#shared/protocol/order-chart'
import { priceFormat, type ReferenceData } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { useDrawing } from '../../../widgets/use-drawing'
import { drawOrderChart } from './draw-order-chart'

const { chart: words } = text.review

export function OrderChartView({
  chart,
  terms,
}: {
  readonly chart: OrderChart
  readonly terms: ReferenceData
}): ReactNode {
  const [element] = useDrawing(
    terms,
    useCallback(
      (api) => {
        drawOrderChart(api, chart, terms)
        return {}
      },
      [chart, terms],
    ),
  )
  return (
    <figure className="order-chart" data-side={chart.side}>
      <p className="auctions">
        {chart.auctions.map(({ stage, price, certain }) => (
          <span key={stage} className={stage}>
            {words.auctionAt(text.review.stages[stage], price === null ? null : priceFormat(terms)(price), certain)}
          </span>
        ))}
      </p>
      <div ref={element} role="img" aria-label={words.label} />
      <figcaption>
        {markKindsIn(chart).map((kind) => (
          <span key={kind} data-mark={kind}>
            {words.marks[kind]}
          </span>
        ))}
        {legendOf(chart).map((key) => (
          <span key={key} data-key={key}>
            {words[key]}
          </span>
        ))}
      </figcaption>
    </figure>
  )
}
