import type { OrderSide, OrderType } from '#shared/market/order'
import { headingKey } from './table-file'

type Vocabulary<T extends string> = Readonly<Partial<Record<T, string>>>

export type OrderColumn = 'code' | 'side' | 'qty' | 'price' | 'type' | 'account'

// Each is a list of words as `headingKey` leaves them.
export const HEADINGS: Vocabulary<OrderColumn> = {
  code: 'code stock stockcode symbol ticker instrument security series 代號 代号 代碼 代码 股票代號 股票代号 股票代碼 股票代码 證券代號 证券代号 證券代碼 证券代码 股份代號 股份代号',
  side: 'side bs buysell direction 買賣 买卖 買賣方向 买卖方向 方向',
  qty: 'qty quantity shares size orderqty 數量 数量 股數 股数 委託數量 委托数量',
  price: 'price limit limitprice orderprice px 價格 价格 價錢 价钱 限價 限价 委託價格 委托价格 委託價 委托价',
  type: 'type ordertype ordtype 類別 类别 類型 类型 訂單類別 订单类别 買賣盤類別 买卖盘类别',
  account:
    'account acct ac client clientaccount clientcode clientid accountno accountnumber 戶口號碼 户口号码 帳戶號碼 账户号码 客戶編號 客户编号 賬戶 账户 帳戶 帐户 戶口 户口 客戶 客户 客戶賬戶 客户账户',
}

export const SIDE_WORDS: Vocabulary<OrderSide> = {
  buy: 'b buy 買 买 買入 买入',
  sell: 's sell 賣 卖 賣出 卖出 沽 沽出',
  'short-sell': 'ss short shortsell sellshort 沽空 賣空 卖空',
}

export const TYPE_WORDS: Vocabulary<OrderType> = {
  'at-auction': 'ao atauction auction 競價盤 竞价盘',
  'at-auction-limit': 'alo atauctionlimit auctionlimit 競價限價盤 竞价限价盘',
  limit: 'lo limit 限價盤 限价盘',
  'enhanced-limit': 'elo enhancedlimit 增強限價盤 增强限价盘',
  'special-limit': 'slo speciallimit 特別限價盤 特别限价盘',
}

export const ORDER_WORDS: readonly string[] = [HEADINGS, SIDE_WORDS, TYPE_WORDS].flatMap((each) =>
  Object.values(each).join(' ').split(' '),
)

export function meaningOf<T extends string>(cell: string, vocabulary: Vocabulary<T>): T | null {
  const key = headingKey(cell)
  return (Object.keys(vocabulary) as T[]).find((meaning) => vocabulary[meaning]?.split(' ').includes(key)) ?? null
}

/** A heading may carry a unit or a mark. A value may not: `Buy?` and `Buy (cancelled)` are no order to buy. */
export function wordOf<T extends string>(cell: string, vocabulary: Vocabulary<T>): T | null {
  return /^[\p{L} _-]+$/u.test(cell) ? meaningOf(cell, vocabulary) : null
}
