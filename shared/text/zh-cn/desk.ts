// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import type { OrderType, Side } from '../../market/order'
import type { Phase } from '../../market/phase'
import type { Catalogue } from '../en'
import { count, runsOf } from '../format/numbers'
import { list, orderCount } from './grammar'
import * as names from './names'

export function dollars(amount: string): string {
  return `HK$${amount}`
}

export const preview: Catalogue['preview'] = {
  inAuction: '如现时对盘',
  atOnce: '如现时发出',
  fill: '预计成交',
  nothing: '无',
  at: (qty: number, price: string): string => `${count(qty)} @ ${price}`,
  place: '轮候位置',
  restPlace: '余数轮候',
  ahead: (position: number, qtyAhead: number): string => `第 ${count(position)} 位，前有 ${count(qtyAhead)}`,
  becomes: (was: string, will: string): string => (was === will ? will : `${was} → ${will}`),
  fullFill: '全数成交需出价',
  noFullFill: '无可用价格',
  ifFilled: '全数成交金额',
  charges: '费用',
  chargesHint: (date: string): string => `作一宗交易，按 ${date} 的费率计算`,
  chargeNames: {
    'stamp-duty': '印花税',
    'sfc-levy': '证监征费',
    'afrc-levy': '会财征费',
    'trading-fee': '交易费',
    'trading-tariff': '交易系统使用费',
    'settlement-fee': '交收费',
  },
  trigger: (price: string, lower: string, upper: string): string =>
    `此盘会触发冷静期：成交价 ${price} 超出 ${lower} 至 ${upper} 的范围。`,
}

export const care: Catalogue['care'] = {
  confirm: '发出此买卖盘？',
  confirmReport: '申报此交易？',
  confirmReject: '反驳此交易？',
  send: '发出',
  crossesOwn: (id: string): string => `此盘可能与你自己的买卖盘 ${id} 成交。`,
  phaseChanged: (phase: Phase): string => `填写之后，市场已进入${names.period[phase]}。`,
  reportIsFinal: '申报后只有对方经纪才可推翻。',
  rejectionIsFinal: (id: string): string => `反驳 ${id} 后不可撤回。`,
  use: (value: string): string => `改用 ${value}`,
  overValueLimit: (value: string, limit: string): string =>
    `此盘金额为 ${dollars(value)}，超过你的每盘限额 ${dollars(limit)}。`,
  overPositionLimit: (value: string, limit: string): string =>
    `连同未完成的买卖盘，该账户的持仓可达 ${dollars(value)}，超过你的限额 ${dollars(limit)}。`,
  cannotValue: '没有价格可供估值，因此无法检查你的限额。',
  pending: { amend: '更改中…', cancel: '取消中…', activate: '启动中…' },
  cancelAll: '取消所有买卖盘？',
  particulars: (type: OrderType | null, account: string): string =>
    `${type ? names.orderType[type] : '人手交易'}。账户：${account}。`,
  cancelThem: '全部取消',
  currentEnded: (id: string): string => `没有执行：目前的买卖盘 ${id} 已经完结。`,
  cancelsAll: (orders: number): string => `将取消所有产品及账户共 ${orderCount(orders)}。`,
  staysLocked: (orders: number): string => `${orderCount(orders)}在此时段不可取消，将会保留。`,
  nothingToCancel: '现时没有可取消的买卖盘。',
  noCurrentOrder: '你在此产品没有买卖盘。',
  cancellingStops: (time: string, orders: number, random: boolean): string =>
    `${time} 起${random ? '随时' : ''}停止接受取消。你尚有 ${orderCount(orders)}未完成。`,
  phaseBegan: (code: string, phase: Phase): string => `${code}：${names.phase[phase]}`,
}

export const ladder: Catalogue['ladder'] = {
  title: '价格阶梯',
  bids: '买盘',
  asks: '卖盘',
  centre: '居中',
  higher: '较高价格',
  lower: '较低价格',
  yours: '我的',
  offScreen: (price: string, above: boolean): string => `${price} 在${above ? '上' : '下'}方`,
  buyAt: (price: string): string => `以 ${price} 买入`,
  sellAt: (price: string): string => `以 ${price} 卖出`,
  empty: '有价格后便会显示价格阶梯。',
}

export const basket: Catalogue['basket'] = {
  title: '一篮子',
  paste: '在此粘贴各行',
  pasted: '已粘贴的行',
  open: '打开文件…',
  file: '一篮子文件',
  clear: '清除',
  when: '发出时间',
  now: '即时发出',
  atStartOf: (phase: Phase, time: string): string => `${time}，${names.phase[phase]}`,
  send: (orders: number): string => `发出 ${count(orders)} 个盘`,
  hold: (orders: number): string => `暂存 ${count(orders)} 个盘`,
  confirm: '发出这一篮子买卖盘？',
  empty:
    '请从电子表格粘贴各行，或打开 CSV 或 xlsx 文件。如没有标题，各列依次为代码、买卖、数量、价格、类别及账户，最后两列可省略。',
  row: '行',
  check: '检查',
  remove: '移除',
  removeRow: (line: number): string => `移除第 ${line} 行`,
  mustFix: (rows: number): string => `有 ${count(rows)} 行无法发出。请移除，或修正来源后重新粘贴。`,
  wouldFill: (fills: string): string => `如单独发出，可成交 ${fills}。`,
  wouldQueue: '如单独发出，现时不会成交。',
  readyLater: '发出时才检查价格。',
  sideTotal: (side: Side, orders: number, value: string): string =>
    `${names.side[side]}：${orderCount(orders)}，约值 ${dollars(value)}`,
  forAccounts: (accounts: readonly string[]): string => `账户：${accounts.join('、')}。`,
  unread: (headings: readonly string[]): string => `未有读取的列：${headings.join('、')}。`,
  repeats: (id: string): string => `此盘与 ${id} 相同。`,
  rowsSay: (lines: readonly number[], sentence: string): string => `第 ${list(runsOf(lines))} 行：${sentence}`,
  sent: (taken: number, left: number): string =>
    `${orderCount(taken)}已获接受。${left > 0 ? `另有 ${count(left)} 个未获接受，仍留在此处。` : ''}`,
}

export const positions: Catalogue['positions'] = {
  title: '持仓',
  account: '账户',
  house: '自营',
  bought: '买入',
  sold: '卖出',
  net: '净仓',
  averageCost: '平均成本',
  mark: '市价',
  realised: '已实现',
  unrealised: '未实现',
  profit: '盈亏',
  total: '合计',
  note: '今日成交，按平均成本计算，未扣除费用',
  empty: '首笔成交后，便会按账户显示持仓及盈亏。',
}
