import type { IChartApi } from 'lightweight-charts'
import { type RefObject, useEffect, useRef, useState } from 'react'
import type { ReferenceData } from '#shared/rules/reference-data'
import { createTimeChart } from './time-chart'

/** Keeps a chart, and the series that `draw` adds to it, for as long as the instrument stays on screen. */
export function useDrawing<Series>(
  terms: ReferenceData,
  draw: (chart: IChartApi, terms: ReferenceData) => Series,
): [RefObject<HTMLDivElement | null>, (Series & { readonly chart: IChartApi }) | null] {
  const element = useRef<HTMLDivElement>(null)
  const [drawing, setDrawing] = useState<(Series & { readonly chart: IChartApi }) | null>(null)
  useEffect(() => {
    if (!element.current) return undefined
    const chart = createTimeChart(element.current)
    setDrawing({ ...draw(chart, terms), chart })
    return () => chart.remove()
  }, [terms, draw])
  return [element, drawing]
}
