import type { Catalogue } from '#shared/text/catalogue'
import { type ReportedDay, stillWorking } from '../../oms/end-of-day/day-report'
import type { Cell, Sheet } from './sheet-file'

export type DayColumns<Row> = readonly (readonly [
  heading: string,
  cell: (row: Row, index: number) => Cell | undefined,
])[]

/** The first cell of every row says whether it is simulated or provisional, so that survives sorting and copying. */
export function daySheet<Row>(
  title: string,
  day: ReportedDay,
  rows: readonly Row[],
  columns: DayColumns<Row>,
  { endOfDay }: Catalogue,
): Sheet {
  const source = endOfDay.source(day.isSimulated, stillWorking(day).length > 0)
  return {
    // Excel allows a sheet's name only 31 characters.
    name: `${title} (${endOfDay.source(day.isSimulated, false)})`,
    headings: [endOfDay.headings.source, ...columns.map(([heading]) => heading)],
    rows: rows.map((row, index) => [source, ...columns.map(([, cell]) => cell(row, index) ?? null)]),
  }
}

/** Words for a file's name, so that it is not mistaken for a real or a final one. */
export function dayMarks(day: ReportedDay): string[] {
  return [...(day.isSimulated ? ['simulated'] : []), ...(stillWorking(day).length > 0 ? ['provisional'] : [])]
}
