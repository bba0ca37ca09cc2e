// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import { type Ending, isAuctionType, type OrderSide, type OrderType } from '../../market/order'
import type { Price } from '../../market/price'
import type { OrderView, QueueOutlook } from '../../protocol/views'
import type { PriceFormat } from '../../rules/reference-data'
import type { Catalogue } from '../en'
import { count } from '../format/numbers'
import { list, spaced } from './grammar'
import * as names from './names'

function priced(qty: number, price: string | null): string {
  return price === null ? `${count(qty)}（竞价）` : `${count(qty)} @ ${price}`
}

function family(types: readonly OrderType[]): string {
  if (types.length > 1 && types.every(isAuctionType)) return '竞价类买卖盘'
  if (types.length > 1 && !types.some(isAuctionType)) return '持续交易类买卖盘'
  return list(types.map((type) => names.orderType[type]))
}

export const ticket: Catalogue['ticket'] = {
  title: '下单',
  amending: ({ id, code, side, type }: OrderView): string =>
    `更改 ${id}：${names.side[side]} ${code}，${names.orderType[type]}`,
  typesFrom: (types: readonly OrderType[], from: string | null): string =>
    `${family(types)}${from === null ? '今日已停止接受' : `会暂存至 ${from}`}。`,
  side: '买卖',
  type: '类别',
  noMatch: '没有相符项目',
  matches: '相符的产品',
  price: '价格',
  quantity: '数量',
  newTotal: '新总数',
  options: {
    allOrNothing: { label: '全数或取消', hint: '须即时全数成交，否则整个被拒绝' },
    marketMaker: { label: '庄家盘', hint: '以庄家盘输入' },
    inactive: { label: '未生效', hint: '启动之前不进入买卖盘记录' },
    exempt: { label: '豁免', hint: '不受卖空价格下限所限：指数套利，或股票期货、期权对冲' },
  },
  needsInstrument: '尚未选择产品。请从列表选择，或按 Escape。',
  hold: (order: string, until: string): string => `暂存至 ${until}：${order}`,
  inactive: (order: string): string => `未生效：${order}`,
  checkedLater: (until: string): string => `市场会在 ${until} 收到此盘时才检查价格。`,
  range: (lower: string, upper: string): string => `${lower} 至 ${upper}`,
  upTo: (upper: string): string => `最高 ${upper}`,
  from: (lower: string): string => `最低 ${lower}`,
  atAuctionPrice: (name: string): string => spaced(`以${name}成交`),
  lots: (lots: number): string => `${count(lots)} 手`,
  lotOf: (lot: number): string => `每手 ${count(lot)}`,
  needsPrice: '请输入价格。',
  needsQty: '请输入数量。',
  needsChange: '请更改价格或数量。',
  badPrice: '价格须为数字，最多三位小数，例如 31.90。',
  badQty: '数量须为整数，例如 2,000、2k 或 2 手。',
  badAccount: '账户最多 32 个字符。',
  farFromNominal: (spreads: number, nominal: string): string => `偏离按盘价 ${nominal} 达 ${count(spreads)} 个价位。`,
  irrevocable: (until: string | null): string =>
    until === null ? '此盘不可更改或取消。' : `${until} 前不可更改或取消。`,
  losesPlace: '此盘须重新排队。',
  send: (side: OrderSide, qty: number, price: string | null): string => `${names.side[side]} ${priced(qty, price)}`,
  sendAmend: (qty: number, price: string | null): string => `改为 ${priced(qty, price)}`,
  stopAmending: '不更改',
  accepted: (id: string, code: string, order: string, heldUntil: string | null): string =>
    `${/^\d/.test(id) ? '买卖盘 ' : ''}${id} ${heldUntil === null ? '已获接受' : `暂存至 ${heldUntil}`}：${code}，${order}。`,
  amended: (id: string): string => `买卖盘 ${id} 已更改。`,
}

const ENDINGS: Readonly<Record<Ending, string>> = {
  continuous: '等候持续交易时段开始',
  'closing-auction': '如未成交，会转入收市竞价',
  expires: '如未成交，收市时失效',
  stays: '取消前一直有效',
}

const FILLED: Readonly<Record<OrderSide, string>> = { buy: '已买入', sell: '已卖出', 'short-sell': '已卖空' }

function outlook(order: OrderView, { qtyAhead, auction }: QueueOutlook, ending: Ending, px: PriceFormat): string {
  if (!auction) return `${qtyAhead === 0 ? '排在首位' : `前面尚有 ${count(qtyAhead)}`}；${ENDINGS[ending]}。`
  const { name, price, wouldFill, remainder, conversion } = auction
  const left = order.qty - order.filled - wouldFill
  const converted = conversion === null ? '转为未生效' : conversion && `转为 ${px(conversion)} 的限价盘`
  const fate = converted || (remainder ? `在${name === 'cas' ? '收市' : '对盘'}时取消` : '转入持续交易时段')
  if (price === null) return `现时未能对盘；此盘将${fate}。`
  if (wouldFill === 0) return `按 ${px(price)} 对盘不会成交；此盘将${fate}。`
  if (left === 0) return `现时可按 ${px(price)} 全数成交 ${count(wouldFill)}。`
  return `现时可成交 ${count(wouldFill)}；其余 ${count(left)} 将${fate}。`
}

export const blotter: Catalogue['blotter'] = {
  orders: '买卖盘',
  trades: '成交',
  messages: '消息',
  noOrders: '尚未有买卖盘。请在“下单”面板输入。',
  noTrades: '尚未有成交。',
  noMessages: '交易所尚未发来消息。拒绝、取消、成交及公告均会在此列出。',
  next: '下一步或原因',
  counterparty: '对手方',
  message: '消息',
  queued: (position: number): string => `排第 ${count(position)} 位`,
  held: '暂存',
  goesAt: (time: string | null): string =>
    time === null ? '余下的时段均不接受此盘。' : `尚未进入市场，将于 ${time} 发出。`,
  withdraw: '撤回',
  withdrawOrder: (id: string): string => `撤回 ${id}`,
  amend: '更改',
  cancel: '取消',
  amendOrder: (id: string): string => `更改 ${id}`,
  cancelOrder: (id: string): string => `取消 ${id}`,
  outlook,
  filledAt: (price: string, several: boolean): string => `已按${several ? '平均价' : ''} ${price} 成交。`,
  fill: (side: OrderSide, qty: number, price: Price, px: PriceFormat): string =>
    `${FILLED[side]} ${priced(qty, px(price))}。`,
  about: (order: string | null, code: string | null, sentence: string): string =>
    [[order, code].filter(Boolean).join(' · '), sentence].filter(Boolean).join('：'),
}

export const manualTrade: Catalogue['manualTrade'] = {
  title: '人手交易',
  hint: '申报在对盘系统以外议定的交易。交易计入成交额，但不影响任何价格。',
  counterparty: '经纪',
  counterpartyHint: '对手方',
  needsCounterparty: '请输入对手方的经纪编号。',
  preOpening: '开市前达成',
  report: '申报',
  send: (side: OrderSide, qty: number, price: string): string => `申报：${names.side[side]} ${priced(qty, price)}`,
  reported: (id: string): string => `交易 ${id} 已申报。`,
  reject: '反驳',
  rejectTrade: (id: string): string => `反驳 ${id}`,
  rejected: '已被反驳，不再计算在内。',
  told: (sentence: string): string => `人手交易已申报。${sentence}`,
  wasRejected: '该人手交易已被反驳，不再计算在内。',
}
