// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import type { Catalogue } from '../en'

type Names = Catalogue['names']

export const phase: Names['phase'] = {
  closed: '休市',
  'pos-input': '输入买卖盘',
  'pos-pre-matching': '对盘前',
  'pos-matching': '对盘',
  'pos-no-cancel': '不可取消',
  'pos-random-matching': '随机对盘',
  'pos-blocking': '暂停时段',
  continuous: '持续交易',
  lunch: '午休',
  'lunch-cancel': '只可取消',
  'cas-reference': '参考价定价',
  'cas-input': '收市竞价输入',
  'cas-no-cancel': '不可取消',
  'cas-random-close': '随机收市',
  'pre-opening': '开市前时段',
  'pre-open-allocation': '开市前分配',
  'open-allocation': '开市分配',
  'after-hours': '收市后交易',
  suspended: '停牌',
}

export const period: Names['period'] = {
  closed: '休市时段',
  'pos-input': '输入买卖盘时段',
  'pos-pre-matching': '对盘前时段',
  'pos-matching': '对盘时段',
  'pos-no-cancel': '不可取消时段',
  'pos-random-matching': '随机对盘时段',
  'pos-blocking': '暂停时段',
  continuous: '持续交易时段',
  lunch: '午休时段',
  'lunch-cancel': '午市前的买卖盘取消时段',
  'cas-reference': '参考价定价时段',
  'cas-input': '收市竞价的输入买卖盘时段',
  'cas-no-cancel': '不可取消时段',
  'cas-random-close': '随机收市时段',
  'pre-opening': '开市前时段',
  'pre-open-allocation': '开市前分配时段',
  'open-allocation': '开市分配时段',
  'after-hours': '收市后期货交易时段',
  suspended: '停牌期间',
}

export const side: Names['side'] = { buy: '买入', sell: '卖出', 'short-sell': '卖空' }

export const orderType: Names['orderType'] = {
  'at-auction': '竞价盘',
  'at-auction-limit': '竞价限价盘',
  limit: '限价盘',
  'enhanced-limit': '增强限价盘',
  'special-limit': '特别限价盘',
  combination: '组合盘',
  'bulletin-board': '公告板盘',
}

export const validity: Names['validity'] = {
  day: '即日有效',
  'good-till-cancel': '取消前有效',
  'immediate-or-cancel': '即时成交或取消',
  'fill-or-kill': '全数或取消',
}

export const shortValidity: Names['shortValidity'] = {
  day: '即日',
  'good-till-cancel': 'GTC',
  'immediate-or-cancel': 'IOC',
  'fill-or-kill': 'FOK',
}

export const conversion: Names['conversion'] = { converted: '已转换', inactivated: '转为未生效' }

export const status: Names['status'] = {
  open: '未完成',
  inactive: '未生效',
  filled: '已成交',
  cancelled: '已取消',
  rejected: '已拒绝',
}

export const action: Names['action'] = {
  new: '新盘',
  carry: '结转',
  activate: '启动',
  amend: '更改',
  cancel: '取消',
  'manual-trade': '人手交易',
  'reject-trade': '反驳成交',
  suspend: '停牌',
  resume: '复牌',
  news: '新闻',
  weather: '天气',
}

export const instrumentClass: Names['instrumentClass'] = {
  equity: '股票',
  reit: '房托',
  etf: 'ETF',
  leveraged: '杠反产品',
  warrant: '衍生权证',
  cbbc: '牛熊证',
  'equity-warrant': '股本权证',
  rights: '供股权',
  debt: '债券',
  future: '期货',
}

export const instrumentClasses: Names['instrumentClasses'] = {
  equity: '股本证券',
  reit: '房地产投资信托基金',
  etf: '交易所买卖基金',
  leveraged: '杠杆及反向产品',
  warrant: '衍生权证',
  cbbc: '牛熊证',
  'equity-warrant': '股本权证',
  rights: '供股权',
  debt: '债务证券',
  future: '期货',
}

export const tradeFlag: Names['tradeFlag'] = {
  '': '自动对盘',
  Y: '自动对盘，两边客',
  U: '竞价',
  AUC: '竞价',
  P: '人手交易，开市前',
  X: '人手交易，两边客',
  M: '人手交易，非两边客',
  D: '碎股',
  V: '海外交易',
}

export const auction: Names['auction'] = {
  pos: '开市前时段',
  cas: '收市竞价交易时段',
  'pre-market': '开市前议价时段',
}

export const auctionReference: Names['auctionReference'] = {
  pos: '上日收市价',
  cas: '参考价',
  'pre-market': '参考价',
}

export const signal: Names['signal'] = {
  'typhoon-8': '八号台风信号',
  'black-rain': '黑色暴雨警告',
}

export const timetable: Names['timetable'] = {
  full: '全日市',
  half: '半日市',
  'rehearsal-2016': '2016 年演习',
  'hkats-classic': '期货旧制时间',
}

export const atAuction: string = 'AO'
export const you: string = '你'
export const none: string = '–'
