import type { Price } from '../../market/price'
import type { ReadingTime, Settled, Settlement } from '../../market/settlement'
import { formatMinute } from '../../market/time'
import type { PriceFormat } from '../../rules/reference-data'
import type { Catalogue } from '../en'
import { count } from '../format/numbers'

export const futures: Catalogue['futures'] = {
  priceInformation: '價格資料',
  priceDepth: '價格深度',
  orderDepth: '買賣盤深度',
  enterOrder: '輸入買賣盤',
  orderBook: '買賣盤紀錄',
  orderHistory: '買賣盤歷史',
  companyTrades: '公司成交',
  clearingTrades: '結算成交',
  series: '系列',
  bidQty: '買量',
  askQty: '賣量',
  ep: 'EP',
  cop: 'COP',
  last: '成交價',
  previousSettlement: '上日結算價',
  dealSource: '成交來源',
  tradeNumber: '成交編號',
  value: '合約價值',
  netPosition: '淨持倉',
  event: '事件',
  validity: '有效期',
  activate: '啟動',
  activateOrder: (id: string): string => `啟動 ${id}`,
  afterHoursLimit: '夜市價格限制',
  preMarket: '設開市競價',
  point: (dollars: number): string => `每點 HK$${dollars}`,
  lastTradingDay: '最後交易日',
  contracts: (qty: number): string => `${count(qty)} 張`,
  noFutures: '此市場沒有期貨。',
  notAFuture: '請在「價格資料」選擇期貨。',
  noLiveOrders: '你沒有未完成的期貨買賣盤。已完結的載於「買賣盤歷史」。',
  noHistory: '你的買賣盤的每項變動均會在此列出。',
  noClearing: '你沒有待結算的期貨成交。',
  outsideBook: '啟動之前不會進入掛盤冊。',
  events: {
    entered: '已輸入',
    amended: '已更改',
    activated: '已啟動',
    converted: '已轉換',
    inactivated: '轉為未生效',
    filled: '已成交',
    cancelled: '已取消',
    rejected: '已拒絕',
  },
  conversion: (price: Price | null, atCop: boolean, px: PriceFormat): string =>
    price === null
      ? '由於沒有 COP，己方亦沒有限價盤，競價盤已轉為未生效。'
      : `未配對的競價盤已按${atCop ? ' COP' : '己方最佳價'} ${px(price)} 轉為限價盤，並保留原有的時間次序。`,
}

const ROUNDED: Readonly<Record<Settled, string>> = {
  index: '向下調整至整數點',
  stock: '四捨五入至仙位',
  vhs: '向下調整至兩位小數',
}

export const settlement: Catalogue['settlement'] = {
  title: '最後結算',
  contract: '合約',
  contracts: { index: '指數期貨', stock: '股票期貨', vhs: 'VHS' },
  open: '開啟讀數…',
  file: '讀數檔案',
  empty: '請開啟載有 time 及 value 兩欄的 CSV 檔案。收市數值的時間請填「close」。',
  price: '最後結算價',
  reading: '讀數',
  readings: '採用的讀數',
  line: '行',
  used: (date: string): string => `採用的讀數（按 ${date} 的規則）`,
  readingTime: (at: ReadingTime): string => (at === 'close' ? '收市' : formatMinute(at)),
  doubtful: (at: string, value: string, line: number): string =>
    `請核對 ${at} 的讀數 ${value}（第 ${line} 行）：與其他讀數相差很遠。`,
  method: ({ contract, mean, used, unused }: Settlement): string =>
    `${count(used.length)} 個讀數的平均值為 ${mean}，再${ROUNDED[contract]}。${unused > 0 ? `其他時間的 ${count(unused)} 個讀數不計在內。` : ''}`,
}
