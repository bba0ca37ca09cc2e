import {
  AreaSeries,
  BaselineSeries,
  CandlestickSeries,
  type Time as ChartTime,
  createSeriesMarkers,
  type IChartApi,
  LineSeries,
  LineStyle,
  type SeriesMarker,
  type SeriesMarkerShape,
  type UTCTimestamp,
} from 'lightweight-charts'
import type { Price } from '#shared/market/price'
import { after, type Period, type Time } from '#shared/market/time'
import { type MarkKind, type OrderChart, pricesIn, slotsBefore, slotsOf } from '#shared/protocol/order-chart'
import type { ReferenceData } from '#shared/rules/reference-data'
import { colour, labelPrices, stamp } from '../../../widgets/time-chart'

const QUIET = { priceLineVisible: false, lastValueVisible: false, crosshairMarkerVisible: false } as const
/** Room at each end for a mark or a time, in slots. */
const MARGIN: number = 14

const MARKS: Readonly<Record<MarkKind, readonly [SeriesMarkerShape, tone: string]>> = {
  received: ['arrowUp', 'soft'],
  entry: ['arrowUp', 'buy'],
  fill: ['circle', 'good'],
  cancelled: ['square', 'buy'],
  expired: ['square', 'buy'],
  rejected: ['arrowUp', 'bad'],
}

type SlotAt = (time: Time) => UTCTimestamp

function drawLevel(
  chart: IChartApi,
  slotAt: SlotAt,
  { from, to }: Period,
  value: Price,
  tone: string,
  lineStyle: LineStyle,
): void {
  const times = [...new Set([slotAt(from), slotAt(after(to, -1))])].sort((a, b) => a - b)
  chart
    .addSeries(LineSeries, { ...QUIET, color: colour(tone), lineWidth: 2, lineStyle })
    .setData(times.map((time) => ({ time, value })))
}

function drawMarket(chart: IChartApi, { candles, day, auctions }: OrderChart, slots: readonly Time[]): void {
  const soft = colour('soft')
  const shade = `${colour('own')}14`
  for (const { from, to } of auctions) {
    const whole = () => ({ priceRange: { minValue: 0, maxValue: 1 } })
    const look = {
      priceScaleId: 'auctions',
      lineVisible: false,
      topColor: shade,
      bottomColor: shade,
      autoscaleInfoProvider: whole,
    }
    const band = chart.addSeries(AreaSeries, { ...QUIET, ...look })
    band.priceScale().applyOptions({ scaleMargins: { top: 0, bottom: 0 } })
    band.setData(slots.filter((at) => at >= from && at < to).map((at) => ({ time: stamp(at), value: 1 })))
  }
  const tones = { upColor: soft, downColor: soft, wickUpColor: soft, wickDownColor: soft, borderVisible: false }
  chart
    .addSeries(CandlestickSeries, { ...QUIET, ...tones })
    .setData(candles.map(({ at, ...prices }) => ({ time: stamp(at), ...prices })))
  if (!day) return
  const fill = `${soft}33`
  const range = {
    baseValue: { type: 'price', price: day.low },
    topFillColor1: fill,
    topFillColor2: fill,
    topLineColor: fill,
  } as const
  chart
    .addSeries(BaselineSeries, { ...QUIET, ...range })
    .setData(slots.map((at) => ({ time: stamp(at), value: day.high })))
}

function markersOf({ marks, side }: OrderChart, slotAt: SlotAt): SeriesMarker<ChartTime>[] {
  const markers = marks.map(({ kind, at, price }): SeriesMarker<ChartTime> & { time: UTCTimestamp } => {
    const [usual, tone] = MARKS[kind]
    const shape = usual === 'arrowUp' && side === 'sell' ? 'arrowDown' : usual
    const position = shape === 'arrowUp' ? 'atPriceBottom' : shape === 'arrowDown' ? 'atPriceTop' : 'atPriceMiddle'
    return { time: slotAt(at), price, position, shape, color: colour(tone) }
  })
  return markers.sort((a, b) => a.time - b.time)
}

export function drawOrderChart(chart: IChartApi, order: OrderChart, terms: ReferenceData): void {
  const [slots, prices] = [slotsOf(order), pricesIn(order)]
  const slotAt: SlotAt = (time) =>
    stamp(slots[Math.min(slots.length - 1, Math.floor(slotsBefore(order, time)))] ?? time)
  const [minValue, maxValue] = [Math.min(...prices), Math.max(...prices)]
  chart.applyOptions({
    handleScroll: { mouseWheel: false, pressedMouseMove: true },
    handleScale: { pinch: true, axisPressedMouseMove: true },
  })
  chart.timeScale().applyOptions({ fixLeftEdge: false, fixRightEdge: false, tickMarkMaxCharacterLength: 5 })

  // An invisible series makes the axes cover every time slot and every price that is drawn.
  const axis = chart.addSeries(LineSeries, {
    ...QUIET,
    lineVisible: false,
    autoscaleInfoProvider: () => ({ priceRange: { minValue, maxValue } }),
  })
  axis.setData(slots.map((at) => ({ time: stamp(at), value: minValue })))
  axis.priceScale().applyOptions({ scaleMargins: { top: 0.1, bottom: 0.12 } })
  labelPrices(chart, axis, terms, null)

  drawMarket(chart, order, slots)
  for (const { price, certain, ...period } of order.auctions)
    if (price !== null) drawLevel(chart, slotAt, period, price, 'own', certain ? LineStyle.Solid : LineStyle.Dotted)
  for (const { price, sure, ...period } of order.limits)
    drawLevel(chart, slotAt, period, price, 'buy', sure ? LineStyle.Solid : LineStyle.Dotted)
  const { untimedFill } = order
  if (untimedFill) drawLevel(chart, slotAt, untimedFill, untimedFill.price, 'good', LineStyle.SparseDotted)
  createSeriesMarkers(axis, markersOf(order, slotAt), { autoScale: false, zOrder: 'top' })
  chart.timeScale().setVisibleLogicalRange({ from: -MARGIN, to: slots.length + MARGIN })
}
