import type { Catalogue } from '../en'
import { count } from '../format/numbers'

export const ownSecurities: Catalogue['ownSecurities'] = {
  label: '自選證券',
  typedName: '自選證券',
  example: '代號, 名稱, 每手股數, 上日收市價, 可賣空\n700, 騰訊, 100, 612.50, Y',
  hint: '貼上或開啟試算表。留空則使用內置市場。',
  open: '開啟試算表…',
  clear: '清除',
  traders: '模擬交易者',
  found: (number) => `共 ${count(number)} 隻證券。上日收市價以後的所有價格均屬模擬。`,
  withoutClose: (number) => `${count(number)} 隻沒有上日收市價，視作首日上市。`,
  leftOut: (number) => `${count(number)} 隻因沒有上日收市價而略去。`,
  assumed: (facts) => `試算表沒有註明，因此假設每隻證券${facts.join('、')}。`,
  usual: {
    category: '均為股票',
    currency: '以港元交易',
    shortSell: '不可賣空',
    cas: '參與收市競價',
    vcm: '不設市調機制',
  },
  vcmTier: (percent) => `VCM 標記為 Y 的，一律視作 ${percent}%。`,
  outsideCas: 'CAS 標記為 N，只適用於 2019-10-08 之前。自該日起，所有股票均參與收市競價。',
  unread: (headings) => `未有讀取的欄：${headings.join('、')}。`,
  badRow: (line, sentence) => `第 ${line} 行：${sentence}`,
  moreBadRows: (number) => `另有 ${count(number)} 行無法讀取。`,
}
