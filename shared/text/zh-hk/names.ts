import type { Catalogue } from '../en'

type Names = Catalogue['names']

export const phase: Names['phase'] = {
  closed: '休市',
  'pos-input': '輸入買賣盤',
  'pos-pre-matching': '對盤前',
  'pos-matching': '對盤',
  'pos-no-cancel': '不可取消',
  'pos-random-matching': '隨機對盤',
  'pos-blocking': '暫停時段',
  continuous: '持續交易',
  lunch: '午休',
  'lunch-cancel': '只可取消',
  'cas-reference': '參考價定價',
  'cas-input': '收市競價輸入',
  'cas-no-cancel': '不可取消',
  'cas-random-close': '隨機收市',
  'pre-opening': '開市前時段',
  'pre-open-allocation': '開市前分配',
  'open-allocation': '開市分配',
  'after-hours': '收市後交易',
  suspended: '停牌',
}

export const period: Names['period'] = {
  closed: '休市時段',
  'pos-input': '輸入買賣盤時段',
  'pos-pre-matching': '對盤前時段',
  'pos-matching': '對盤時段',
  'pos-no-cancel': '不可取消時段',
  'pos-random-matching': '隨機對盤時段',
  'pos-blocking': '暫停時段',
  continuous: '持續交易時段',
  lunch: '午休時段',
  'lunch-cancel': '午市前的買賣盤取消時段',
  'cas-reference': '參考價定價時段',
  'cas-input': '收市競價的輸入買賣盤時段',
  'cas-no-cancel': '不可取消時段',
  'cas-random-close': '隨機收市時段',
  'pre-opening': '開市前時段',
  'pre-open-allocation': '開市前分配時段',
  'open-allocation': '開市分配時段',
  'after-hours': '收市後期貨交易時段',
  suspended: '停牌期間',
}

export const side: Names['side'] = { buy: '買入', sell: '賣出', 'short-sell': '賣空' }

export const orderType: Names['orderType'] = {
  'at-auction': '競價盤',
  'at-auction-limit': '競價限價盤',
  limit: '限價盤',
  'enhanced-limit': '增強限價盤',
  'special-limit': '特別限價盤',
  combination: '組合盤',
  'bulletin-board': '公告板盤',
}

export const validity: Names['validity'] = {
  day: '即日有效',
  'good-till-cancel': '取消前有效',
  'immediate-or-cancel': '即時成交或取消',
  'fill-or-kill': '全數或取消',
}

export const shortValidity: Names['shortValidity'] = {
  day: '即日',
  'good-till-cancel': 'GTC',
  'immediate-or-cancel': 'IOC',
  'fill-or-kill': 'FOK',
}

export const conversion: Names['conversion'] = { converted: '已轉換', inactivated: '轉為未生效' }

export const status: Names['status'] = {
  open: '未完成',
  inactive: '未生效',
  filled: '已成交',
  cancelled: '已取消',
  rejected: '已拒絕',
}

export const action: Names['action'] = {
  new: '新盤',
  carry: '結轉',
  activate: '啟動',
  amend: '更改',
  cancel: '取消',
  'manual-trade': '人手交易',
  'reject-trade': '反駁成交',
  suspend: '停牌',
  resume: '復牌',
  news: '新聞',
  weather: '天氣',
}

export const instrumentClass: Names['instrumentClass'] = {
  equity: '股票',
  reit: '房託',
  etf: 'ETF',
  leveraged: '槓反產品',
  warrant: '衍生權證',
  cbbc: '牛熊證',
  'equity-warrant': '股本權證',
  rights: '供股權',
  debt: '債券',
  future: '期貨',
}

export const instrumentClasses: Names['instrumentClasses'] = {
  equity: '股本證券',
  reit: '房地產投資信託基金',
  etf: '交易所買賣基金',
  leveraged: '槓桿及反向產品',
  warrant: '衍生權證',
  cbbc: '牛熊證',
  'equity-warrant': '股本權證',
  rights: '供股權',
  debt: '債務證券',
  future: '期貨',
}

export const tradeFlag: Names['tradeFlag'] = {
  '': '自動對盤',
  Y: '自動對盤，兩邊客',
  U: '競價',
  AUC: '競價',
  P: '人手交易，開市前',
  X: '人手交易，兩邊客',
  M: '人手交易，非兩邊客',
  D: '碎股',
  V: '海外交易',
}

export const auction: Names['auction'] = {
  pos: '開市前時段',
  cas: '收市競價交易時段',
  'pre-market': '開市前議價時段',
}

export const auctionReference: Names['auctionReference'] = {
  pos: '上日收市價',
  cas: '參考價',
  'pre-market': '參考價',
}

export const signal: Names['signal'] = {
  'typhoon-8': '八號颱風信號',
  'black-rain': '黑色暴雨警告',
}

export const timetable: Names['timetable'] = {
  full: '全日市',
  half: '半日市',
  'rehearsal-2016': '2016 年演習',
  'hkats-classic': '期貨舊制時間',
}

export const atAuction: string = 'AO'
export const you: string = '你'
export const none: string = '–'
