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
import { type Sentences, say } from '../format/sentences'
import { deskRefusals, money } from './desk-refusals'
import { list, orderCount } from './grammar'
import * as names from './names'
import { gatewayText } from './wire'

function beyondLimit({ price, limit, stage, limits }: RefusalFacts['price-limit'], px: PriceFormat): string {
  const [above, { stage1, stage2 }] = [price > limit, limits]
  const breach = `${px(price)} ${above ? '高於' : '低於'}第${stage === 1 ? '一' : '二'}階段${above ? '上限' : '下限'} ${px(limit)}`
  if (stage === 2 && stage2) {
    if (stage2.highestBid === null) return `${breach}。`
    const bid = stage2.highestBid === stage2.lowestAsk ? above : limit === stage2.highestBid
    return `${breach}，即 ${formatMinute(stage2.fixedAt)} 的${bid ? '最高買入價' : '最低賣出價'}。`
  }
  if (!stage1) return `${breach}。`
  return `${breach}，即${names.auctionReference[limits.auction]} ${px(stage1.reference)} ${above ? '加' : '減'} ${stage1.percent}%。`
}

function beyondMultiple({ price, nominal, multiple }: RefusalFacts['price-multiple'], px: PriceFormat): string {
  const distance = price > nominal ? `${multiple} 倍或以上` : `1/${multiple} 或以下`
  return `${px(price)} 是按盤價 ${px(nominal)} 的 ${distance}。`
}

const NOT_ALLOWED: Readonly<Record<BrokerCommand['do'], readonly [string, string]>> = {
  new: ['輸入', '買賣盤'],
  activate: ['啟動', '買賣盤'],
  amend: ['更改', '買賣盤'],
  cancel: ['取消', '買賣盤'],
  'manual-trade': ['申報', '人手交易'],
  'reject-trade': ['反駁', '人手交易'],
}

function notAllowedNow({ action, phase, since, until }: RefusalFacts['not-allowed-now']): string {
  const [verb, object] = NOT_ALLOWED[action]
  const stopped = since === null ? null : `${formatMinute(since)} 起停止接受${verb}`
  const resumes = until === null ? null : `${formatMinute(until)} ${since === null ? `起接受${verb}` : '恢復'}`
  const times = [stopped, resumes].filter((part) => part !== null)
  return `${names.period[phase]}不能${verb}${object}。${times.length > 0 ? `${times.join('，')}。` : ''}`
}

function bestOpposite(side: Side): string {
  return side === 'buy' ? '最佳賣出價' : '最佳買入價'
}

function tooAggressive({ price, limit, best, side, type }: RefusalFacts['too-aggressive'], px: PriceFormat): string {
  const beyond = `${px(price)} ${side === 'buy' ? '高於' : '低於'}${bestOpposite(side)} ${px(best)}`
  return type === 'limit'
    ? `${beyond}。限價盤只按指定價格成交；增強限價盤則可跨越多個價位。`
    : `${beyond} 達 ${REACH_SPREADS + 1} 個價位或以上。增強限價盤${side === 'buy' ? '最高' : '最低'}可出價 ${px(limit)}。`
}

function outsideQuotation(facts: RefusalFacts['quotation'], px: PriceFormat): string {
  const { price, limit, anchor, side, percent, fromOwnSide } = facts
  const [way, bound, own] = side === 'buy' ? ['低', '下限', '買'] : ['高', '上限', '賣']
  const breach = `${px(price)} ${way}於報價${bound} ${px(limit)}`
  const distance = percent === null ? `${QUOTATION_SPREADS} 個價位` : `${percent}%`
  return fromOwnSide
    ? `${breach}，即比最佳${side === 'buy' ? '買入' : '賣出'}價 ${px(anchor)} ${way} ${distance}。`
    : `${breach}，即比 ${px(anchor)} ${way} ${distance}。由於沒有${own}盤，基準取${bestOpposite(side)}、上日收市價及當日成交價中的最${way}者。`
}

export function vcmBand({ lower, upper, reference, percent }: CoolingOff, px: PriceFormat): string {
  return `${px(lower)} 至 ${px(upper)}（${px(reference)} ± ${percent}%）`
}

function triggered({ price, coolingOff }: RefusalFacts['vcm-trigger'], px: PriceFormat): string {
  return `如按 ${px(price)} 成交會超出 ${vcmBand(coolingOff, px)}，因此觸發冷靜期，至 ${formatSecond(coolingOff.end)} 結束。`
}

function auctionName(phase: Phase): string {
  return names.auction[auctionIn(phase) ?? 'pos']
}

