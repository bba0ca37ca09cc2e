// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import type { Catalogue } from '../en'
import { count } from '../format/numbers'
import { printable } from '../format/sentences'
import { list, orderCount } from './grammar'

export const reviewScreen: Catalogue['reviewScreen'] = {
  title: '核对',
  button: '核对…',
  subtitle: '以市场公布的价格核对经纪的记录。不会虚构或重播任何买卖盘。',
  back: '返回终端',
  startHint: '请打开你的买卖盘记录：后勤系统的导出档、结单或 FIX 记录。也可以连同价格文件一起拖放到这里。',
  openLog: '打开记录…',
  logFile: '要核对的买卖盘记录',
  typeOrder: '输入买卖盘…',
  typedOrder: '人手输入的买卖盘',
  reading: (file) => `正在读取 ${printable(file, 80)}…`,
  reviewing: '正在核对买卖盘…',

  jobHint: '以市场公布的价格，核对此记录中每个买卖盘的结果。不作任何模拟。',
  pricesNext: '下一步加入价格：逐笔成交、分钟价格、每日价格或封包记录。',
  withPrices: (files) =>
    `价格：${files.length > 3 ? `${count(files.length)} 个文件` : list(files.map((file) => printable(file, 80)))}。`,
  onlyDay: (days) => `只核对此日（留空则核对全部 ${count(days)} 日）`,
  start: '核对',

  prices: '市场价格',
  addPrices: '加入价格文件…',
  priceFiles: '价格文件',
  typePrices: '输入价格…',
  remove: (source) => `移除 ${source}`,
  securities: (codes) => `${count(codes)} 只证券`,
  days: (days) => `${count(days)} 日`,
  more: (files) => `另外 ${count(files)} 个…`,
  fewer: '显示较少',
  unused: '未用于任何买卖盘',
  list: '证券名单',
  notes: (notes) => `读取这些文件的 ${count(notes)} 项附注`,

  orders: '已核对的买卖盘',
  all: '全部',
  find: '盘号、账户或代码',
  noneFound: '没有符合条件的买卖盘。',
  exportAs: { xlsx: '保存 xlsx', csv: '保存 CSV' },
  exportHint: (orders) => `保存所列的 ${orderCount(orders)}`,
  answer: '所选买卖盘',
  reportLanguage: '报告语言',
  report: '客户报告',

  typeOrderTitle: '核对一个买卖盘',
  optional: '可不填',
  limit: '限价',
  sent: '送出时间',
  received: '收到时间',
  filledQty: '成交数量',
  cancelTime: '取消时间',
  rejectText: '拒绝原因',
  typePricesTitle: '输入一日的价格',
  typePricesHint: '请用实际成交价，而非经调整的价格。分钟价格或逐笔成交可以确定更多。',
  high: '最高价',
  low: '最低价',
  add: '加入',
}
