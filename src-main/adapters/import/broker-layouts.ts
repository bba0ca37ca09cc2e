import type { BrokerLayoutName } from '#shared/protocol/broker-layout'
import type { LoggedType } from '#shared/protocol/order-log'
import type { Vocabulary } from '../tables/sheet-layout'
import { inBothScripts, withSimplified } from './chinese-scripts'
import type { Heading } from './heading-words'

/** Where the trades are in a statement with many sections. The first cell of each row names its section. */
export interface TradesSection {
  readonly names: string
  /** The column that says `Data` in a row that is neither headings nor a total. */
  readonly marker: number
  /** A column that distinguishes order rows, execution rows and other rows. */
  readonly detail?: { readonly heading: string; readonly order: string; readonly execution: string }
}

/** The headings and words that are specific to one broker's export. The common vocabulary covers the rest. */
export interface BrokerLayout {
  readonly name: BrokerLayoutName
  /** Any one of these headings identifies it. */
  readonly markerHeadings: string
  readonly headings?: Vocabulary<Heading>
  readonly types?: Vocabulary<LoggedType>
  readonly sides?: Vocabulary<'buy' | 'sell'>
  /** If set, the file lists fills, and the sign of a quantity gives its side. */
  readonly section?: TradesSection
  /** The times are in the account's time zone, which the file does not state. */
  readonly zoneUnknown?: true
}

export const BROKER_LAYOUTS: readonly BrokerLayout[] = [
  {
    name: 'futu',
    markerHeadings: withSimplified('filledavgprice allowpremarket 已成交均價 盤前競價'),
    types: inBothScripts({ 'enhanced-limit': 'limit 限價 限價單 限價盤' }),
  },
  {
    name: 'futu-api',
    markerHeadings: 'trdside dealtavgprice',
    types: { 'enhanced-limit': 'normal' },
  },
  {
    name: 'longbridge',
    markerHeadings: 'submittedat',
    headings: { averagePrice: 'executedprice' },
  },
  {
    name: 'usmart',
    markerHeadings: 'entrustprop entrustamount',
    headings: {
      id: 'entrustid',
      side: 'entrusttype',
      type: 'entrustprop',
      price: 'entrustprice',
      qty: 'entrustamount',
      status: 'statusname',
      filled: 'businessamount',
      averagePrice: 'businessaverageprice',
      date: 'createdate',
    },
    types: { 'enhanced-limit': 'e', 'at-auction-limit': 'g', 'at-auction': 'd', limit: 'h', 'special-limit': 'j' },
    sides: { buy: '0', sell: '1' },
  },
  {
    name: 'interactive-brokers',
    markerHeadings: withSimplified('datadiscriminator tprice'),
    headings: inBothScripts({
      code: 'symbol 代碼',
      fillQty: 'quantity 數量',
      fillPrice: 'tprice 交易價格',
      fillTime: 'datetime 日期時間',
    }),
    section: {
      names: 'trades 交易',
      marker: 1,
      detail: { heading: 'datadiscriminator', order: 'order', execution: 'trade' },
    },
    zoneUnknown: true,
  },
  {
    name: 'tiger',
    markerHeadings: withSimplified('activitytype 交易類型'),
    headings: inBothScripts({ fillQty: 'quantity 數量', fillPrice: 'tradeprice 交易價格' }),
    section: { names: withSimplified('trades 交易 交易明細 交易記錄'), marker: 3 },
  },
]
