import './ladder.css'
import { type ReactNode, useState, type WheelEvent } from 'react'
import { bookSide, type Side } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import { priceFormat, spreadsOf } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { type Quoted, useBook, useQuoted } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { offerPrice } from '../../../state/ticket-draft'
import { Icon } from '../../../ui/icon'
import { Empty } from '../../../ui/panel'
import { themeScale } from '../../../ui/scale'
import { useSize } from '../../../ui/use-size'

const { ladder } = text

function rowHeight(): number {
  const { rem, row } = themeScale()
  return rem * row
}

interface RungProps {
  readonly quoted: Quoted
  readonly price: Price
  readonly isMarket: boolean
}

function Rung({ quoted: { code, terms }, price, isMarket }: RungProps): ReactNode {
  const levels = useBook()?.levels
  const orders = useTerminal(({ orders }) => orders)
  const shown = priceFormat(terms)(price)
  const own = [...orders.values()].filter(
    (order) => order.code === code && order.price === price && order.status === 'open',
  )

  function cell(side: Side): ReactNode {
    const qty = levels?.[side].find((level) => level.price === price)?.qty
    const yours = own.reduce((sum, order) => sum + (bookSide(order.side) === side ? order.qty - order.filled : 0), 0)
    return (
      <button
        type="button"
        tabIndex={-1}
        className={qty ? `${side} held` : side}
        onClick={() => offerPrice(code, price, side)}
      >
        <span className="visually-hidden">{(side === 'buy' ? ladder.buyAt : ladder.sellAt)(shown)}: </span>
        <b className="own" title={ladder.yours}>
          {yours > 0 && count(yours)}
        </b>
        {qty && count(qty)}
      </button>
    )
  }

  return (
    <li className={isMarket ? 'market' : undefined}>
      {cell('buy')}
      <span>{shown}</span>
      {cell('sell')}
    </li>
  )
}

/** The price rows stay fixed while the market moves, so that a click lands on the intended price. */
function StaticLadder({ quoted, market }: { readonly quoted: Quoted; readonly market: Price }): ReactNode {
  const spreads = spreadsOf(quoted.terms)
  const [centre, setCentre] = useState(market)
  const [measure, { height }] = useSize()
  const rows = Math.max(1, Math.floor(height / rowHeight()))
  const prices = [
    ...new Set(Array.from({ length: rows }, (_, row) => spreads.step(centre, Math.floor(rows / 2) - row))),
  ]
  const shift = (steps: number): void => setCentre(spreads.step(centre, steps))
  const page = Math.ceil(rows / 2)
  return (
    <>
      <div className="ladder-bar">
        <span className="soft">{ladder.bids}</span>
        <button type="button" aria-label={ladder.higher} onClick={() => shift(page)}>
          <Icon name="up" />
        </button>
        <button type="button" className={prices.includes(market) ? undefined : 'own'} onClick={() => setCentre(market)}>
          {prices.includes(market)
            ? ladder.centre
            : ladder.offScreen(priceFormat(quoted.terms)(market), market > centre)}
        </button>
        <button type="button" aria-label={ladder.lower} onClick={() => shift(-page)}>
          <Icon name="down" />
        </button>
        <span className="soft">{ladder.asks}</span>
      </div>
      <ol className="ladder" ref={measure} onWheel={({ deltaY }: WheelEvent) => shift(-Math.sign(deltaY))}>
        {prices.map((price) => (
          <Rung key={price} quoted={quoted} price={price} isMarket={price === market} />
        ))}
      </ol>
    </>
  )
}

export function Ladder(): ReactNode {
  const quoted = useQuoted()
  const market = quoted.nominal ?? quoted.bid ?? quoted.ask
  if (market === null) return <Empty>{ladder.empty}</Empty>
  return <StaticLadder key={quoted.code} quoted={quoted} market={spreadsOf(quoted.terms).roundDown(market)} />
}
