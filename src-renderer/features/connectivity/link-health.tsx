import type { ReactNode } from 'react'
import { ERROR_COUNTS, LINK_COUNTS, type LinkCount, type LinkHealth, type LinkState } from '#shared/protocol/wire'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { printable } from '#shared/text/format/sentences'
import { useTerminal } from '../../state/terminal'
import { dock } from '../../state/workspace'
import type { Column } from '../../ui/column'
import { DataTable } from '../../ui/data-table'
import { NONE } from '../../widgets/figures'

const { wire: words } = text
const NO_LINKS: readonly LinkHealth[] = []
const TRAFFIC: readonly LinkCount[] = LINK_COUNTS.filter((each) => !ERROR_COUNTS.includes(each))

const TONES: Readonly<Record<LinkState, string>> = {
  up: 'good',
  idle: 'soft',
  connecting: 'warning',
  recovering: 'warning',
  incomplete: 'warning',
  silent: 'bad',
  down: 'bad',
}

function counted({ counts }: LinkHealth, wanted: readonly LinkCount[]): string {
  return wanted.flatMap((each) => (counts[each] ? `${words.counts[each]} ${count(counts[each])}` : [])).join(' · ')
}

const COLUMNS: readonly Column<LinkHealth>[] = [
  { id: 'part', heading: words.part, width: 9, cell: ({ part }) => words.parts[part] },
  { id: 'name', heading: words.name, width: 17, cell: ({ name }) => name },
  {
    id: 'status',
    heading: text.columns.status,
    width: 7,
    cell: ({ state }) => <span className={TONES[state]}>{words.states[state]}</span>,
  },
  {
    id: 'next',
    heading: words.next,
    width: 8,
    right: true,
    cell: ({ next }) => next && [next.in, next.out].flatMap((seq) => (seq === undefined ? [] : count(seq))).join(' / '),
  },
  { id: 'traffic', heading: words.traffic, overflow: 'wraps', cell: (link) => counted(link, TRAFFIC) },
  {
    id: 'troubles',
    heading: words.badInput,
    overflow: 'wraps',
    cell(link) {
      const errors = [link.detail && printable(link.detail), counted(link, ERROR_COUNTS)].filter(Boolean).join(' · ')
      return errors ? <span className="bad">{errors}</span> : NONE
    },
  },
]

export function LinkHealthPanel(): ReactNode {
  const links = useTerminal(({ wire }) => wire?.links ?? NO_LINKS)
  return (
    <DataTable
      id="link-health"
      label={words.health}
      rows={links}
      columns={COLUMNS}
      rowKey={({ part, name }) => `${part} ${name}`}
      empty={words.noLinks}
    />
  )
}

/** Opens the link health panel. It is highlighted if any link has a problem. */
export function HealthButton(): ReactNode {
  const links = useTerminal(({ wire }) => wire?.links)
  if (!links) return null
  const hasProblem = links.some((link) => !['up', 'idle'].includes(link.state) || counted(link, ERROR_COUNTS) !== '')
  return (
    <button type="button" className={hasProblem ? 'warning' : undefined} onClick={() => dock()?.reveal('link-health')}>
      {words.health}
    </button>
  )
}
