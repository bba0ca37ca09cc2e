// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import type { Price } from '../../market/price'
import type { ReadingTime, Settled, Settlement } from '../../market/settlement'
import { formatMinute } from '../../market/time'
import type { PriceFormat } from '../../rules/reference-data'
import type { Catalogue } from '../en'
import { count } from '../format/numbers'

export const futures: Catalogue['futures'] = {
  priceInformation: '价格信息',
  priceDepth: '价格深度',
  orderDepth: '买卖盘深度',
  enterOrder: '输入买卖盘',
  orderBook: '买卖盘记录',
  orderHistory: '买卖盘历史',
  companyTrades: '公司成交',
  clearingTrades: '结算成交',
  series: '系列',
  bidQty: '买量',
  askQty: '卖量',
  ep: 'EP',
  cop: 'COP',
  last: '成交价',
  previousSettlement: '上日结算价',
  dealSource: '成交来源',
  tradeNumber: '成交编号',
  value: '合约价值',
  netPosition: '净持仓',
  event: '事件',
  validity: '有效期',
  activate: '启动',
  activateOrder: (id: string): string => `启动 ${id}`,
  afterHoursLimit: '夜市价格限制',
  preMarket: '设开市竞价',
  point: (dollars: number): string => `每点 HK$${dollars}`,
  lastTradingDay: '最后交易日',
  contracts: (qty: number): string => `${count(qty)} 张`,
  noFutures: '此市场没有期货。',
  notAFuture: '请在“价格信息”选择期货。',
  noLiveOrders: '你没有未完成的期货买卖盘。已完结的载于“买卖盘历史”。',
  noHistory: '你的买卖盘的每项变动均会在此列出。',
  noClearing: '你没有待结算的期货成交。',
  outsideBook: '启动之前不会进入买卖盘记录。',
  events: {
    entered: '已输入',
    amended: '已更改',
    activated: '已启动',
    converted: '已转换',
    inactivated: '转为未生效',
    filled: '已成交',
    cancelled: '已取消',
    rejected: '已拒绝',
  },
  conversion: (price: Price | null, atCop: boolean, px: PriceFormat): string =>
    price === null
      ? '由于没有 COP，己方亦没有限价盘，竞价盘已转为未生效。'
      : `未配对的竞价盘已按${atCop ? ' COP' : '己方最佳价'} ${px(price)} 转为限价盘，并保留原有的时间次序。`,
}

const ROUNDED: Readonly<Record<Settled, string>> = {
  index: '向下调整至整数点',
  stock: '四舍五入至分',
  vhs: '向下调整至两位小数',
}

export const settlement: Catalogue['settlement'] = {
  title: '最后结算',
  contract: '合约',
  contracts: { index: '指数期货', stock: '股票期货', vhs: 'VHS' },
  open: '打开读数…',
  file: '读数文件',
  empty: '请打开载有 time 及 value 两列的 CSV 文件。收市数值的时间请填“close”。',
  price: '最后结算价',
  reading: '读数',
  readings: '采用的读数',
  line: '行',
  used: (date: string): string => `采用的读数（按 ${date} 的规则）`,
  readingTime: (at: ReadingTime): string => (at === 'close' ? '收市' : formatMinute(at)),
  doubtful: (at: string, value: string, line: number): string =>
    `请核对 ${at} 的读数 ${value}（第 ${line} 行）：与其他读数相差很远。`,
  method: ({ contract, mean, used, unused }: Settlement): string =>
    `${count(used.length)} 个读数的平均值为 ${mean}，再${ROUNDED[contract]}。${unused > 0 ? `其他时间的 ${count(unused)} 个读数不计在内。` : ''}`,
}
