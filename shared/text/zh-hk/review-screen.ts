import type { Catalogue } from '../en'
import { count } from '../format/numbers'
import { printable } from '../format/sentences'
import { list, orderCount } from './grammar'

export const reviewScreen: Catalogue['reviewScreen'] = {
  title: '核對',
  button: '核對…',
  subtitle: '以市場公布的價格核對經紀的紀錄。不會虛構或重播任何買賣盤。',
  back: '返回終端',
  startHint: '請開啟你的買賣盤紀錄：後勤系統的匯出檔、結單或 FIX 紀錄。也可以連同價格檔案一起拖放到這裏。',
  openLog: '開啟紀錄…',
  logFile: '要核對的買賣盤紀錄',
  typeOrder: '輸入買賣盤…',
  typedOrder: '人手輸入的買賣盤',
  reading: (file) => `正在讀取 ${printable(file, 80)}…`,
  reviewing: '正在核對買賣盤…',

  jobHint: '以市場公布的價格，核對此紀錄中每個買賣盤的結果。不作任何模擬。',
  pricesNext: '下一步加入價格：逐筆成交、分鐘價格、每日價格或封包紀錄。',
  withPrices: (files) =>
    `價格：${files.length > 3 ? `${count(files.length)} 個檔案` : list(files.map((file) => printable(file, 80)))}。`,
  onlyDay: (days) => `只核對此日（留空則核對全部 ${count(days)} 日）`,
  start: '核對',

  prices: '市場價格',
  addPrices: '加入價格檔案…',
  priceFiles: '價格檔案',
  typePrices: '輸入價格…',
  remove: (source) => `移除 ${source}`,
  securities: (codes) => `${count(codes)} 隻證券`,
  days: (days) => `${count(days)} 日`,
  more: (files) => `另外 ${count(files)} 個…`,
  fewer: '顯示較少',
  unused: '未用於任何買賣盤',
  list: '證券名單',
  notes: (notes) => `讀取這些檔案的 ${count(notes)} 項附註`,

  orders: '已核對的買賣盤',
  all: '全部',
  find: '盤號、帳戶或代號',
  noneFound: '沒有符合條件的買賣盤。',
  exportAs: { xlsx: '儲存 xlsx', csv: '儲存 CSV' },
  exportHint: (orders) => `儲存所列的 ${orderCount(orders)}`,
  answer: '所選買賣盤',
  reportLanguage: '報告語言',
  report: '客戶報告',

  typeOrderTitle: '核對一個買賣盤',
  optional: '可不填',
  limit: '限價',
  sent: '送出時間',
  received: '收到時間',
  filledQty: '成交數量',
  cancelTime: '取消時間',
  rejectText: '拒絕原因',
  typePricesTitle: '輸入一日的價格',
  typePricesHint: '請用實際成交價，而非經調整的價格。分鐘價格或逐筆成交可以確定更多。',
  high: '最高價',
  low: '最低價',
  add: '加入',
}
