import { type ReactNode, useMemo } from 'react'
import type { Money } from '#shared/market/money'
import { netOf, type Position } from '#shared/market/position'
import type { Price } from '#shared/market/price'
import { priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { count, grouped } from '#shared/text/format/numbers'
import { useQuotedAmong, useValidFills } from '../../../state/selectors'
import type { Column } from '../../../ui/column'
import { DataTable } from '../../../ui/data-table'
import { Note } from '../../../ui/panel'
import { NONE } from '../../../widgets/figures'
import { currencyMark } from '../../../widgets/shared-columns'
import { type Holding, holdingsOf } from './holdings'

const { columns, positions: words } = text

function qty(id: string, heading: string, of: (position: Position) => number): Column<Holding> {
  return { id, heading, right: true, cell: ({ held }) => held && count(of(held.position)) }
}

function price(id: string, heading: string, of: (held: NonNullable<Holding['held']>) => Price | null): Column<Holding> {
  function cell({ held }: Holding): ReactNode {
    const value = held && of(held)
    return held && (value ? priceFormat(held.quoted.terms)(value) : NONE)
  }
  return { id, heading, right: true, cell }
}

function profit(id: string, heading: string, of: (holding: Holding) => Money): Column<Holding> {
  function cell(holding: Holding): ReactNode {
    const cents = of(holding).toDecimalPlaces(2)
    const [tone, sign] = cents.isZero() ? ['soft', ''] : cents.isPositive() ? ['up', '+'] : ['down', '−']
    return <span className={tone}>{currencyMark(holding.currency) + sign + grouped(cents.abs().toFixed(2))}</span>
  }
  return { id, heading, right: true, cell }
}

const COLUMNS: readonly Column<Holding>[] = [
  { id: 'account', heading: words.account, width: 9, cell: ({ account }) => account ?? words.house },
  {
    id: 'code',
    heading: columns.code,
    width: 12,
    cell: ({ held }) => (held ? `${held.quoted.code} ${held.quoted.terms.name}` : words.total),
  },
  qty('bought', words.bought, ({ bought }) => bought),
  qty('sold', words.sold, ({ sold }) => sold),
  qty('net', words.net, netOf),
  price('average-cost', words.averageCost, ({ averageCost }) => averageCost),
  price('mark', words.mark, ({ quoted }) => quoted.nominal),
  profit('realised', words.realised, ({ realised }) => realised),
  profit('unrealised', words.unrealised, ({ unrealised }) => unrealised),
  profit('profit', words.profit, ({ realised, unrealised }) => realised.plus(unrealised)),
]

export function Positions(): ReactNode {
  const fills = useValidFills()
  const instruments = useQuotedAmong(fills.map(({ code }) => code))
  return (
    <>
      <Note>{words.note}</Note>
      <DataTable
        id="positions"
        label={words.title}
        rows={useMemo(() => holdingsOf(fills, instruments), [fills, instruments])}
        columns={COLUMNS}
        rowKey={({ account, currency, held }) => JSON.stringify([account, currency, held?.quoted.code])}
        look={({ held }) => ({ className: held ? undefined : 'total' })}
        empty={words.empty}
      />
    </>
  )
}
