import { asPrice } from '#shared/market/price'
import { after, formatMinute, HOUR, MINUTE, type Time } from '#shared/market/time'
import {
  type LegendKey,
  legendOf,
  type MarkKind,
  markKindsIn,
  type OrderChart,
  pricesIn,
  slotsBefore,
  slotsOf,
} from '#shared/protocol/order-chart'
import type { PriceFormat } from '#shared/rules/reference-data'
import type { Catalogue } from '#shared/text/catalogue'
import { element, type Markup, shape } from './markup'

const [WIDTH, HEIGHT] = [680, 215]
const PLOT = { left: 6, right: WIDTH - 52, top: 18, bottom: HEIGHT - 20 } as const
/** Room above and below the prices, as a share of their range. */
const PADDING: number = 0.1
const PRICE_LABELS: number = 8
const MIN_LABEL_GAP: number = 36

/** Each mark has its own shape, so that a black and white print is readable. */
const MARK_PATHS: Readonly<Record<MarkKind, string>> = {
  received: 'M0-4.5L4.5 0L0 4.5L-4.5 0Z',
  entry: 'M-4-5L5 0L-4 5Z',
  fill: 'M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0Z',
  cancelled: 'M-4-4H4V4H-4Z',
  expired: 'M-4-4H4V4H-4Z',
  rejected: 'M-4-4L4 4M4-4L-4 4',
}

interface Scales {
  x(time: Time): number
  y(price: number): number
  readonly lowest: number
  readonly highest: number
}

function scalesOf(chart: OrderChart): Scales {
  const prices = pricesIn(chart)
  const [low, high] = [Math.min(...prices), Math.max(...prices)]
  const padding = PADDING * (high - low || high / 100)
  const [lowest, highest] = [low - padding, high + padding]
  const slots = slotsOf(chart).length
  return {
    lowest,
    highest,
    x: (time) => PLOT.left + ((PLOT.right - PLOT.left) * slotsBefore(chart, time)) / slots,
    y: (price) => PLOT.bottom - ((PLOT.bottom - PLOT.top) * (price - lowest)) / (highest - lowest),
  }
}

function line(className: string, x1: number, y1: number, x2: number, y2: number): Markup {
  return shape('line', { class: className, x1, y1, x2, y2 })
}

function label(words: string, x: number, y: number, anchor: 'start' | 'middle' | 'end'): Markup {
  return shape('text', { x, y, 'text-anchor': anchor }, words)
}

function priceAxis({ y, lowest, highest }: Scales, px: PriceFormat): Markup[] {
  const rough = Math.max(1, (highest - lowest) / PRICE_LABELS)
  const power = 10 ** Math.floor(Math.log10(rough))
  const step = power * ([1, 2, 5].find((each) => each * power >= rough) ?? 10)
  const first = Math.ceil(Math.max(0, lowest) / step)
  return Array.from({ length: Math.floor(highest / step) - first + 1 }, (_, n) => (first + n) * step).flatMap(
    (price) => [
      line('grid', PLOT.left, y(price), PLOT.right, y(price)),
      label(px(asPrice(price)), PLOT.right + 5, y(price) + 3, 'start'),
    ],
  )
}

function timeAxis({ spans }: OrderChart, { x }: Scales): Markup[] {
  const hours = spans.flatMap(({ from, to }) =>
    Array.from({ length: Math.ceil((to - from) / HOUR) }, (_, n) =>
      after(from, ((HOUR - (from % HOUR)) % HOUR) + n * HOUR),
    ).filter((hour) => hour < to),
  )
  return hours
    .filter((hour, index) => index === 0 || x(hour) - x(hours[index - 1] ?? hour) >= MIN_LABEL_GAP)
    .flatMap((hour) => [
      line('grid', x(hour), PLOT.top, x(hour), PLOT.bottom + 3),
      label(formatMinute(hour), x(hour), HEIGHT - 6, x(hour) < 20 ? 'start' : 'middle'),
    ])
}

