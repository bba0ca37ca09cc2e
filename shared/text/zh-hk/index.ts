import type { Catalogue } from '../en'
import { causesInWords } from '../format/causes'
import { accounts } from './accounts'
import { announcement, coolingOff } from './announcements'
import { assumptions, restingOn } from './assumptions'
import { auctionBoard } from './auction-board'
import { clientOrders } from './client-orders'
import { columns, tables } from './columns'
import * as commandLine from './command-line'
import { commands, keys, menu, palette, settings } from './commands'
import { blotter, manualTrade, ticket } from './dealing'
import { endOfDay } from './end-of-day'
import { explanation } from './explanation'
import { futures, settlement } from './futures'
import { longDate } from './grammar'
import { charts, closing, queue, quote, ticker, waiting, watchlist } from './market-panels'
import * as names from './names'
import { orderImport } from './order-import'
import { ownSecurities } from './own-securities'
import { pricing } from './pricing'
import { faultAt, holidaysUnknown, notes, problems } from './problems'
import { cancellations, refusals } from './refusals'
import { investigation, journals, replay } from './replay'
import { review } from './review'
import { reviewScreen } from './review-screen'
import { risk } from './risk'
import { lessons, link, room, start } from './room'
import { basis, ruleChanges } from './rule-changes'
import { rulesInForce } from './rules-in-force'
import { session, shell, simulation, workspace } from './session'
import { supervision } from './supervision'
import { basket, ladder, positions, preview } from './trading-panels'
import { wire } from './wire'

export const traditional: Catalogue = {
  names,
  columns,
  tables,
  assumptions,
  commandLine,
  shell,
  workspace,
  session,
  simulation,
  watchlist,
  auctionBoard,
  quote,
  queue,
  waiting,
  pricing,
  charts,
  ticket,
  blotter,
  preview,
  risk,
  accounts,
  supervision,
  ladder,
  basket,
  clientOrders,
  positions,
  commands,
  palette,
  keys,
  settings,
  menu,
  manualTrade,
  futures,
  settlement,
  endOfDay,
  explanation,
  replay,
  room,
  link,
  wire,
  lessons,
  start,
  investigation,
  journals,
  orderImport,
  ownSecurities,
  review,
  reviewScreen,
  ticker,
  closing,
  coolingOff,
  announcement,
  rulesInForce,
  ruleChanges,
  basis,
  date: longDate,
  holidaysUnknown,
  ...causesInWords({ refusals, cancellations, notes, problems, assumptions, restingOn, faultAt }),
}