function floorName(phase: Phase): string {
  const auction = auctionIn(phase)
  return auction ? names.auctionReference[auction] : '最佳賣出價'
}

export function callReached({ call, price }: CancellationFacts['called'], px: PriceFormat): string {
  return `${call.underlying} 報 ${px(price)}，觸及或${call.bull ? '跌穿' : '升穿'}收回價 ${px(call.price)}`
}

export const refusals: Sentences<RefusalFacts> = {
  'duplicate-id': ({ id }) => `編號 ${id} 今日已經用過。`,
  'unknown-instrument': ({ code }) => `沒有代號為 ${code} 的產品。`,
  'unknown-order': ({ id }) => `找不到買賣盤 ${id}。`,
  'order-ended': ({ status }) => `此買賣盤已完結，狀態為「${names.status[status]}」。`,
  'not-allowed-now': notAllowedNow,
  'outside-pos': (facts) =>
    `${names.instrumentClasses[facts.class]}不設開市前時段，${formatMinute(facts.until)} 起接受買賣盤。`,
  suspended: () => '此產品已停牌。',
  called: () => '此牛熊證已被收回，不再買賣。',
  'not-suspended': () => '此產品並未停牌。',
  'late-pre-opening-trade': ({ deadline }) => `開市前達成的交易須在 ${formatMinute(deadline)} 前申報。`,
  'trade-within-broker': () => '兩邊客交易沒有對手方，因此不能反駁。',
  'trade-before-cas': () => '收市競價交易時段內，只可反駁在該時段申報的交易。',
  'unknown-trade': ({ id }) => `找不到可反駁的人手交易 ${id}。`,
  'no-quantity': ({ qty }) => `數量須大於零，不能是 ${count(qty)}。`,
  'type-not-taken': ({ type, phase, taken, until }) =>
    `${names.period[phase]}${taken.length > 0 ? `只接受${list(taken.map((each) => names.orderType[each]))}` : '不接受買賣盤'}。${names.orderType[type]}${until === null ? '今日不再接受' : `由 ${formatMinute(until)} 起接受`}。`,
  'phase-changed': ({ phase }) => `未有發出：傳送途中已進入${names.period[phase]}。請核對後重新發出。`,
  'phase-not-ahead': ({ phase }) => `此產品今日不會再進入${names.period[phase]}。`,
  'not-inactive': () => '此買賣盤已經生效。',
  'no-manual-futures': () => '人手交易只適用於證券市場。Uncross 不模擬期貨的大手交易。',
  'late-carry': () => '較早交易日的買賣盤須在今日首個時段開始前結轉。',
  'not-carried': () => '只有期貨的限價盤可保留至下一個交易日。',
  'futures-only': () => '只有期貨才有未生效盤，以及即日以外的有效期。',
  'not-before-open': ({ type }) => `開市前不接受${names.orderType[type]}。`,
  'not-simulated': ({ type }) => `Uncross 不模擬${names.orderType[type]}。`,
  'validity-not-taken': ({ validity }) =>
    validity === 'good-till-cancel'
      ? '競價盤只在即日有效，不能設為取消前有效。'
      : `「${names.validity[validity]}」只適用於持續交易時段內已生效的限價盤。`,
  'after-hours-limit': ({ price, limit, band }, px) =>
    `${px(price)} ${price > limit ? '高於' : '低於'}收市後期貨交易時段的價格限制 ${px(limit)}，該限制與現貨月最後成交價 ${px(band.reference)} 相差 ${band.percent}%。`,
  'priced-at-auction': () => '競價盤不能指定價格。',
  'price-missing': ({ type }) => `${names.orderType[type]}須指定價格。`,
  'all-or-nothing-in-auction': () => '競價時段不接受「全數或取消」盤。',
  'market-maker-in-auction': () => '按當日規則，競價時段不接受莊家盤。',
  'not-whole-lots': ({ qty, lot }) =>
    qty < lot
      ? `${count(qty)} 股不足一手（每手 ${count(lot)} 股）。`
      : `${count(qty)} 股並非整手（每手 ${count(lot)} 股）。最接近的數量是 ${count(qty - (qty % lot))} 及 ${count(qty - (qty % lot) + lot)}。`,
  'too-many-lots': ({ qty, lot, maxLots }) =>
    `${count(qty)} 股即 ${count(qty / lot)} 手。每個買賣盤最多 ${count(maxLots)} 手，即 ${count(maxLots * lot)} 股。`,
  'too-many-contracts': ({ qty, most }) => `${count(qty)} 張超出每個買賣盤 ${count(most)} 張合約的上限。`,
  'not-above-filled': ({ qty, filled }) => `新總數 ${count(qty)} 須大於已成交的 ${count(filled)}。`,
  'off-spread': ({ price, spread, below, above }, px) =>
    `${px(price)} 並非有效價格：此範圍的價位是 ${px(spread).replace(/(\.\d\d)0$/, '$1')}。最接近的價格是 ${px(below)} 及 ${px(above)}。`,
  'off-table': ({ price, lower, upper }, px) => `${px(price)} 超出價位表的範圍（${px(lower)} 至 ${px(upper)}）。`,
  'short-not-designated': () => '此證券並非可賣空的指定證券。',
  'short-future': () => '期貨沒有賣空盤。請選擇「賣出」。',
  'short-unpriced': () => '賣空須指定價格，因此不能用競價盤。',
  'short-in-auction': ({ phase }) => `按當日規則，${auctionName(phase)}不接受賣空盤。`,
  'short-without-floor': ({ phase }) => `證券如沒有${floorName(phase)}，${auctionName(phase)}便不接受其賣空盤。`,
  'short-below-floor': ({ price, floor, phase }, px) =>
    `賣空價 ${px(price)} 低於下限，即${floorName(phase)} ${px(floor)}。`,
  'price-multiple': beyondMultiple,
  'price-limit': beyondLimit,
  'too-aggressive': tooAggressive,
  'not-marketable': ({ price, best, side }, px) =>
    `特別限價盤須即時成交，但${best === null ? `現時沒有${side === 'buy' ? '賣盤' : '買盤'}` : ` ${px(price)} 未達${bestOpposite(side)} ${px(best)}`}。`,
  quotation: outsideQuotation,
  'queue-full': ({ price, cap }, px) => `${px(price)} 的輪候隊伍已滿，上限為 ${orderCount(cap)}。`,
  'cooling-off': ({ price, coolingOff }, px) =>
    `${px(price)} 超出冷靜期的價格限制 ${vcmBand(coolingOff, px)}，冷靜期至 ${formatSecond(coolingOff.end)} 結束。`,
  'all-or-nothing': ({ qty, available }) =>
    `此盤屬「全數或取消」，但 ${count(qty)} 之中只有 ${count(available)} 可即時成交。`,
  'vcm-trigger': triggered,
  'over-order-limit': ({ value, limit, price, qty, currency = 'HKD' }, px) =>
    `此盤金額為 ${money(value, currency)}，超過你的每盤限額 ${money(String(limit), currency)}。按數量 ${count(qty)}、價格 ${px(price)} 計算。`,
  'over-position-limit': ({ value, limit, price, qty, currency = 'HKD' }, px) =>
    `連同未完成的買賣盤，該帳戶的持倉可達 ${money(value, currency)}，超過你的限額 ${money(String(limit), currency)}。按數量 ${count(qty)}、平均價 ${px(price)} 計算。`,
  'no-valuation-price': () => '沒有價格可供估值，因此無法檢查你的限額。',
  gateway: (details) => gatewayText('被網關拒絕', details),
  ...deskRefusals,
}

