import './charts.css'
import {
  CandlestickSeries,
  type Time as ChartTime,
  createSeriesMarkers,
  HistogramSeries,
  type IChartApi,
  type ISeriesApi,
  type ISeriesMarkersPluginApi,
  LineSeries,
  LineStyle,
  LineType,
} from 'lightweight-charts'
import { type ReactNode, useEffect, useMemo } from 'react'
import { asTime, MINUTE } from '#shared/market/time'
import type { Candle } from '#shared/protocol/views'
import type { ReferenceData } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { type Quoted, useHistory, useQuoted } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { Empty } from '../../../ui/panel'
import { CoolingOffNote } from '../../../widgets/cooling-off-note'
import { colour, including, labelPrices, markPrice, stamp } from '../../../widgets/time-chart'
import { useDrawing } from '../../../widgets/use-drawing'
import { chartMinutes, MIN_MINUTES } from './chart-minutes'

/** With trades in less than this share of its minutes, a day's candles are too few and thin to follow. */
const QUIET_SHARE: number = 0.2
/** Room at each end for an auction's label, as a share of the minutes. */
const MARGIN: number = 0.07

interface Series {
  readonly prices: ISeriesApi<'Candlestick'>
  /** On a quiet day: the last price from one trade to the next, and a dot at each. */
  readonly steps: ISeriesApi<'Line'>
  readonly dots: ISeriesApi<'Line'>
  readonly volumes: ISeriesApi<'Histogram'>
  readonly auctions: ISeriesMarkersPluginApi<ChartTime>
}

function draw(chart: IChartApi, terms: ReferenceData): Series {
  chart.timeScale().applyOptions({ fixLeftEdge: false, fixRightEdge: false })
  const quiet = { priceLineVisible: false }
  const volumes = chart.addSeries(HistogramSeries, {
    ...quiet,
    priceScaleId: 'volume',
    color: colour('line'),
    lastValueVisible: false,
  })
  volumes.priceScale().applyOptions({ scaleMargins: { top: 0.76, bottom: 0 } })
  const [up, down] = [colour('up'), colour('down')]
  const prices = chart.addSeries(CandlestickSeries, {
    ...quiet,
    upColor: up,
    wickUpColor: up,
    downColor: down,
    wickDownColor: down,
    borderVisible: false,
  })
  // Room for an auction's label above the highest candle.
  prices.priceScale().applyOptions({ scaleMargins: { top: 0.2, bottom: 0.28 } })
  if (terms.previousClose !== null) markPrice(prices, terms.previousClose, 'soft', LineStyle.Dashed)
  // After the candles, since the scale takes its labels from its first series.
  const line = {
    ...quiet,
    color: colour('buy'),
    lineWidth: 1,
    lastValueVisible: false,
    crosshairMarkerVisible: false,
  } as const
  const steps = chart.addSeries(LineSeries, { ...line, lineType: LineType.WithSteps })
  const dots = chart.addSeries(LineSeries, {
    ...line,
    lineVisible: false,
    pointMarkersVisible: true,
    pointMarkersRadius: 2.5,
  })
  return { prices, steps, dots, volumes, auctions: createSeriesMarkers(prices) }
}

function Chart({ quoted, candles }: { readonly quoted: Quoted; readonly candles: readonly Candle[] }): ReactNode {
  const [element, drawing] = useDrawing(quoted.terms, draw)
  const { lower, upper, reference } = quoted.coolingOff ?? {}
  const minute = useTerminal(({ clock }) => asTime(clock.now - (clock.now % MINUTE)))
  const minutes = useMemo(() => chartMinutes(quoted.hours, candles, minute), [quoted.hours, candles, minute])

  useEffect(() => {
    if (!drawing) return
    const traded = new Map(candles.map((candle) => [candle.at, candle]))
    // The library puts a minute on its axis only if a series has a point for it, so add empty points.
    drawing.prices.setData(
      minutes.map((at) => {
        const { open, high, low, close } = traded.get(at) ?? {}
        return open === undefined ? { time: stamp(at) } : { time: stamp(at), open, high, low, close }
      }),
    )
    const elapsed = minutes.filter((at) => at <= minute)
    const sparse = candles.length < QUIET_SHARE * elapsed.length ? candles : []
    const closes = sparse.map(({ at, close }) => ({ time: stamp(at), value: close }))
    const [last, end] = [closes.at(-1), stamp(elapsed.at(-1) ?? minute)]
    drawing.dots.setData(closes)
    drawing.steps.setData(last && end > last.time ? [...closes, { ...last, time: end }] : closes)
    drawing.volumes.setData(candles.map(({ at, volume }) => ({ time: stamp(at), value: volume })))
    drawing.auctions.setMarkers(
      candles.flatMap(({ at, auction }) =>
        auction
          ? {
              time: stamp(at),
              position: 'aboveBar',
              shape: 'arrowDown',
              color: colour('own'),
              text: text.charts.auctionMark[auction],
            }
          : [],
      ),
    )
    const width = Math.max(MIN_MINUTES, minutes.length)
    drawing.chart.timeScale().setVisibleLogicalRange({ from: -width * MARGIN, to: width * (1 + MARGIN) })
  }, [drawing, candles, minutes, minute])

  const tagged = candles.at(-1)?.close ?? null
  useEffect(() => {
    if (drawing) labelPrices(drawing.chart, drawing.prices, quoted.terms, tagged)
  }, [drawing, quoted.terms, tagged])

  useEffect(() => {
    if (!drawing) return undefined
    const { prices } = drawing
    prices.applyOptions({ autoscaleInfoProvider: including(lower, upper) })
    const lines = [lower, upper, reference].flatMap((price) =>
      price === undefined
        ? []
        : markPrice(prices, price, 'own', price === reference ? LineStyle.Dotted : LineStyle.Solid),
    )
    return () => {
      // The chart may have been removed first, and its lines with it.
      if (element.current) for (const line of lines) prices.removePriceLine(line)
    }
  }, [drawing, element, lower, upper, reference])

  return (
    <div className="chart" role="img" aria-label={text.charts.priceSummary(candles.length)}>
      <div className="canvas" ref={element} />
      <div className="legend top">
        <CoolingOffNote quoted={quoted} />
      </div>
    </div>
  )
}

export function PriceChart(): ReactNode {
  const quoted = useQuoted()
  const { candles } = useHistory()
  if (candles.length === 0) return <Empty>{text.charts.priceEmpty}</Empty>
  return <Chart key={quoted.code} quoted={quoted} candles={candles} />
}
