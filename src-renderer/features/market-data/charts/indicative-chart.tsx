import type { Price } from '#shared/market/price'
import { useDrawing } from '../../../widgets/use-drawing'
import './charts.css'
import { AreaSeries, type IChartApi, type ISeriesApi, LineSeries, LineStyle, LineType } from 'lightweight-charts'
import { type ReactNode, useEffect, useMemo } from 'react'
import { asTime } from '#shared/market/time'
import { INDICATIVE_SLICE, type IndicativePoint } from '#shared/protocol/views'
import type { ReferenceData } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { useBook, useHistory, useQuoted } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { Empty } from '../../../ui/panel'
import { colour, including, labelPrices, markPrice, stamp } from '../../../widgets/time-chart'
import { auctionPeriod, evenSlices } from './indicative-slices'

interface Series {
  readonly iep: ISeriesApi<'Line'>
  readonly iev: ISeriesApi<'Area'>
}

function draw(chart: IChartApi): Series {
  const stepped = { lineType: LineType.WithSteps, priceLineVisible: false }
  const iev = chart.addSeries(AreaSeries, {
    ...stepped,
    priceScaleId: 'iev',
    lineWidth: 1,
    lineColor: colour('line'),
    topColor: colour('line'),
    bottomColor: colour('line'),
    lastValueVisible: false,
  })
  iev.priceScale().applyOptions({ scaleMargins: { top: 0.76, bottom: 0 } })
  const iep = chart.addSeries(LineSeries, {
    ...stepped,
    color: colour('own'),
    lineWidth: 2,
  })
  return { iep, iev }
}

interface ChartProps {
  readonly terms: ReferenceData
  readonly slices: readonly IndicativePoint[]
  readonly reference: Price | null
}

function Chart({ terms, slices, reference }: ChartProps): ReactNode {
  const [element, drawing] = useDrawing(terms, draw)

  useEffect(() => {
    if (!drawing) return
    // Make the segment before a period with no IEP transparent. Otherwise the line would cross that period.
    drawing.iep.setData(
      slices.map(({ at, price }, index) => ({
        time: stamp(at),
        ...(price !== null && { value: price, color: slices[index + 1]?.price === null ? 'transparent' : undefined }),
      })),
    )
    drawing.iev.setData(slices.map(({ at, qty }) => ({ time: stamp(at), value: qty })))
    drawing.chart.timeScale().fitContent()
  }, [drawing, slices])

  const tagged = slices.findLast(({ price }) => price !== null)?.price ?? null
  useEffect(() => {
    if (drawing) labelPrices(drawing.chart, drawing.iep, terms, tagged)
  }, [drawing, terms, tagged])

  useEffect(() => {
    if (!drawing || reference === null) return
    drawing.iep.applyOptions({ autoscaleInfoProvider: including(reference) })
    markPrice(drawing.iep, reference, 'soft', LineStyle.Dashed)
  }, [drawing, reference])

  return (
    <div className="chart">
      <div className="canvas" ref={element} />
      <span className="legend">
        {text.charts.iev(terms.contract ? text.columns.matched : text.columns.iev, slices.at(-1)?.qty ?? 0)}
      </span>
    </div>
  )
}

export function IndicativeChart(): ReactNode {
  const { terms, hours } = useQuoted()
  const reference = useBook()?.auction?.reference ?? null
  const { indicative } = useHistory()
  const period = useMemo(() => auctionPeriod(hours), [hours])
  const now = useTerminal(({ clock }) => asTime(Math.min(period?.to ?? 0, clock.now - (clock.now % INDICATIVE_SLICE))))
  const slices = useMemo(() => (period ? evenSlices(indicative, period, now) : []), [indicative, period, now])
  if (slices.every(({ price }) => price === null)) return <Empty>{text.charts.historyEmpty}</Empty>
  return <Chart key={`${terms.code} ${reference}`} terms={terms} reference={reference} slices={slices} />
}
