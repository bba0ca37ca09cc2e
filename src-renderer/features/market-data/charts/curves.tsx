import './charts.css'
import type { ReactNode } from 'react'
import { type Candidate, matchedAt } from '#shared/market/auction'
import type { Side } from '#shared/market/order'
import { formatSecond } from '#shared/market/time'
import { text } from '#shared/text/catalogue'
import { shortCount } from '#shared/text/format/numbers'
import { useBook, useCan, usePriceFormat } from '../../../state/selectors'
import { Empty } from '../../../ui/panel'
import { type Size, useSize } from '../../../ui/use-size'

const { charts } = text
const MARGIN = { top: 18, right: 22, bottom: 20, left: 46 } as const
const LABEL_WIDTH: number = 58

/** 1, 2, 4, 6 or 8 times a power of ten, so that the axis reads easily and seldom changes. */
function roundedUp(qty: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(qty, 1)))
  return power * ([1, 2, 4, 6, 8].find((factor) => factor * power >= qty) ?? 10)
}

interface PlotProps extends Size {
  readonly points: readonly Candidate[]
  readonly chosen: Candidate | undefined
}

function Plot({ points, chosen, width, height }: PlotProps): ReactNode {
  const price = usePriceFormat()
  const top = roundedUp(Math.max(...points.flatMap(({ buy, sell }) => [buy, sell])))
  const pitch = (width - MARGIN.left - MARGIN.right) / Math.max(1, points.length - 1)
  const x = (index: number): number => MARGIN.left + index * pitch
  const y = (qty: number): number => MARGIN.top + (height - MARGIN.top - MARGIN.bottom) * (1 - qty / top)
  const at = points.findIndex((point) => point.price === chosen?.price)
  const labelEvery = Math.ceil(LABEL_WIDTH / pitch)

  // A step curve. Demand at a price extends down to the price below it, and supply up to the price above.
  function curve(side: Side): string {
    const steps = points.map((point, index) =>
      side === 'buy' ? `V${y(point.buy)}H${x(index)}` : `H${x(index)}V${y(point.sell)}`,
    )
    return `M${x(0)} ${y(points[0]?.[side] ?? 0)}${steps.join('')}`
  }

  return (
    <svg width={width} height={height} role="img" aria-label={charts.curvesSummary}>
      {[0, top / 2, top].map((qty) => (
        <g key={qty}>
          <line className="grid" x1={MARGIN.left} x2={width - MARGIN.right} y1={y(qty)} y2={y(qty)} />
          <text x={MARGIN.left - 6} y={y(qty) + 4} textAnchor="end">
            {shortCount(qty)}
          </text>
        </g>
      ))}
      {points.map(
        (point, index) =>
          (index - Math.max(at, 0)) % labelEvery === 0 && (
            <text
              key={point.price}
              className={index === at ? 'own' : ''}
              x={x(index)}
              y={height - 5}
              textAnchor="middle"
            >
              {price(point.price)}
            </text>
          ),
      )}
      <path className="buy" d={curve('buy')} />
      <path className="sell" d={curve('sell')} />
      <text className="buy" x={MARGIN.left + 4} y={y(points[0]?.buy ?? 0) - 5}>
        {charts.demand}
      </text>
      <text className="sell" x={width - MARGIN.right - 4} y={y(points.at(-1)?.sell ?? 0) - 5} textAnchor="end">
        {charts.supply}
      </text>
      {chosen && (
        <g className="own">
          <line x1={x(at)} x2={x(at)} y1={y(0)} y2={MARGIN.top} />
          <circle cx={x(at)} cy={y(matchedAt(chosen))} r={4} />
          <text className="own" x={x(at)} y={MARGIN.top - 5} textAnchor="middle">
            {charts.crossing(matchedAt(chosen), price(chosen.price))}
          </text>
        </g>
      )}
    </svg>
  )
}

export function Curves(): ReactNode {
  const auction = useBook()?.auction
  const [measure, size] = useSize()
  if (!useCan('full-book')) return <Empty>{text.room.withheld}</Empty>
  if (!auction || auction.curves.length === 0) return <Empty>{charts.curvesEmpty}</Empty>
  return (
    <div className="chart curves" ref={measure}>
      {auction.matchedAt !== null && (
        <span className="legend">{charts.asMatched(formatSecond(auction.matchedAt))}</span>
      )}
      {size.width > 0 && <Plot points={auction.curves} chosen={auction.pricing?.chosen} {...size} />}
    </div>
  )
}
