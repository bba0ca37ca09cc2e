import type { ReactNode } from 'react'
import { text } from '#shared/text/catalogue'
import { Basket } from '../basket/basket'
import { Messages } from '../blotter/messages'
import { OrderHistory } from '../blotter/order-history'
import { OrderBook, Orders } from '../blotter/orders'
import { CompanyTrades, Trades } from '../blotter/trades'
import { Curves } from '../charts/curves'
import { IndicativeChart } from '../charts/indicative-chart'
import { PriceChart } from '../charts/price-chart'
import { Closing } from '../closing/closing'
import { ClearingTrades } from '../futures/clearing-trades'
import { OrderDepth } from '../futures/order-depth'
import { PriceDepth } from '../futures/price-depth'
import { PriceInformation } from '../futures/price-information'
import { Ladder } from '../ladder/ladder'
import { ManualTrade } from '../manual-trade/manual-trade'
import { Positions } from '../positions/positions'
import { WhyThisPrice } from '../pricing/why-this-price'
import { Queue } from '../queue/queue'
import { QuoteBar } from '../quote/quote-bar'
import { AllOrders } from '../replay/all-orders'
import { Differences } from '../replay/differences'
import { Room } from '../room/room'
import { RulesInForce } from '../rules/rules-in-force'
import { FinalSettlement } from '../settlement/final-settlement'
import { Ticker } from '../ticker/ticker'
import { Ticket } from '../ticket/ticket'
import { FirstWaitingList } from '../waiting/first-waiting-list'
import { Watchlist } from '../watchlist/watchlist'
import { WhyThisOrder } from '../why/why-this-order'
import { LinkHealthPanel } from '../wire/link-health'
import type { PaneId } from './layout'

export interface Pane {
  readonly title: string
  readonly content: ReactNode
  /** It shows one instrument, and more of it can be opened on others. */
  readonly pinnable?: boolean
}

function pane(title: string, content: ReactNode): Pane {
  return { title, content }
}

function pinnable(title: string, content: ReactNode): Pane {
  return { title, content, pinnable: true }
}

const { blotter, charts, futures, investigation } = text

export const PANES: Readonly<Record<PaneId, Pane>> = {
  watchlist: pane(text.watchlist.title, <Watchlist />),
  quote: pane(text.quote.title, <QuoteBar />),
  waiting: pinnable(text.waiting.title, <FirstWaitingList />),
  bids: pinnable(text.queue.title('buy'), <Queue side="buy" />),
  asks: pinnable(text.queue.title('sell'), <Queue side="sell" />),
  why: pinnable(text.pricing.title, <WhyThisPrice />),
  ticker: pinnable(text.ticker.title, <Ticker />),
  closing: pinnable(text.closing.title, <Closing />),
  price: pinnable(charts.price, <PriceChart />),
  history: pinnable(charts.history, <IndicativeChart />),
  curves: pinnable(charts.curves, <Curves />),
  ladder: pinnable(text.ladder.title, <Ladder />),
  positions: pane(text.positions.title, <Positions />),
  basket: pane(text.basket.title, <Basket />),
  ticket: pane(text.ticket.title, <Ticket />),
  'manual-trade': pane(text.manualTrade.title, <ManualTrade />),
  orders: pane(blotter.orders, <Orders />),
  trades: pane(blotter.trades, <Trades />),
  messages: pane(blotter.messages, <Messages />),
  rules: pane(text.rulesInForce.title, <RulesInForce />),
  'price-information': pane(futures.priceInformation, <PriceInformation />),
  'price-depth': pinnable(futures.priceDepth, <PriceDepth />),
  'order-depth': pinnable(futures.orderDepth, <OrderDepth />),
  'enter-order': pane(futures.enterOrder, <Ticket />),
  'order-book': pane(futures.orderBook, <OrderBook />),
  'order-history': pane(futures.orderHistory, <OrderHistory />),
  'company-trades': pane(futures.companyTrades, <CompanyTrades />),
  'clearing-trades': pane(futures.clearingTrades, <ClearingTrades />),
  settlement: pane(text.settlement.title, <FinalSettlement />),
  'all-orders': pane(investigation.allOrders, <AllOrders />),
  'why-order': pane(investigation.why, <WhyThisOrder />),
  differences: pane(investigation.differences, <Differences />),
  room: pane(text.room.title, <Room />),
  'link-health': pane(text.wire.health, <LinkHealthPanel />),
}
