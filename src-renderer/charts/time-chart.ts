import {
  type AutoscaleInfo,
  type PriceFormat as AxisFormat,
  createChart,
  type IChartApi,
  type IPriceLine,
  type ISeriesApi,
  type LineStyle,
  type SeriesType,
  type UTCTimestamp,
} from 'lightweight-charts'
import { asPrice } from '#shared/market/price'
import { asTime, formatMinute, formatSecond, MINUTE, SECOND, type Time } from '#shared/market/time'
import { priceFormat, spreadsOf, type Terms } from '#shared/rules/terms'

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

/** Series hold thousandths, so that no price is ever a fraction. */
export function priceAxis(terms: Terms): AxisFormat {
  const format = priceFormat(terms)
  const minMove = terms.previousClose === null ? 10 : spreadsOf(terms).spreadAt(terms.previousClose)
  return { type: 'custom', minMove, formatter: (value: number) => format(asPrice(Math.round(value))) }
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
      // The status bar gives the credit: the logo's own style sheet would break the content policy.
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
