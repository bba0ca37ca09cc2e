import {
  type AutoscaleInfo,
  createChart,
  type IChartApi,
  type IPriceLine,
  type ISeriesApi,
  type LineStyle,
  type SeriesType,
  type UTCTimestamp,
} from 'lightweight-charts'
import { asPrice, type Price } from '#shared/market/price'
import { asTime, formatMinute, formatSecond, MINUTE, SECOND, type Time } from '#shared/market/time'
import { priceFormat, type ReferenceData, spreadsOf } from '#shared/rules/reference-data'

export function colour(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim()
}

/** The library knows only UTC, so it is given Hong Kong's time of day as if that were UTC. */
export function stamp(time: Time): UTCTimestamp {
  return (time / SECOND) as UTCTimestamp
}

function timeOf(stamp: UTCTimestamp): Time {
  return asTime(stamp * SECOND)
}

/** An axis label within this many label heights of the last-price tag is hidden, because they would overlap. */
const TAG_REACH: number = 1.35

/** Formats the price axis. Series hold prices as whole thousandths. `tagged` is the last price. */
export function labelPrices(
  chart: IChartApi,
  series: ISeriesApi<SeriesType>,
  terms: ReferenceData,
  tagged: Price | null,
): void {
  const format = (value: number): string => priceFormat(terms)(asPrice(Math.round(value)))
  const minMove = terms.previousClose === null ? 10 : spreadsOf(terms).spreadAt(terms.previousClose)
  function isUnderTag(value: number): boolean {
    const [at, tagAt] = [series.priceToCoordinate(value), tagged && series.priceToCoordinate(tagged)]
    return at !== null && tagAt !== null && Math.abs(at - tagAt) < TAG_REACH * chart.options().layout.fontSize
  }
  const tickmarksFormatter = (values: readonly number[]): string[] =>
    values.map((value) => (isUnderTag(value) ? '' : format(value)))
  series.applyOptions({ priceFormat: { type: 'custom', minMove, formatter: format, tickmarksFormatter } })
}

/** Widens a price scale to take in these prices too. */
export function including(
  ...prices: readonly (number | null | undefined)[]
): (fit: () => AutoscaleInfo | null) => AutoscaleInfo | null {
  const extra = prices.filter((price) => typeof price === 'number')
  return (fit) => {
    const { priceRange: range, margins } = fit() ?? {}
    if (!range) return null
    const priceRange = { minValue: Math.min(range.minValue, ...extra), maxValue: Math.max(range.maxValue, ...extra) }
    return { priceRange, margins }
  }
}

export function createTimeChart(element: HTMLElement): IChartApi {
  const { fontFamily, fontSize } = getComputedStyle(element)
  return createChart(element, {
    autoSize: true,
    handleScroll: false,
    handleScale: false,
    layout: {
      background: { color: 'transparent' },
      textColor: colour('soft'),
      fontFamily,
      fontSize: Number.parseFloat(fontSize) - 1.5,
      // The status bar credits the library instead, because the logo's inline style breaks the content security policy.
      attributionLogo: false,
    },
    grid: { vertLines: { visible: false }, horzLines: { color: colour('raised') } },
    rightPriceScale: { borderVisible: false, entireTextOnly: true, scaleMargins: { top: 0.14, bottom: 0.3 } },
    localization: { locale: 'en-US', timeFormatter: (time: UTCTimestamp) => formatSecond(timeOf(time)) },
    timeScale: {
      borderColor: colour('line'),
      timeVisible: true,
      minBarSpacing: 0.01,
      fixLeftEdge: true,
      fixRightEdge: true,
      lockVisibleTimeRangeOnResize: true,
      shiftVisibleRangeOnNewBar: false,
      tickMarkMaxCharacterLength: 8,
      allowBoldLabels: false,
      tickMarkFormatter: (time: UTCTimestamp) =>
        (timeOf(time) % MINUTE === 0 ? formatMinute : formatSecond)(timeOf(time)),
    },
  })
}

export function markPrice(
  series: ISeriesApi<SeriesType>,
  price: number,
  tone: string,
  lineStyle: LineStyle,
): IPriceLine {
  return series.createPriceLine({ price, color: colour(tone), lineStyle, lineWidth: 1, axisLabelVisible: false })
}
