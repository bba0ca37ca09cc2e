import type { OrderSide, OrderType } from '#shared/market/order'
import type { LogColumn } from '#shared/protocol/order-log'
import type { Vocabulary } from './sheet-layout'

export type OrderColumn = 'code' | 'side' | 'qty' | 'price' | 'type' | 'account'

export const HEADINGS: Vocabulary<OrderColumn> = {
  code: 'code stock stockcode symbol ticker instrument security series 代號 代号 代碼 代码 股票代號 股票代号 股票代碼 股票代码 證券代號 证券代号 證券代碼 证券代码 股份代號 股份代号 股票',
  side: 'side bs buysell direction 買賣 买卖 買賣方向 买卖方向 方向',
  qty: 'qty quantity shares size orderqty lots 手數 手数 數量 数量 股數 股数 委託數量 委托数量',
  price:
    'price limit limitprice orderprice px 價格 价格 價錢 价钱 限價 限价 委託價格 委托价格 委託價 委托价 落盤價 落盘价',
  type: 'type ordertype ordtype 類別 类别 類型 类型 訂單類別 订单类别 買賣盤類別 买卖盘类别 盤類 盘类',
  account:
    'account acct ac client clientaccount clientcode clientid accountno accountnumber 戶口號碼 户口号码 帳戶號碼 账户号码 客戶編號 客户编号 賬戶 账户 帳戶 帐户 戶口 户口 客戶 客户 客戶賬戶 客户账户 客戶號碼 客户号码',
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

export const LOG_HEADINGS: Vocabulary<LogColumn> = {
  ...HEADINGS,
  time: 'time at timestamp datetime ordertime entrytime 時間 时间 委託時間 委托时间 落盤時間 下單時間 下单时间',
  date: 'date tradedate orderdate 日期 交易日期 委託日期 委托日期',
  action: 'action do 操作 動作 动作',
  id: 'id order orderid orderno ordernumber orderref ref 編號 编号 盤號 盘号 委託編號 委托编号 訂單編號 订单编号 單號 单号',
  broker: 'broker brokerid brokerno brokernumber 經紀 经纪 經紀編號 经纪编号 經紀號碼 经纪号码',
}

/** Of a list that shows each order as it ended. */
export const OUTCOME_HEADINGS: Vocabulary<'status'> = { status: 'status orderstatus state 狀態 状态 委託狀態 委托状态' }

export const ACTION_WORDS: Vocabulary<'new' | 'amend' | 'cancel'> = {
  new: 'new add enter 新盤 新盘 新增 落盤 下單 下单',
  amend: 'amend modify replace change 更改 修改 改單 改单',
  cancel: 'cancel cxl delete 取消 撤單 撤单',
}

export const ORDER_WORDS: readonly string[] = [LOG_HEADINGS, ACTION_WORDS, SIDE_WORDS, TYPE_WORDS].flatMap((each) =>
  Object.values(each).join(' ').split(' '),
)
