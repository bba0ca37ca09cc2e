import type { OrderSide, OrderType } from '../../market/order'
import type { Phase } from '../../market/phase'
import type { Catalogue } from '../en'
import { count } from '../format/numbers'
import { list, orderCount } from './grammar'
import * as names from './names'

export const risk: Catalogue['risk'] = {
  confirm: '發出此買賣盤？',
  confirmReport: '申報此交易？',
  confirmReject: '反駁此交易？',
  confirmHold: '暫存此買賣盤？',
  confirmAmendment: (id: string, side: OrderSide): string => `更改${names.side[side]}盤 ${id}？`,
  send: '發出',
  hold: '暫存',
  sending: '發出中…',
  earlierUnanswered: '較早發出的同方向買賣盤尚未獲回覆。',
  latestUnanswered: '沒有執行：你最新的買賣盤尚未獲回覆。',
  unanswered: (id: string): string => `對 ${id} 的上一項指示尚未獲回覆。`,
  quantityLikePrice: (qty: number): string => `數量 ${count(qty)} 看似是價格。`,
  crossesOwn: (id: string): string => `此盤可能與你自己的買賣盤 ${id} 成交。`,
  phaseChanged: (phase: Phase): string => `填寫之後，市場已進入${names.period[phase]}。`,
  reportIsFinal: '申報後只有對方經紀才可推翻。',
  rejectionIsFinal: (id: string): string => `反駁 ${id} 後不可撤回。`,
  use: (value: string): string => `改用 ${value}`,
  quantityJump: (from: number, to: number): string => `數量由 ${count(from)} 增至 ${count(to)}。`,
  confirmActivation: '啟動此買賣盤？',
  activate: (id: string, order: string): string => `啟動 ${id}：${order}`,
  activated: (id: string): string => `${id} 已啟動。`,
  pending: { amend: '更改中…', cancel: '取消中…', activate: '啟動中…', 'reject-trade': '反駁中…' },
  change: {
    amend: (id: string): string => `更改 ${id}`,
    cancel: (id: string): string => `取消 ${id}`,
    activate: (id: string): string => `啟動 ${id}`,
    'reject-trade': (id: string): string => `反駁 ${id}`,
  },
  cancelAll: '取消所有買賣盤？',
  particulars: (type: OrderType | null, account: string): string =>
    `${type ? names.orderType[type] : '人手交易'}。帳戶：${account}。`,
  cancelThem: '全部取消',
  currentEnded: (id: string): string => `沒有執行：目前的買賣盤 ${id} 已經完結。`,
  confirmUnseen: { amend: (id: string): string => `更改 ${id}？`, cancel: (id: string): string => `取消 ${id}？` },
  unseen: (id: string): string => `目前的買賣盤 ${id} 剛才沒有顯示在「買賣盤」面板。`,
  actOnUnseen: { amend: '更改買賣盤', cancel: '取消買賣盤' },
  cancelsAll: (orders: number): string => `將取消所有產品及帳戶共 ${orderCount(orders)}。`,
  staysLocked: (orders: number): string => `${orderCount(orders)}在此時段不可取消，將會保留。`,
  cancelled: (orders: number): string => `已取消 ${orderCount(orders)}。`,
  notAllCancelled: '部分買賣盤未能取消',
  filledFirst: (ids: readonly string[]): string => `取消指示到達前已成交：${list(ids)}。`,
  stillOpen: (ids: readonly string[]): string => `仍然有效：${list(ids)}。`,
  nothingToCancel: '現時沒有可取消的買賣盤。',
  noCurrentOrder: '你在此產品沒有買賣盤。',
  cancellingStops: (time: string, orders: number, random: boolean): string =>
    `${time} 起${random ? '隨時' : ''}停止接受取消。你尚有 ${orderCount(orders)}未完成。`,
  phaseBegan: (code: string, phase: Phase): string => `${code}：${names.phase[phase]}`,
}
