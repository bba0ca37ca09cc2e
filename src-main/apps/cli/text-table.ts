import stringWidth from 'string-width'

export interface TextColumn<Row> {
  readonly heading: string
  readonly cell: (row: Row) => string
  readonly right: boolean
}

export function words<Row>(heading: string, cell: (row: Row) => string): TextColumn<Row> {
  return { heading, cell, right: false }
}

export function figures<Row>(heading: string, cell: (row: Row) => string): TextColumn<Row> {
  return { heading, cell, right: true }
}

/** Empty if there are no rows. Chinese characters count as two columns. */
export function textTable<Row>(title: string, rows: readonly Row[], columns: readonly TextColumn<Row>[]): string {
  if (rows.length === 0) return ''
  const padded = columns.map(({ heading, cell, right }) => {
    const cells = [heading, ...rows.map(cell)].map((text) => ({ text, width: stringWidth(text) }))
    const widest = cells.reduce((most, { width }) => Math.max(most, width), 0)
    return cells.map(({ text, width }) =>
      right ? ' '.repeat(widest - width) + text : text + ' '.repeat(widest - width),
    )
  })
  const lines = Array.from({ length: rows.length + 1 }, (_, row) => padded.map((cells) => cells[row]).join('  '))
  return [title, ...lines.map((line) => `  ${line.trimEnd()}`)].join('\n')
}
