import type { Side } from '../../market/order'
import type { Catalogue } from '../en'
import { count } from '../format/numbers'
import { spaced } from './grammar'

const ORDERS: Readonly<Record<Side, string>> = { buy: '買盤', sell: '賣盤' }

export const watchlist: Catalogue['watchlist'] = {
  title: '監察名單',
  noIep: (name: string): string => spaced(`無${name}`),
  called: '已收回',
  opens: (time: string): string => `${time} 開市`,
  up: '升',
  down: '跌',
  percent: (change: string): string => `${change}%`,
}

export const quote: Catalogue['quote'] = {
  title: '報價',
  lot: (lot: number): string => `每手 ${count(lot)}`,
  spread: (spread: string): string => `價位 ${spread}`,
  callPrice: (underlying: string, price: string): string => `${underlying} 收回價 ${price}`,
  stage: (stage: 1 | 2): string => `第${stage === 1 ? '一' : '二'}階段限制`,
  range: (lower: string, upper: string): string => `${lower} – ${upper}`,
  balanced: '買賣平衡',
  noLimit: '不設',
  notYet: '尚未釐定',
  asStageOne: '同第一階段',
  listingDay: '上市首日',
  iep: '參考平衡價格',
  iev: '參考平衡成交量',
  volume: '成交量',
  high: '最高',
  low: '最低',
  oneSidedStage: '第二階段：賣 ≥，買 ≤',
  pos: 'POS',
  cas: 'CAS',
  vcm: (percent: number | null): string => (percent ? `VCM ${percent}%` : 'VCM'),
  shortSell: '賣空',
  resumed: '復牌',
  flagHints: {
    pos: ['不設開市前時段', '可在開市前時段交易'],
    cas: ['不設收市競價交易時段', '可在收市競價交易時段交易'],
    vcm: ['不受市調機制監測', '受市調機制監測'],
    shortSell: ['並非可賣空的指定證券', '可賣空的指定證券'],
    preMarket: ['開市即進入持續交易', '開市前設議價時段'],
    resumed: ['', '剛復牌，開市前時段不設第一階段價格限制'],
  },
}

export const queue: Catalogue['queue'] = {
  title: (side: Side): string => `${ORDERS[side]}輪候`,
  empty: (side: Side): string => `沒有限價${ORDERS[side]}。`,
  unpriced: (qty: number, orders: number): string => `競價盤：${count(qty)}，共 ${count(orders)} 個盤`,
  notOpen: (time: string | null): string => (time === null ? '尚未開始接受買賣盤。' : `${time} 開始接受買賣盤。`),
  dayOver: '今日交易已結束，未成交的買賣盤已取消。',
  halted: '交易已停止，所有買賣盤已取消。',
  depth: '深度',
  brokerQueue: '經紀排位',
  firstBrokers: (entries: number): string => `首 ${entries} 位經紀`,
  marker: (side: Side, away: number): string => `${side === 'buy' ? '−' : '+'}${away}`,
}

export const waiting: Catalogue['waiting'] = {
  title: '第一條輪候名單',
  atIep: (name: string): string => spaced(`先列競價盤，再列等於或優於${name}的買賣盤，按對盤次序排列`),
  withoutIep: (name: string): string => spaced(`沒有${name}：列出最佳價格的限價盤`),
  atBest: '在最佳價格輪候的買賣盤',
  side: (side: Side): string => `輪候中的${ORDERS[side]}`,
  empty: (side: Side): string => `沒有${ORDERS[side]}在輪候。`,
  more: (hidden: number): string => `另有 ${count(hidden)} 個`,
}

export const charts: Catalogue['charts'] = {
  curves: '供求曲線',
  curvesEmpty: '競價時段有限價盤後便會顯示曲線。',
  curvesSummary: '各價格的買盤及賣盤數量',
  demand: '需求',
  supply: '供應',
  crossing: (qty: number, price: string): string => `${count(qty)} @ ${price}`,
  price: '價格',
  priceEmpty: '圖表由首宗成交開始。',
  priceSummary: (minutes: number): string => `價格及成交量，共 ${count(minutes)} 支一分鐘陰陽燭`,
  auctionMark: { pos: 'POS', cas: 'CAS', 'pre-market': 'AUC' },
  history: '平衡價量',
  iev: (name: string, qty: number): string => `${name} ${count(qty)}`,
  historyEmpty: '圖表由買賣價首次重疊時開始。',
  asMatched: (time: string): string => `已於 ${time} 對盤。`,
}

export const ticker: Catalogue['ticker'] = {
  title: '逐筆成交',
  empty: '今日尚未有成交。',
  rejected: '已反駁',
}

export const closing: Catalogue['closing'] = {
  title: '收市',
  snapshot: (position: number): string => `取價 ${position}`,
  median: '中位數',
  notYet: '在最後一分鐘交易內每隔 15 秒錄取按盤價，共五次，其中位數即為參考價。',
  notForFutures: '期貨不設收市競價，亦沒有參考價。',
  reference: '參考價',
  close: '收市價',
  pending: '尚未釐定',
  none: '無',
  incomplete: '並非每次取價都錄得按盤價。',
}
