import type { Row } from '../tables/table-file'
import { type Zone, zoneOf } from './time-zones'
import { type WrittenDate, writtenDate } from './written-date'

/** The date and time zone found in the rows above the headings. */
export interface LogTitle {
  readonly date: { readonly line: number; readonly written: WrittenDate } | null
  /** `zone` is null if the name is ambiguous or unknown. */
  readonly zone: { readonly line: number; readonly name: string; readonly zone: Zone | null } | null
}

/** Matches a "printed on" label. That date is not the date of the orders. */
const PRINTED: RegExp =
  /\b(print|generat|export|download|creat|produced|run\b)|列印|打印|匯出|导出|製表|制表|生成|下載|下载/i
const MONTH: string = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*'
const DATE: RegExp = new RegExp(
  [
    String.raw`\d{4} ?年 ?\d\d? ?月 ?\d\d? ?日?`,
    String.raw`\d{1,4}[-/.]\d\d?[-/.]\d{1,4}`,
    String.raw`\d\d?(?:st|nd|rd|th)?[ -]?${MONTH}[ ,-]*\d{2,4}`,
    String.raw`${MONTH}\.? \d\d?(?:st|nd|rd|th)?,? \d{4}`,
    String.raw`(?<=(?:date|for|日期)\W*)20\d{6}`,
  ]
    .map((form) => String.raw`(?<!\d)${form}(?!\d)`)
    .join('|'),
  'gi',
)
/** What comes before the last day of a period: `1 to `, `from `. */
const PERIOD: RegExp =
  /(\d(st|nd|rd|th)?|日|\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*) ?(to|[-–~至]) ?$|\b(from|since|ending|ended) $/i
const ZONE: RegExp =
  /\b(?:UTC|GMT)(?: ?[+-]\d\d?(?::?\d\d)?)?|\b(?:HKT|SGT|JST|AE[SD]T|BST|CES?T|[ECMP][SD]T|IST)\b|(?<=[Tt]imes?\b.*)\b[ECP]T\b|\b(?:Asia|America|Europe|Australia)\/\w+|(?:Hong Kong|Eastern|New York|London|Tokyo) [Tt]ime|(?:香港|北京|美東|美东|日本)(?:時間|时间)/

/** The cells of a title row that are about the orders. A label's value is in the cell after it. */
function textOf({ cells }: Row): string {
  const filled = cells.filter(Boolean)
  const isLabel = (cell: string = ''): boolean => PRINTED.test(cell) && !/\d/.test(cell)
  return filled
    .filter((_, place) => !isLabel(filled[place - 1]))
    .map((cell) => cell.slice(0, PRINTED.exec(cell)?.index).slice(0, 200))
    .join(' ')
}

/** A title with several dates, or with a period, gives no date. */
export function titleOf(above: readonly Row[]): LogTitle {
  const rows = above.map((row) => ({ line: row.line, text: textOf(row) }))
  const dates = rows.flatMap(({ line, text }) =>
    [...text.matchAll(DATE)].flatMap((match) => {
      const written = writtenDate(match[0].trim())
      return written ? { line, written, period: PERIOD.test(text.slice(0, match.index)) } : []
    }),
  )
  const days = new Set(dates.map(({ written }) => written.only ?? written.text))
  const [zone = null] = rows.flatMap(({ line, text }) => {
    const name = ZONE.exec(text)?.[0]
    return name ? { line, name, zone: zoneOf(name) } : []
  })
  const oneDay = days.size === 1 && (dates.length > 1 || !dates[0]?.period)
  return { date: oneDay ? (dates[0] ?? null) : null, zone }
}
