import type { ReactNode } from 'react'
import { text } from '#shared/text/catalogue'
import { LinkHealthPanel } from '../../features/connectivity/link-health'
import { ClearingTrades } from '../../features/futures/clearing-trades'
import { FinalSettlement } from '../../features/futures/final-settlement'
import { OrderDepth } from '../../features/futures/order-depth'
import { PriceDepth } from '../../features/futures/price-depth'
import { PriceInformation } from '../../features/futures/price-information'
import { AllOrders } from '../../features/investigation/replay/all-orders'
import { Differences } from '../../features/investigation/replay/differences'
import { WhyThisOrder } from '../../features/investigation/why/why-this-order'
import { Closing } from '../../features/market-data/auction/closing'
import { WhyThisPrice } from '../../features/market-data/auction/why-this-price'
import { Curves } from '../../features/market-data/charts/curves'
import { IndicativeChart } from '../../features/market-data/charts/indicative-chart'
import { PriceChart } from '../../features/market-data/charts/price-chart'
import { FirstWaitingList } from '../../features/market-data/queue/first-waiting-list'
import { Queue } from '../../features/market-data/queue/queue'
import { QuoteBar } from '../../features/market-data/quote/quote-bar'
import { RulesInForce } from '../../features/market-data/rules/rules-in-force'
import { Ticker } from '../../features/market-data/ticker'
import { Watchlist } from '../../features/market-data/watchlist'
import { Accounts } from '../../features/trading/accounts/accounts'
import { AuctionBoard } from '../../features/trading/auction-board/auction-board'
import { Basket } from '../../features/trading/basket/basket'
import { Messages } from '../../features/trading/blotter/messages'
import { OrderHistory } from '../../features/trading/blotter/order-history'
import { OrderBook, Orders } from '../../features/trading/blotter/orders'
import { CompanyTrades, Trades } from '../../features/trading/blotter/trades'
import { ClientOrders } from '../../features/trading/client-orders/client-orders'
import { Ladder } from '../../features/trading/ladder/ladder'
import { ManualTrade } from '../../features/trading/manual-trade/manual-trade'
import { Positions } from '../../features/trading/positions/positions'
import { Ticket } from '../../features/trading/ticket/ticket'
import { Room } from '../../features/training/room/room'
import type { PaneId } from '../../state/layout'

export interface Pane {
  readonly title: string
  readonly content: ReactNode
  /** True if it shows one instrument, and copies can be pinned to other instruments. */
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
  accounts: pane(text.accounts.title, <Accounts />),
  basket: pane(text.basket.title, <Basket />),
  'auction-board': pane(text.auctionBoard.title, <AuctionBoard />),
  'client-orders': pane(text.clientOrders.title, <ClientOrders />),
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
  'all-orders': pane(investigation.allOrders, <AllOrders ownOrders={<Orders />} />),
  'why-order': pane(investigation.why, <WhyThisOrder />),
  differences: pane(investigation.differences, <Differences />),
  room: pane(text.room.title, <Room />),
  'link-health': pane(text.wire.health, <LinkHealthPanel />),
}
