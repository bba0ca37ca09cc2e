import type { Currency } from '../../market/currency'
import type { Side } from '../../market/order'
import type { Catalogue } from '../en'
import type { NewAlerts } from '../en/auction-board'
import { count } from '../format/numbers'
import { money } from './desk-refusals'

const MAX_NAMED: number = 3

const alerts: Catalogue['auctionBoard']['alerts'] = {
  'will-miss': '將不成交',
  'outside-band': '超出價格限制',
  'large-share': '佔比過大',
  'iep-jump': '平衡價急變',
}

export const auctionBoard: Catalogue['auctionBoard'] = {
  title: '競價監察板',
  empty: '沒有未完成的買賣盤。有買賣盤或客戶指示的股票會在此列出。',
  attention: '注意事項',
  move: '較參考價',
  buy: '我方買入',
  sell: '我方賣出',
  share: '佔平衡量',
  fills: '現可成交',
  misses: '不能成交',
  notSent: '未發出',
  cancelTime: '取消時限',
  stopped: '已截止',
  cannotTell: '未能判斷',
  alerts,
  mayBeLarge: '佔比可能過大',
  jumped: (isUp: boolean, percent: string): string => `平衡價急${isUp ? '升' : '跌'} ${percent}%`,
  parts: {
    cannotSend: (qty: string): string => `${qty} 股無法發出`,
    toSend: (qty: string): string => `${qty} 股有待發出`,
    byHand: (qty: string): string => `${qty} 股待人手發出`,
    unknown: (qty: string): string => `${qty} 股未知能否成交`,
    later: (qty: string): string => `${qty} 股不參與此競價`,
  },
  open: (qty: string): string => `${qty} 股未完成`,
  waits: (isClosing: boolean, time: string): string => `等候 ${time} 開始的${isClosing ? '收市' : '開市'}競價`,
  bothSides: '我方同時買賣',
  noAuction: '今日再無競價',
  phaseUnknown: '行情未提供交易時段',
  feedCannotTell: '此行情無法判斷買賣盤能否成交。只有價格遜於平衡價的買賣盤才計作不能成交。',
  cannotFill: '此行情無法判斷買賣盤在甚麼價格才能成交。',
  summary: (stocks: number, alerted: number): string =>
    `${count(stocks)} 隻股票，${alerted === 0 ? '沒有警示' : `${count(alerted)} 隻有警示`}`,
  selected: (stocks: number): string => `已選 ${count(stocks)} 隻股票`,
  selectHint: (code: string | null): string => `${code ? `現選 ${code}。` : ''}按住 Ctrl 點選多行，或按 Ctrl+A 全選`,
  announcement: (fresh: NewAlerts): string =>
    `競價監察板。${fresh.map(({ alert, codes }) => `${alerts[alert]}：${codes.length > MAX_NAMED ? `${count(codes.length)} 隻股票` : codes.join('、')}。`).join('')}`,
  shareAlert: '我方佔平衡量警示',
  shareAbove: (percent: number): string => (percent === 0 ? '不提示' : `高於 ${percent}%`),
  jumpAlert: '平衡價急變警示',
  jumpOf: (percent: number): string => (percent === 0 ? '不提示' : `一分鐘內變動 ${percent}%`),

  commands: { reprice: '改價…', fill: '追價成交…', cancel: '取消…' },
  questions: {
    reprice: (stocks: number): string => `更改 ${count(stocks)} 隻股票的競價買賣盤價格？`,
    fill: (stocks: number): string => `把 ${count(stocks)} 隻股票的買賣盤改至可成交的價格？`,
    cancel: (stocks: number): string => `取消 ${count(stocks)} 隻股票的競價買賣盤？`,
  },
  newPrice: '新價格',
  toIep: '平衡價',
  step: (spreads: number): string =>
    `${Math.abs(spreads)} 個價位：${spreads > 0 ? '買盤調高，賣盤調低' : '買盤調低，賣盤調高'}`,
  which: '買賣盤',
  sides: { both: '買盤及賣盤', buy: '只限買盤', sell: '只限賣盤' },
  preparing: '正在計算價格…',
  nothingToSend: '沒有可發出的要求。',
  total: (side: Side, orders: number, value: string, currency: Currency, unvalued: number): string =>
    `${side === 'buy' ? '買入' : '賣出'}：${count(orders)} 項，${money(value, currency)}${unvalued > 0 ? `，不包括 ${count(unvalued)} 項沒有價格的` : ''}`,
  changesLimits: (orders: number, loosened: number, largest: string): string =>
    `此操作會更改 ${count(orders)} 項客戶指示中客戶所定的限價，今日餘下時間均適用。${loosened > 0 ? `其中 ${count(loosened)} 項，客戶的成交價可能遜於現有限價。` : ''}最大改動為 ${largest}%。請先取得客戶同意。`,
  cancelsClients: (orders: number): string => `此操作會取消 ${count(orders)} 項客戶指示，包括計劃稍後執行的部分。`,
  staysInBook: (orders: number): string => `有 ${count(orders)} 項客戶指示已發出的部分在此時段不能取消，仍可能成交。`,
  farFromNominal: (orders: number): string => `有 ${count(orders)} 項的新價格遠離按盤價。`,
  losesPlace: '改價後，買賣盤須重新排隊。',
  fillCaveat: '按查詢時的買賣盤計算，這些價格可以成交。其後的買賣盤可能改變結果。',
  clientOrder: '客戶指示',
  atMarket: '市價',
  andMore: (orders: number): string => `另有 ${count(orders)} 項，已計入總數。`,
  leftAlone: (orders: number): string => `不會更改：${count(orders)} 項`,
  skipped: {
    'not-in-auction': '不參與此競價。',
    'at-market': '按市價執行，沒有價格可改。',
    'no-iep': '沒有平衡價。',
    'no-auction': '現時不是競價時段。',
    'same-price': '價格無須更改。',
    'fills-already': '現已可成交。',
    'no-fill-price': '在容許的價格中，找不到能讓我方該方向全部成交的價格。',
    'not-in-book': '尚未發往交易所。',
    'beyond-client-limit': '由人手執行，而新價格超出客戶的限價。',
    unanswered: '交易所尚未回覆上一個要求。',
  },
  about: (names: readonly string[], reason: string): string =>
    `${names.slice(0, MAX_NAMED).join('、')}${names.length > MAX_NAMED ? ` 及另外 ${count(names.length - MAX_NAMED)} 項` : ''}：${reason}`,
  repriceOrders: (orders: number): string => `改價 ${count(orders)} 項`,
  cancelOrders: (orders: number): string => `取消 ${count(orders)} 項`,
  accepted: (done: number, sent: number): string => `${count(sent)} 個要求中，${count(done)} 個獲接納。`,
  notAllDone: '部分要求未獲接納',
}
