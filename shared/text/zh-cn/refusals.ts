// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import type { CancellationFacts } from '../../market/cancellation'
import type { BrokerCommand } from '../../market/commands'
import type { CoolingOff } from '../../market/cooling-off'
import type { Side } from '../../market/order'
import type { Phase } from '../../market/phase'
import type { RefusalFacts } from '../../market/refusal'
import { formatMinute, formatSecond } from '../../market/time'
import { QUOTATION_SPREADS, REACH_SPREADS } from '../../rules/continuous-rules'
import { auctionIn } from '../../rules/permissions'
import { type PriceFormat, priceFormat } from '../../rules/reference-data'
import { count } from '../format/numbers'
import type { Sentences } from '../format/sentences'
import { list, orderCount } from './grammar'
import * as names from './names'
import { gatewaySaid } from './wire'

function beyondLimit({ price, limit, stage, limits }: RefusalFacts['price-limit'], px: PriceFormat): string {
  const [above, { stage1, stage2 }] = [price > limit, limits]
  const breach = `${px(price)} ${above ? '高于' : '低于'}第${stage === 1 ? '一' : '二'}阶段${above ? '上限' : '下限'} ${px(limit)}`
  if (stage === 2 && stage2) {
    if (stage2.highestBid === null) return `${breach}。`
    const bid = stage2.highestBid === stage2.lowestAsk ? above : limit === stage2.highestBid
    return `${breach}，即 ${formatMinute(stage2.fixedAt)} 的${bid ? '最高买入价' : '最低卖出价'}。`
  }
  if (!stage1) return `${breach}。`
  return `${breach}，即${names.auctionReference[limits.auction]} ${px(stage1.reference)} ${above ? '加' : '减'} ${stage1.percent}%。`
}

function beyondMultiple({ price, nominal, multiple }: RefusalFacts['price-multiple'], px: PriceFormat): string {
  const distance = price > nominal ? `${multiple} 倍或以上` : `1/${multiple} 或以下`
  return `${px(price)} 是按盘价 ${px(nominal)} 的 ${distance}。`
}

const BARRED: Readonly<Record<BrokerCommand['do'], readonly [string, string]>> = {
  new: ['输入', '买卖盘'],
  activate: ['启动', '买卖盘'],
  amend: ['更改', '买卖盘'],
  cancel: ['取消', '买卖盘'],
  'manual-trade': ['申报', '人手交易'],
  'reject-trade': ['反驳', '人手交易'],
}

function notAllowedNow({ action, phase, since, until }: RefusalFacts['not-allowed-now']): string {
  const [verb, object] = BARRED[action]
  const stopped = since === null ? null : `${formatMinute(since)} 起停止接受${verb}`
  const resumes = until === null ? null : `${formatMinute(until)} ${since === null ? `起接受${verb}` : '恢复'}`
  const times = [stopped, resumes].filter((part) => part !== null)
  return `${names.period[phase]}不能${verb}${object}。${times.length > 0 ? `${times.join('，')}。` : ''}`
}

function bestOpposite(side: Side): string {
  return side === 'buy' ? '最佳卖出价' : '最佳买入价'
}

function tooAggressive({ price, limit, best, side, type }: RefusalFacts['too-aggressive'], px: PriceFormat): string {
  const beyond = `${px(price)} ${side === 'buy' ? '高于' : '低于'}${bestOpposite(side)} ${px(best)}`
  return type === 'limit'
    ? `${beyond}。限价盘只按指定价格成交；增强限价盘则可跨越多个价位。`
    : `${beyond} 达 ${REACH_SPREADS + 1} 个价位或以上。增强限价盘${side === 'buy' ? '最高' : '最低'}可出价 ${px(limit)}。`
}

function outsideQuotation(facts: RefusalFacts['quotation'], px: PriceFormat): string {
  const { price, limit, anchor, side, percent, fromOwnSide } = facts
  const [way, bound, own] = side === 'buy' ? ['低', '下限', '买'] : ['高', '上限', '卖']
  const breach = `${px(price)} ${way}于报价${bound} ${px(limit)}`
  const distance = percent === null ? `${QUOTATION_SPREADS} 个价位` : `${percent}%`
  return fromOwnSide
    ? `${breach}，即比最佳${side === 'buy' ? '买入' : '卖出'}价 ${px(anchor)} ${way} ${distance}。`
    : `${breach}，即比 ${px(anchor)} ${way} ${distance}。由于没有${own}盘，基准取${bestOpposite(side)}、上日收市价及当日成交价中的最${way}者。`
}

