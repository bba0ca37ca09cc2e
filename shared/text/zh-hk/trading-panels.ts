import type { Side } from '../../market/order'
import type { Phase } from '../../market/phase'
import type { Catalogue } from '../en'
import { count, runsOf } from '../format/numbers'
import { list, orderCount } from './grammar'
import * as names from './names'

export function dollars(amount: string): string {
  return `HK$${amount}`
}

export const preview: Catalogue['preview'] = {
  inAuction: '如現時對盤',
  atOnce: '如現時發出',
  fill: '預計成交',
  nothing: '無',
  at: (qty: number, price: string): string => `${count(qty)} @ ${price}`,
  place: '輪候位置',
  restPlace: '餘數輪候',
  ahead: (position: number, qtyAhead: number): string => `第 ${count(position)} 位，前有 ${count(qtyAhead)}`,
  becomes: (was: string, will: string): string => (was === will ? will : `${was} → ${will}`),
  fullFill: '全數成交需出價',
  noFullFill: '無可用價格',
  wholeOrder: '整個盤的金額',
  ifFilled: '全數成交金額',
  charges: '費用',
  chargesHint: (date: string): string => `作一宗交易，按 ${date} 的費率計算`,
  chargeNames: {
    'stamp-duty': '印花稅',
    'sfc-levy': '證監徵費',
    'afrc-levy': '會財徵費',
    'trading-fee': '交易費',
    'trading-tariff': '交易系統使用費',
    'settlement-fee': '交收費',
  },
  trigger: (price: string, lower: string, upper: string): string =>
    `此盤會觸發冷靜期：成交價 ${price} 超出 ${lower} 至 ${upper} 的範圍。`,
}

export const ladder: Catalogue['ladder'] = {
  title: '價格階梯',
  bids: '買盤',
  asks: '賣盤',
  centre: '置中',
  higher: '較高價格',
  lower: '較低價格',
  yours: '我的',
  offScreen: (price: string, above: boolean): string => `${price} 在${above ? '上' : '下'}方`,
  buyAt: (price: string): string => `以 ${price} 買入`,
  sellAt: (price: string): string => `以 ${price} 賣出`,
  empty: '有價格後便會顯示價格階梯。',
}

export const basket: Catalogue['basket'] = {
  title: '一籃子',
  paste: '在此貼上各行',
  pasted: '已貼上的行',
  open: '開啟檔案…',
  file: '一籃子檔案',
  clear: '清除',
  when: '發出時間',
  now: '即時發出',
  atStartOf: (phase: Phase, time: string): string => `${time}，${names.phase[phase]}`,
  send: (orders: number): string => `發出 ${count(orders)} 個盤`,
  hold: (orders: number): string => `暫存 ${count(orders)} 個盤`,
  confirm: '發出這一籃子買賣盤？',
  empty:
    '請從試算表貼上各行，或開啟 CSV 或 xlsx 檔案。如沒有標題，各欄依次為代號、買賣、數量、價格、類別及帳戶，最後兩欄可省略。',
  row: '行',
  check: '檢查',
  remove: '移除',
  removeRow: (line: number): string => `移除第 ${line} 行`,
  mustFix: (rows: number): string => `${count(rows)} 行無法發出：顯示`,
  addRow: '新增一行',
  undo: '復原',
  maximise: '放到最大',
  restore: '還原大小',
  rowName: (line: number): string => `第 ${line} 行`,
  cell: (column: string, line: number): string => `${column}，第 ${line} 行`,
  usualType: '按時段而定',
  needsCode: '請輸入代號。',
  needsSide: '請選擇買入、賣出或賣空。',
  needsType: '請選擇類別。',
  needsPrice: '請輸入價格，或把類別設為競價盤。',
  asWritten: (row: string): string => `原文：${row}`,
  reading: '正在讀取各行…',
  added: (rows: number): string => `已加入 ${count(rows)} 行。`,
  replaced: '已取代。',
  alreadyHere: (rows: number): string => `有 ${count(rows)} 行已經存在，沒有重複加入。`,
  alike: '之前已有一行的帳戶、代號及買賣方向相同。如要取代該行，請把它移除。',
  readAs: (headings: readonly string[]): string => `各欄讀作：${headings.join('、')}。`,
  tooMany: (rows: number, most: number): string =>
    `沒有加入任何一行。加入後會有 ${count(rows)} 行，上限是 ${count(most)} 行。`,
  confirmHold: (phase: Phase, time: string): string => `把這一籃子買賣盤暫存至 ${time}（${names.phase[phase]}）？`,
  alreadySent: '你今日已發出過相同的買賣盤。',
  lastTime: (failure: string): string => `上次嘗試：${failure}`,
  sentBeforeReload: '發出期間視窗重新載入。重新發出前，請先查看「買賣盤」面板。',
  sinceEnded: (orders: number): string => `其後有 ${count(orders)} 個已取消或被拒絕，請查看「買賣盤」。`,
  wouldFill: (fills: string): string => `如單獨發出，可成交 ${fills}。`,
  wouldQueue: '如單獨發出，現時不會成交。',
  readyLater: '發出時才檢查價格。',
  sideTotal: (side: Side, orders: number, values: readonly string[]): string =>
    `${names.side[side]}：${orderCount(orders)}${values.length > 0 ? `，約值 ${list(values)}` : ''}`,
  forAccounts: (accounts: readonly string[], more: number): string =>
    `帳戶：${accounts.join('、')}${more > 0 ? `，另有 ${count(more)} 個` : ''}。`,
  unread: (headings: readonly string[]): string => `未有讀取的欄：${headings.join('、')}。`,
  repeats: (id: string): string => `此盤與 ${id} 相同。`,
  rowsSay: (lines: readonly number[], sentence: string): string => `第 ${list(runsOf(lines))} 行：${sentence}`,
  sent: (taken: number, left: number): string =>
    `${orderCount(taken)}已獲接受。${left > 0 ? `另有 ${count(left)} 個未獲接受，仍留在此處。` : ''}`,
}

export const positions: Catalogue['positions'] = {
  title: '持倉',
  account: '帳戶',
  house: '自營',
  bought: '買入',
  sold: '賣出',
  net: '淨倉',
  averageCost: '平均成本',
  mark: '市價',
  realised: '已實現',
  unrealised: '未實現',
  profit: '盈虧',
  total: '合計',
  note: '今日成交，按平均成本計算，未扣除費用',
  empty: '首宗成交後，便會按帳戶顯示持倉及盈虧。',
}
