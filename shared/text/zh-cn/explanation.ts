// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import type { Command } from '../../market/commands'
import type { OrderType } from '../../market/order'
import { formatTime, type Time } from '../../market/time'
import type { AuctionShare, Explanation, Miss, Remedies } from '../../protocol/explanation'
import type { PriceFormat } from '../../rules/reference-data'
import type { Catalogue } from '../en'
import { count } from '../format/numbers'
import type { Wording } from '../format/wording'
import { orderCount } from './grammar'
import * as names from './names'
import { record } from './record'

function outOfReach({ side, limit }: Miss, px: PriceFormat): string {
  return `此盘${side === 'buy' ? '最高只愿以' : '最低只愿以'} ${limit && px(limit)} 成交。`
}

function rivals({ ahead: { orders, qty, identifying } }: Miss, discreet: boolean): string {
  return discreet && identifying ? orderCount(orders) : `${orderCount(orders)}（共 ${count(qty)}）`
}

function missInTrading(miss: Miss, px: PriceFormat, { discreet, simulated }: Wording): string[] {
  if (miss.price === null) return [simulated ? '轮候期间，重播的买卖盘之间没有成交。' : '轮候期间没有任何成交。']
  const [price, trade] = [px(miss.price), simulated ? '模拟成交' : '成交']
  if (!miss.reached) return [`轮候期间最接近的${trade}价是 ${price}。`, outOfReach(miss, px)]
  return [
    discreet ? `轮候期间曾有 ${price} 的${trade}。` : `轮候期间最后一宗 ${price} 的${trade}在 ${formatTime(miss.at)}。`,
    miss.ahead.qty === 0 ? '其后此盘排在首位。' : `其后仍有 ${rivals(miss, discreet)}排在前面。`,
  ]
}

function missInAuction(miss: Miss & AuctionShare, px: PriceFormat, { discreet, simulated }: Wording): string[] {
  const auction = simulated ? '模拟竞价' : '竞价'
  if (miss.price === null) return [`${auction}未能定出价格，因此没有对盘。`]
  const price = px(miss.price)
  if (miss.matched === 0) return [`${auction}没有任何成交：买卖双方未能在 ${price} 配对。`]
  const matched = `${auction}以 ${price} ${discreet && miss.identifying ? '对盘' : `配对了 ${count(miss.matched)}`}。`
  if (!miss.reached) return [matched, outOfReach(miss, px)]
  const left = `此盘的 ${count(miss.wanted)} ${miss.got === 0 ? '全数未能成交' : `只成交了 ${count(miss.got)}`}`
  return [
    matched,
    miss.ahead.qty === 0
      ? `此盘排在首位，但该价格的${miss.side === 'buy' ? '卖盘' : '买盘'}不足，${left}。`
      : `此盘的价格符合，但有 ${rivals(miss, discreet)}排在前面，因此${left}。`,
  ]
}

function miss(miss: Miss, px: PriceFormat, wording: Wording): string[] {
  if (miss.in === 'arrival') return []
  return miss.in === 'continuous' ? missInTrading(miss, px, wording) : missInAuction(miss, px, wording)
}

function remedies({ of, price, before, beforePhase, from }: Remedies, px: PriceFormat, wording: Wording): string[] {
  const filled = `${wording.simulated ? '在模拟中' : ''}便可全数成交。`
  const sooner = (time: Time): string => (wording.discreet && !beforePhase ? '较早' : `在 ${formatTime(time)} 之前`)
  const found = [
    price &&
      `${of === 'order' ? '如出价' : '如更改时出价'} ${px(price.price)}，即${price.spreads > 0 ? '高' : '低'} ${count(Math.abs(price.spreads))} 个价位，${filled}`,
    before !== null && `如${sooner(before)}${of === 'order' ? '开始轮候' : '作出更改'}，${filled}`,
    from !== null && `如等到 ${formatTime(from)} 才输入，${filled}`,
  ].filter((sentence) => typeof sentence === 'string')
  return found.length > 0 ? found : ['未找到单凭更改价格或时间便可在该阶段全数成交的方法。']
}

export const explanation: Catalogue['explanation'] = {
  title: (id: string, instrument: string, date: string): string => `买卖盘 ${id}，${instrument}，${date}`,
  whatIfTitle: (title: string): string => `假设情况：${title}`,
  instruction: (order: string, type: OrderType): string => `原盘：${order}，${names.orderType[type]}。`,
  outcome: ({ status, filled, qty, expired }: Explanation['outcome'], until: Time): string =>
    status === 'filled'
      ? '已全数成交。'
      : `${status === 'open' || status === 'inactive' ? `截至 ${formatTime(until)}：` : ''}${expired ? '已于全日交易结束时取消' : names.status[status]}；总数 ${count(qty)}，已成交 ${count(filled)}。`,
  filledLater: '最终全数成交，但未能在第一个机会成交。',
  caveats: {
    'what-if': '这是假设情况，并未实际发生。',
    'drawn-instant': '竞价的随机时刻由模拟抽出，交易所的实际时刻可能不同。',
  },
  underOtherRules: (date: string): string => `这是按 ${date}的规则所作的假设情况，并未实际发生。`,
  drawn: (times: readonly string[]): string =>
    `竞价的随机时刻 ${times.join('、')} 由模拟抽出，交易所的实际时刻可能不同。`,
  record,
  story: '经过',
  accepted: '已获接受。',
  activated: '已启动。',
  amended: (qty: number, price: string | null, keptPlace: boolean): string =>
    `已改为 ${count(qty)}${price === null ? '' : ` @ ${price}`}，${keptPlace ? '轮候次序不变' : '须重新排队'}。`,
  refused: (action: Command['do'], reason: string): string => `${names.action[action]}被拒绝。${reason}`,
  notAllAtOnce: '此盘属“全数或取消”，但未能即时全数成交。',
  heading: ({ in: where, at }: Miss): string =>
    where === 'arrival'
      ? '怎样才可成交'
      : `为何在${where === 'continuous' ? '持续交易时段' : `${names.auction[where]}（${formatTime(at)}）`}未能全数成交`,
  miss,
  remedies,
  rivals: (shown: number, all: number): string =>
    shown < all ? `紧接排在前面的 ${orderCount(shown)}：` : '排在前面的买卖盘：',
  whyAhead: '原因',
  priority: { 'at-auction': '竞价盘优先', 'better-price': '价格较优', earlier: '同价，时间较早' },
  replayed: '以上各项假设均已重演当日交易核实，其他买卖盘维持不变。',
  unproved: '这个版本重演当日交易的结果与记录不同，因此无法核实任何假设。',
  aheadOfIt: '排在前面',
  linesLeftOut: (lines: number): string => `另有 ${count(lines)} 项成交、更改或拒绝`,
  smallPrint:
    '本报告不载其他客户的身份、时间或数量。本报告由 Uncross 按交易所公布的规则，以所获提供的买卖盘模拟编制，并非成交单据，亦非香港交易所的声明。',
  reproduction: (id: string): string => `重现买卖盘 ${id}`,
  minimal: '删去其他任何一个买卖盘，此盘的结果或原因都会改变。',
  nearlyMinimal: '当日买卖盘太多，未能逐一尝试：其中部分或非必要。',
}