export function vcmBand({ lower, upper, reference, percent }: CoolingOff, px: PriceFormat): string {
  return `${px(lower)} 至 ${px(upper)}（${px(reference)} ± ${percent}%）`
}

function triggered({ price, coolingOff }: RefusalFacts['vcm-trigger'], px: PriceFormat): string {
  return `如按 ${px(price)} 成交会超出 ${vcmBand(coolingOff, px)}，因此触发冷静期，至 ${formatSecond(coolingOff.end)} 结束。`
}

function auctionName(phase: Phase): string {
  return names.auction[auctionIn(phase) ?? 'pos']
}

function floorName(phase: Phase): string {
  const auction = auctionIn(phase)
  return auction ? names.auctionReference[auction] : '最佳卖出价'
}

export function callReached({ call, price }: CancellationFacts['called'], px: PriceFormat): string {
  return `${call.underlying} 报 ${px(price)}，触及或${call.bull ? '跌破' : '升破'}收回价 ${px(call.price)}`
}

export const refusals: Sentences<RefusalFacts> = {
  'duplicate-id': ({ id }) => `编号 ${id} 今日已经用过。`,
  'unknown-instrument': ({ code }) => `没有代码为 ${code} 的产品。`,
  'unknown-order': ({ id }) => `找不到买卖盘 ${id}。`,
  'order-ended': ({ status }) => `此买卖盘已完结，状态为“${names.status[status]}”。`,
  'not-allowed-now': notAllowedNow,
  'outside-pos': (facts) =>
    `${names.instrumentClasses[facts.class]}不设开市前时段，${formatMinute(facts.until)} 起接受买卖盘。`,
  suspended: () => '此产品已停牌。',
  called: () => '此牛熊证已被收回，不再买卖。',
  'not-suspended': () => '此产品并未停牌。',
  'late-pre-opening-trade': ({ deadline }) => `开市前达成的交易须在 ${formatMinute(deadline)} 前申报。`,
  'trade-within-broker': () => '两边客交易没有对手方，因此不能反驳。',
  'trade-before-cas': () => '收市竞价交易时段内，只可反驳在该时段申报的交易。',
  'unknown-trade': ({ id }) => `找不到可反驳的人手交易 ${id}。`,
  'no-quantity': ({ qty }) => `数量须大于零，不能是 ${count(qty)}。`,
  'type-not-taken': ({ type, phase, taken, until }) =>
    `${names.period[phase]}${taken.length > 0 ? `只接受${list(taken.map((each) => names.orderType[each]))}` : '不接受买卖盘'}。${names.orderType[type]}${until === null ? '今日不再接受' : `由 ${formatMinute(until)} 起接受`}。`,
  'phase-changed': ({ phase }) => `未有发出：传送途中已进入${names.period[phase]}。请核对后重新发出。`,
  'phase-not-ahead': ({ phase }) => `此产品今日不会再进入${names.period[phase]}。`,
  'not-inactive': () => '此买卖盘已经生效。',
  'no-manual-futures': () => '人手交易只适用于证券市场。Uncross 不模拟期货的大手交易。',
  'late-carry': () => '较早交易日的买卖盘须在今日首个时段开始前结转。',
  'not-carried': () => '只有期货的限价盘可保留至下一个交易日。',
  'futures-only': () => '只有期货才有未生效盘，以及即日以外的有效期。',
  'not-before-open': ({ type }) => `开市前不接受${names.orderType[type]}。`,
  'not-simulated': ({ type }) => `Uncross 不模拟${names.orderType[type]}。`,
  'validity-not-taken': ({ validity }) =>
    validity === 'good-till-cancel'
      ? '竞价盘只在即日有效，不能设为取消前有效。'
      : `“${names.validity[validity]}”只适用于持续交易时段内已生效的限价盘。`,
  'after-hours-limit': ({ price, limit, band }, px) =>
    `${px(price)} ${price > limit ? '高于' : '低于'}收市后期货交易时段的价格限制 ${px(limit)}，该限制与现货月最后成交价 ${px(band.reference)} 相差 ${band.percent}%。`,
  'priced-at-auction': () => '竞价盘不能指定价格。',
  'price-missing': ({ type }) => `${names.orderType[type]}须指定价格。`,
  'all-or-nothing-in-auction': () => '竞价时段不接受“全数或取消”盘。',
  'market-maker-in-auction': () => '按当日规则，竞价时段不接受庄家盘。',
  'not-whole-lots': ({ qty, lot }) =>
    qty < lot
      ? `${count(qty)} 股不足一手（每手 ${count(lot)} 股）。`
      : `${count(qty)} 股并非整手（每手 ${count(lot)} 股）。最接近的数量是 ${count(qty - (qty % lot))} 及 ${count(qty - (qty % lot) + lot)}。`,
  'too-many-lots': ({ qty, lot, maxLots }) =>
    `${count(qty)} 股即 ${count(qty / lot)} 手。每个买卖盘最多 ${count(maxLots)} 手，即 ${count(maxLots * lot)} 股。`,
  'too-many-contracts': ({ qty, most }) => `${count(qty)} 张超出每个买卖盘 ${count(most)} 张合约的上限。`,
  'not-above-filled': ({ qty, filled }) => `新总数 ${count(qty)} 须大于已成交的 ${count(filled)}。`,
  'off-spread': ({ price, spread, below, above }, px) =>
    `${px(price)} 并非有效价格：此范围的价位是 ${px(spread).replace(/(\.\d\d)0$/, '$1')}。最接近的价格是 ${px(below)} 及 ${px(above)}。`,
  'off-table': ({ price, lower, upper }, px) => `${px(price)} 超出价位表的范围（${px(lower)} 至 ${px(upper)}）。`,
  'short-not-designated': () => '此证券并非可卖空的指定证券。',
  'short-unpriced': () => '卖空须指定价格，因此不能用竞价盘。',
  'short-in-auction': ({ phase }) => `按当日规则，${auctionName(phase)}不接受卖空盘。`,
  'short-without-floor': ({ phase }) => `证券如没有${floorName(phase)}，${auctionName(phase)}便不接受其卖空盘。`,
  'short-below-floor': ({ price, floor, phase }, px) =>
    `卖空价 ${px(price)} 低于下限，即${floorName(phase)} ${px(floor)}。`,
  'price-multiple': beyondMultiple,
  'price-limit': beyondLimit,
  'too-aggressive': tooAggressive,
  'not-marketable': ({ price, best, side }, px) =>
    `特别限价盘须即时成交，但${best === null ? `现时没有${side === 'buy' ? '卖盘' : '买盘'}` : ` ${px(price)} 未达${bestOpposite(side)} ${px(best)}`}。`,
  quotation: outsideQuotation,
  'queue-full': ({ price, cap }, px) => `${px(price)} 的轮候队伍已满，上限为 ${orderCount(cap)}。`,
  'cooling-off': ({ price, coolingOff }, px) =>
    `${px(price)} 超出冷静期的价格限制 ${vcmBand(coolingOff, px)}，冷静期至 ${formatSecond(coolingOff.end)} 结束。`,
  'all-or-nothing': ({ qty, available }) =>
    `此盘属“全数或取消”，但 ${count(qty)} 之中只有 ${count(available)} 可即时成交。`,
  'vcm-trigger': triggered,
  gateway: (said) => gatewaySaid('被网关拒绝', said),
}