function auctionBands({ auctions }: OrderChart, { x, y }: Scales, { review }: Catalogue, px: PriceFormat): Markup[] {
  return auctions.flatMap(({ stage, from, to, price, certain }) => {
    const isOpening = stage === 'opening-auction'
    const name = review.chart.auctionAt(review.stages[stage], price === null ? null : px(price), certain)
    return [
      shape('rect', { class: 'band', x: x(from), y: PLOT.top, width: x(to) - x(from), height: PLOT.bottom - PLOT.top }),
      label(name, x(isOpening ? from : to), PLOT.top - 6, isOpening ? 'start' : 'end'),
      ...(price === null ? [] : [line(certain ? 'auction' : 'auction likely', x(from), y(price), x(to), y(price))]),
    ]
  })
}

function prices({ candles, day, spans }: OrderChart, { x, y }: Scales): Markup[] {
  if (day && spans[0]) {
    const left = x(spans[0].from)
    return [
      shape('rect', {
        class: 'range',
        x: left,
        y: y(day.high),
        width: PLOT.right - left,
        height: Math.max(1, y(day.low) - y(day.high)),
      }),
    ]
  }
  const wicks = candles.map(
    ({ at, high, low }) =>
      `M${x(after(at, MINUTE / 2)).toFixed(1)} ${(y(high) - 0.7).toFixed(1)}V${(y(low) + 0.7).toFixed(1)}`,
  )
  return [shape('path', { class: 'trades', d: wicks.join('') })]
}

function markShape(kind: MarkKind, x: number, y: number): Markup {
  return shape('path', {
    class: `mark ${kind}`,
    d: MARK_PATHS[kind],
    transform: `translate(${x.toFixed(1)} ${y.toFixed(1)})`,
  })
}

function orderHistory({ limits, marks, untimedFill }: OrderChart, { x, y }: Scales): Markup[] {
  return [
    ...limits.map(({ from, to, price, sure }) =>
      line(sure ? 'limit' : 'limit likely', x(from), y(price), x(to), y(price)),
    ),
    ...(untimedFill === null
      ? []
      : [line('untimed', x(untimedFill.from), y(untimedFill.price), x(untimedFill.to), y(untimedFill.price))]),
    ...marks.map(({ kind, at, price }) => markShape(kind, x(at), y(price))),
  ]
}

const LINE_CLASSES: Readonly<Record<Exclude<LegendKey, 'dayRange'>, string>> = {
  limit: 'limit',
  maybeEnded: 'limit likely',
  untimedFill: 'untimed',
  auction: 'auction',
  likelyAuction: 'auction likely',
}

function legend(chart: OrderChart, { review: { chart: words } }: Catalogue): Markup {
  const entry = (sample: Markup, name: string): Markup =>
    element('span', shape('svg', { width: 18, height: 12 }, sample), name)
  const sampleOf = (key: LegendKey): Markup =>
    key === 'dayRange' ? shape('rect', { class: 'range', width: 18, height: 12 }) : line(LINE_CLASSES[key], 0, 6, 18, 6)
  return element(
    'figcaption',
    ...markKindsIn(chart).map((kind) => entry(markShape(kind, 9, 6), words.marks[kind])),
    ...legendOf(chart).map((key) => entry(sampleOf(key), words[key])),
  )
}

/** The order's chart as a static SVG. */
export function orderChartFigure(chart: OrderChart, words: Catalogue, px: PriceFormat): Markup {
  const scales = scalesOf(chart)
  const drawing = shape(
    'svg',
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': words.review.chart.label },
    ...priceAxis(scales, px),
    ...timeAxis(chart, scales),
    ...prices(chart, scales),
    ...auctionBands(chart, scales, words, px),
    ...orderHistory(chart, scales),
  )
  return element('figure', drawing, legend(chart, words))
}
