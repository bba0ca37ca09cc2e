import type { ReactNode } from 'react'
import { text } from '#shared/text/catalogue'
import { Messages } from '../blotter/messages'
import { Orders } from '../blotter/orders'
import { Trades } from '../blotter/trades'
import { Curves } from '../charts/curves'
import { IndicativeChart } from '../charts/indicative-chart'
import { type Pane, Panel } from '../parts/panel'
import { useSize } from '../parts/use-size'
import { WhyThisPrice } from '../pricing/why-this-price'
import { Queue } from '../queue/queue'
import { QuoteBar } from '../quote/quote-bar'
import { Ticket } from '../ticket/ticket'
import { FirstWaitingList } from '../waiting/first-waiting-list'
import { Watchlist } from '../watchlist/watchlist'

/** Below this the two charts share one panel, so that the queues keep all ten rows. */
const ROOMY_HEIGHT: number = 770

const CURVES: Pane = { title: text.charts.curves, content: <Curves /> }
const HISTORY: Pane = { title: text.charts.history, content: <IndicativeChart /> }
const BLOTTERS: readonly Pane[] = [
  { title: text.blotter.orders, content: <Orders /> },
  { title: text.blotter.trades, content: <Trades /> },
  { title: text.blotter.messages, content: <Messages /> },
]

export function Workspace(): ReactNode {
  const [measure, { height }] = useSize()
  const roomy = height >= ROOMY_HEIGHT
  return (
    <main ref={measure} className={roomy ? 'workspace roomy' : 'workspace'}>
      <div className="area-left">
        <Panel area="watchlist" panes={[{ title: text.watchlist.title, content: <Watchlist /> }]} />
        <Panel area="why" panes={[{ title: text.pricing.title, content: <WhyThisPrice /> }]} />
        {!roomy && <Panel area="charts" panes={[HISTORY, CURVES]} />}
      </div>
      <QuoteBar />
      <Panel area="waiting" panes={[{ title: text.waiting.title, content: <FirstWaitingList /> }]} />
      <Panel area="bids" panes={[{ title: text.queue.title('buy'), content: <Queue side="buy" /> }]} />
      <Panel area="asks" panes={[{ title: text.queue.title('sell'), content: <Queue side="sell" /> }]} />
      {roomy && <Panel area="curves" panes={[CURVES]} />}
      {roomy && <Panel area="history" panes={[HISTORY]} />}
      <Panel area="ticket" panes={[{ title: text.ticket.title, content: <Ticket /> }]} />
      <Panel area="blotter" panes={BLOTTERS} />
    </main>
  )
}