export const cancellations: Sentences<CancellationFacts> = {
  user: () => '已按要求取消。',
  'auction-unmatched': ({ price }, px) =>
    price === null
      ? '竞价未能定出价格，而竞价盘不会转入下一时段。'
      : `对手盘在 ${px(price)} 已全部配对，竞价盘的余数不会转入下一时段。`,
  'price-multiple': (facts, px) => `未有转入持续交易时段：${beyondMultiple(facts, px)}`,
  'price-limit': (facts, px) => `未有转入收市竞价交易时段：${beyondLimit(facts, px)}`,
  'special-limit': () => '特别限价盘未能即时成交的部分会被取消。',
  'immediate-or-cancel': () => '“即时成交或取消”盘未能即时成交的部分会被取消。',
  vcm: (facts, px) =>
    facts.triggered
      ? triggered(facts, px)
      : `因冷静期开始而取消：${px(facts.price)} 超出 ${vcmBand(facts.coolingOff, px)}。`,
  'end-of-day': () => '全日交易结束时仍未成交。',
  called: (facts) => `牛熊证已被收回：${callReached(facts, priceFormat(undefined))}。`,
  suspended: () => '因停牌而取消。',
  gateway: (said) => gatewaySaid(said.expired ? '已失效' : '已被取消，并非按你的要求', said),
}