export const cancellations: Sentences<CancellationFacts> = {
  unsent: ({ why }, px) => `餘數未能送出，時段已經結束。${say(refusals, why, px)}`,
  'open-ended': () => '開市時段已結束，而此指示只適用於開市。',
  user: () => '已按要求取消。',
  'auction-unmatched': ({ price }, px) =>
    price === null
      ? '競價未能定出價格，而競價盤不會轉入下一時段。'
      : `對手盤在 ${px(price)} 已全部配對，競價盤的餘數不會轉入下一時段。`,
  'price-multiple': (facts, px) => `未有轉入持續交易時段：${beyondMultiple(facts, px)}`,
  'price-limit': (facts, px) => `未有轉入收市競價交易時段：${beyondLimit(facts, px)}`,
  'special-limit': () => '特別限價盤未能即時成交的部分會被取消。',
  'immediate-or-cancel': () => '「即時成交或取消」盤未能即時成交的部分會被取消。',
  vcm: (facts, px) =>
    facts.triggered
      ? triggered(facts, px)
      : `因冷靜期開始而取消：${px(facts.price)} 超出 ${vcmBand(facts.coolingOff, px)}。`,
  'end-of-day': () => '全日交易結束時仍未成交。',
  called: (facts) => `牛熊證已被收回：${callReached(facts, priceFormat(undefined))}。`,
  suspended: () => '因停牌而取消。',
  gateway: (details) => gatewayText(details.expired ? '已失效' : '已被取消，並非按你的要求', details),
}
