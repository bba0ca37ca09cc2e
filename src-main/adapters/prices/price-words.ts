import type { Vocabulary } from '../tables/sheet-layout'

export type PriceColumn =
  | 'code'
  | 'date'
  | 'time'
  | 'open'
  | 'high'
  | 'low'
  | 'close'
  | 'previousClose'
  | 'price'
  | 'volume'
  | 'turnover'
  | 'type'

export const PRICE_HEADINGS: Vocabulary<PriceColumn> = {
  code: 'code symbol ticker stock stockcode security tscode ric 代號 代号 代碼 代码 股票代號 股票代号 股票代碼 股票代码 證券代碼 证券代码',
  date: 'date tradedate day 日期 交易日期',
  time: 'time timekey datetime timestamp tradetime 時間 时间 成交時間 成交时间',
  open: 'open openprice o 開盤 开盘 開盤價 开盘价 開市 开市 開市價 开市价',
  high: 'high highprice h 最高 最高價 最高价',
  low: 'low lowprice l 最低 最低價 最低价',
  close: 'close closeprice closelast c 收盤 收盘 收盤價 收盘价 收市 收市價 收市价',
  previousClose: 'lastclose prevclose previousclose preclose 昨收 昨收價 昨收价 前收 上日收市 上日收市價 上日收市价',
  price: 'price last lastprice tradeprice 價格 价格 成交價 成交价 成交價格 成交价格',
  volume: 'volume vol v size qty quantity shares 成交量 成交股數 成交股数 數量 数量 股數 股数',
  turnover: 'turnover amount 成交額 成交额 成交金額 成交金额',
  type: 'type tradetype trdtype flag condition 類型 类型 類別 类别 成交類型 成交类型',
}

export type TickType = 'automatic' | 'auction' | 'off-book'

/** Futu's names, HKEX's ticker letters and OMD-C's numbers. HKEX's letter for an automatic match is a blank. */
export const TICK_TYPES: Vocabulary<TickType> = {
  automatic: 'automatch interautomatch automatic auto y 0 100 自動對盤 自动对盘 同一證券商自動對盤 同一证券商自动对盘',
  auction: 'auction u 103 競價 竞价 競價交易 竞价交易 競價成交 竞价成交',
  'off-book':
    'nonautomatch internonautomatch late oddlot overseas manual p m x d v 4 22 101 102 104 非自動對盤 非自动对盘 同一證券商非自動對盤 同一证券商非自动对盘 開市前成交 开市前成交 碎股 碎股交易',
}

/** Used to detect whether a file is Big5 or GB18030. */
export const PRICE_WORDS: readonly string[] = [PRICE_HEADINGS, TICK_TYPES].flatMap((each) =>
  Object.values(each).join(' ').split(' '),
)
