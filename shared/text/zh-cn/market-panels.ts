// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import type { Side } from '../../market/order'
import type { Catalogue } from '../en'
import { count } from '../format/numbers'
import { spaced } from './grammar'

const ORDERS: Readonly<Record<Side, string>> = { buy: '买盘', sell: '卖盘' }

export const watchlist: Catalogue['watchlist'] = {
  title: '自选列表',
  noIep: (name: string): string => spaced(`无${name}`),
  called: '已收回',
  opens: (time: string): string => `${time} 开市`,
  up: '涨',
  down: '跌',
  percent: (change: string): string => `${change}%`,
}

export const quote: Catalogue['quote'] = {
  title: '报价',
  lot: (lot: number): string => `每手 ${count(lot)}`,
  spread: (spread: string): string => `价位 ${spread}`,
  callPrice: (underlying: string, price: string): string => `${underlying} 收回价 ${price}`,
  stage: (stage: 1 | 2): string => `第${stage === 1 ? '一' : '二'}阶段限制`,
  range: (lower: string, upper: string): string => `${lower} – ${upper}`,
  balanced: '买卖平衡',
  noLimit: '不设',
  notYet: '尚未厘定',
  asStageOne: '同第一阶段',
  listingDay: '上市首日',
  iep: '参考平衡价格',
  iev: '参考平衡成交量',
  volume: '成交量',
  high: '最高',
  low: '最低',
  oneSidedStage: '第二阶段：卖 ≥，买 ≤',
  pos: 'POS',
  cas: 'CAS',
  vcm: (percent: number | null): string => (percent ? `VCM ${percent}%` : 'VCM'),
  shortSell: '卖空',
  resumed: '复牌',
  flagHints: {
    pos: ['不设开市前时段', '可在开市前时段交易'],
    cas: ['不设收市竞价交易时段', '可在收市竞价交易时段交易'],
    vcm: ['不受市调机制监测', '受市调机制监测'],
    shortSell: ['并非可卖空的指定证券', '可卖空的指定证券'],
    preMarket: ['开市即进入持续交易', '开市前设议价时段'],
    resumed: ['', '刚复牌，开市前时段不设第一阶段价格限制'],
  },
}

export const queue: Catalogue['queue'] = {
  title: (side: Side): string => `${ORDERS[side]}轮候`,
  empty: (side: Side): string => `没有限价${ORDERS[side]}。`,
  unpriced: (qty: number, orders: number): string => `竞价盘：${count(qty)}，共 ${count(orders)} 个盘`,
  notOpen: (time: string | null): string => (time === null ? '尚未开始接受买卖盘。' : `${time} 开始接受买卖盘。`),
  dayOver: '今日交易已结束，未成交的买卖盘已取消。',
  halted: '交易已停止，所有买卖盘已取消。',
  depth: '深度',
  brokerQueue: '经纪排位',
  firstBrokers: (entries: number): string => `首 ${entries} 位经纪`,
  marker: (side: Side, away: number): string => `${side === 'buy' ? '−' : '+'}${away}`,
}

export const waiting: Catalogue['waiting'] = {
  title: '第一条轮候名单',
  atIep: (name: string): string => spaced(`先列竞价盘，再列等于或优于${name}的买卖盘，按对盘次序排列`),
  withoutIep: (name: string): string => spaced(`没有${name}：列出最佳价格的限价盘`),
  atBest: '在最佳价格轮候的买卖盘',
  side: (side: Side): string => `轮候中的${ORDERS[side]}`,
  empty: (side: Side): string => `没有${ORDERS[side]}在轮候。`,
  more: (hidden: number): string => `另有 ${count(hidden)} 个`,
}

export const charts: Catalogue['charts'] = {
  curves: '供求曲线',
  curvesEmpty: '竞价时段有限价盘后便会显示曲线。',
  curvesSummary: '各价格的买盘及卖盘数量',
  demand: '需求',
  supply: '供应',
  crossing: (qty: number, price: string): string => `${count(qty)} @ ${price}`,
  price: '价格',
  priceEmpty: '图表由首笔成交开始。',
  priceSummary: (minutes: number): string => `价格及成交量，共 ${count(minutes)} 根一分钟 K 线`,
  auctionMark: { pos: 'POS', cas: 'CAS', 'pre-market': 'AUC' },
  history: '平衡价量',
  iev: (name: string, qty: number): string => `${name} ${count(qty)}`,
  historyEmpty: '图表由买卖价首次重叠时开始。',
  asMatched: (time: string): string => `已于 ${time} 对盘。`,
}

export const ticker: Catalogue['ticker'] = {
  title: '逐笔成交',
  empty: '今日尚未有成交。',
  rejected: '已反驳',
}

export const closing: Catalogue['closing'] = {
  title: '收市',
  snapshot: (position: number): string => `取价 ${position}`,
  median: '中位数',
  notYet: '在最后一分钟交易内每隔 15 秒录取按盘价，共五次，其中位数即为参考价。',
  notForFutures: '期货不设收市竞价，亦没有参考价。',
  reference: '参考价',
  close: '收市价',
  pending: '尚未厘定',
  none: '无',
  incomplete: '并非每次取价都录得按盘价。',
}
