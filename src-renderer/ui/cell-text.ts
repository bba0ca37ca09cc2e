import { isValidElement, type ReactNode } from 'react'
import type { Column } from './column'

const SCALES: Readonly<Record<string, number>> = { '': 1, k: 1e3, m: 1e6, b: 1e9 }

function textOf(node: ReactNode): string {
  if (typeof node === 'string' || typeof node === 'number') return String(node)
  if (Array.isArray(node)) return node.map(textOf).join('')
  const hasText = isValidElement<{ readonly children?: ReactNode }>(node) && node.type !== 'button'
  return hasText ? textOf(node.props.children) : ''
}

/** The text that a cell shows, without its buttons. It works for rows that are not rendered. */
export function cellText<Row>({ cell, text }: Column<Row>, row: Row): string {
  return text?.(row) ?? textOf(cell(row))
}

function folded(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll('−', '-')
    .replace(/,(?=\d{3})/g, '')
    .trim()
}

/** A figure such as `-1.5%` or `2.3M`, or a time of day in seconds. NaN for anything else. */
function amountOf(text: string): number {
  const time = /^(\d\d?):(\d\d)(?::([\d.]+))?$/.exec(text)
  if (time) return 3600 * Number(time[1]) + 60 * Number(time[2]) + Number(time[3] ?? 0)
  const [, digits, scale = ''] = /^([+-]?\d*\.?\d+)([kmb]?)%?$/.exec(text) ?? []
  return Number(digits) * (SCALES[scale] ?? 1)
}

/** A filter is words that the cell must hold, or a comparison such as `>= 5k`. */
export function filterOf(typed: string): (text: string) => boolean {
  const wanted = folded(typed)
  const [, sign, rest = ''] = /^(<=?|>=?|=)\s*(.*)$/.exec(wanted) ?? []
  if (!sign) return (text) => folded(text).includes(wanted)
  const bound = amountOf(rest)
  return (text) => {
    const amount = amountOf(folded(text))
    const isEqual = amount === bound || folded(text) === rest
    return (
      rest === '' ||
      (sign.includes('=') && isEqual) ||
      (sign[0] === '<' && amount < bound) ||
      (sign[0] === '>' && amount > bound)
    )
  }
}

/** Rows for pasting into a spreadsheet. Text that starts like a formula is escaped, so that it is not run. */
export function pastedRows(rows: readonly (readonly string[])[]): string {
  const safe = (cell: string): string => {
    const line = cell.replace(/\s+/g, ' ').trim()
    return /^[=+\-@＝＋－＠"]/.test(line) && Number.isNaN(amountOf(folded(line))) ? `'${line}` : line
  }
  return rows.map((cells) => cells.map(safe).join('\t')).join('\n')
}
