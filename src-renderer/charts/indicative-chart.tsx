import './charts.css'
import { AreaSeries, type IChartApi, type ISeriesApi, LineSeries, LineStyle, LineType } from 'lightweight-charts'
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react'
import { asTime } from '#shared/market/time'
import { INDICATIVE_SLICE, type IndicativePoint } from '#shared/protocol/views'
import type { Terms } from '#shared/rules/terms'
import { text } from '#shared/text/catalogue'
import { Empty } from '../parts/panel'
import { useHistory, useQuoted } from '../store/selectors'
import { useTerminal } from '../store/terminal'
import { auctionPeriod, evenSlices } from './indicative-slices'
import { colour, createTimeChart, including, priceAxis, stamp } from './time-chart'

interface Drawing {
  readonly chart: IChartApi
  readonly iep: ISeriesApi<'Line'>
  readonly iev: ISeriesApi<'Area'>
}

function createDrawing(element: HTMLElement, terms: Terms): Drawing {
  const chart = createTimeChart(element)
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
    priceFormat: priceAxis(terms),
    autoscaleInfoProvider: including(terms.previousClose),
  })
  if (terms.previousClose !== null) {
    iep.createPriceLine({
      price: terms.previousClose,
      color: colour('soft'),
      lineStyle: LineStyle.Dashed,
      axisLabelVisible: false,
    })
  }
  return { chart, iep, iev }
}

function Chart({ terms, slices }: { readonly terms: Terms; readonly slices: readonly IndicativePoint[] }): ReactNode {
  const element = useRef<HTMLDivElement>(null)
  const [drawing, setDrawing] = useState<Drawing | null>(null)

  useEffect(() => {
    const created = element.current && createDrawing(element.current, terms)
    setDrawing(created)
    return () => created?.chart.remove()
  }, [terms])

  useEffect(() => {
    if (!drawing) return
    // A line would bridge a spell with no IEP, so the stretch that leads into one is not drawn.
    drawing.iep.setData(
      slices.map(({ at, price }, index) => ({
        time: stamp(at),
        ...(price !== null && { value: price, color: slices[index + 1]?.price === null ? 'transparent' : undefined }),
      })),
    )
    drawing.iev.setData(slices.map(({ at, qty }) => ({ time: stamp(at), value: qty })))
    drawing.chart.timeScale().fitContent()
  }, [drawing, slices])

  return (
    <div className="chart">
      <div className="canvas" ref={element} />
      <span className="legend">{text.charts.iev(slices.at(-1)?.qty ?? 0)}</span>
    </div>
  )
}

export function IndicativeChart(): ReactNode {
  const { terms, hours } = useQuoted()
  const { indicative } = useHistory()
  const period = useMemo(() => auctionPeriod(hours), [hours])
  const now = useTerminal(({ clock }) => asTime(Math.min(period?.to ?? 0, clock.now - (clock.now % INDICATIVE_SLICE))))
  const slices = useMemo(() => (period ? evenSlices(indicative, period, now) : []), [indicative, period, now])
  if (slices.every(({ price }) => price === null)) return <Empty>{text.charts.historyEmpty}</Empty>
  return <Chart key={terms.code} terms={terms} slices={slices} />
}
