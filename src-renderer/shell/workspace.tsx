import type { ReactNode } from 'react'
import { text } from '#shared/text/catalogue'
import { Messages } from '../blotter/messages'
import { Orders } from '../blotter/orders'
import { Trades } from '../blotter/trades'
import { Curves } from '../charts/curves'
import { IndicativeChart } from '../charts/indicative-chart'
import { PriceChart } from '../charts/price-chart'
import { Closing } from '../closing/closing'
import { ManualTrade } from '../manual-trade/manual-trade'
import { type Pane, Panel } from '../parts/panel'
import { useSize } from '../parts/use-size'
import { WhyThisPrice } from '../pricing/why-this-price'
import { Queue } from '../queue/queue'
import { QuoteBar } from '../quote/quote-bar'
import { RulesInForce } from '../rules/rules-in-force'
import { useTerminal } from '../store/terminal'
import { Ticker } from '../ticker/ticker'
import { useDraft } from '../ticket/draft'
import { Ticket } from '../ticket/ticket'
import { FirstWaitingList } from '../waiting/first-waiting-list'
import { Watchlist } from '../watchlist/watchlist'
import { stageOf } from './stage'

/** Below this the charts share one small panel, so that the queues keep all ten rows. */
const ROOMY_HEIGHT: number = 770

const WHY: Pane = { title: text.pricing.title, content: <WhyThisPrice /> }
const TICKER: Pane = { title: text.ticker.title, content: <Ticker /> }
const CLOSING: Pane = { title: text.closing.title, content: <Closing /> }
const PRICE: Pane = { title: text.charts.price, content: <PriceChart /> }
const CURVES: Pane = { title: text.charts.curves, content: <Curves /> }
const HISTORY: Pane = { title: text.charts.history, content: <IndicativeChart /> }
const TICKET: Pane = { title: text.ticket.title, content: <Ticket /> }
const MANUAL: Pane = { title: text.manualTrade.title, content: <ManualTrade /> }
const BLOTTERS: readonly Pane[] = [
  { title: text.blotter.orders, content: <Orders /> },
  { title: text.blotter.trades, content: <Trades /> },
  { title: text.blotter.messages, content: <Messages /> },
  { title: text.rulesInForce.title, content: <RulesInForce /> },
]

export function Workspace(): ReactNode {
  const [measure, { height }] = useSize()
  const stage = useTerminal(stageOf)
  const amending = useDraft(({ amending }) => amending !== null)
  const roomy = height >= ROOMY_HEIGHT
  const sideBySide = roomy && stage === 'auction'
  const charts = <Panel area="charts" panes={[PRICE, HISTORY, CURVES]} front={stage === 'auction' ? HISTORY : PRICE} />
  return (
    <main ref={measure} className={roomy ? 'workspace roomy' : 'workspace'}>
      <div className="area-left">
        <Panel area="watchlist" panes={[{ title: text.watchlist.title, content: <Watchlist /> }]} />
        <Panel
          area="why"
          panes={[WHY, TICKER, CLOSING]}
          front={{ auction: WHY, trading: TICKER, closing: CLOSING }[stage]}
        />
        {!roomy && charts}
      </div>
      <QuoteBar />
      <Panel area="waiting" panes={[{ title: text.waiting.title, content: <FirstWaitingList /> }]} />
      <Panel area="bids" panes={[{ title: text.queue.title('buy'), content: <Queue side="buy" /> }]} />
      <Panel area="asks" panes={[{ title: text.queue.title('sell'), content: <Queue side="sell" /> }]} />
      {sideBySide && <Panel area="curves" panes={[CURVES]} />}
      {sideBySide ? <Panel area="history" panes={[HISTORY, PRICE]} /> : roomy && charts}
      <Panel area="ticket" panes={[TICKET, MANUAL]} front={amending ? TICKET : undefined} />
      <Panel area="blotter" panes={BLOTTERS} />
    </main>
  )
}
