// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import { imbalanceAt, matchedAt, type Pricing, type PricingStep } from '../../market/auction'
import type { Auction } from '../../market/phase'
import type { AuctionView } from '../../protocol/views'
import type { PriceFormat } from '../../rules/reference-data'
import type { Catalogue } from '../en'
import { count } from '../format/numbers'
import * as names from './names'

const STEP_NAMES: Readonly<Record<PricingStep, string>> = {
  'none-left-better': '较佳价盘全成交',
  'most-crossed': '交叉数量最大',
  'most-matched': '配对量最大',
  'least-imbalance': '差额最小',
  'toward-surplus': '差额方向',
  'nearest-reference': '最接近',
  highest: '最高价',
}

function reason(step: PricingStep, { auction, chosen, candidates, reference }: Pricing, px: PriceFormat): string {
  const anchor = auction === 'pre-market' ? '上次结算价或成交价' : names.auctionReference[auction]
  const price = px(chosen.price)
  const tied = `${count(candidates.filter(({ droppedBy }) => droppedBy === step).length + 1)} 个并列价格`
  const surplus = imbalanceAt(chosen)
  switch (step) {
    case 'none-left-better':
      return `除 ${price} 外，任何价格都会令出价更佳的限价盘未能成交`
    case 'most-crossed':
      return `${tied}中，${price} 的交叉数量最大`
    case 'most-matched':
      return `${price} 的配对量最大，达 ${count(matchedAt(chosen))}`
    case 'least-imbalance':
      return `${tied}中，${price} 的买卖盘差额最小，为 ${count(surplus.qty)}`
    case 'toward-surplus':
      return `${tied}均有${surplus.side === 'buy' ? '买盘剩余，故取最高' : '卖盘剩余，故取最低'}的 ${price}`
    case 'nearest-reference':
      return `${tied}中，${price} 最接近${anchor}${reference === null ? '' : ` ${px(reference)}`}`
    case 'highest':
      return reference === null
        ? `没有${anchor}，故取 ${tied}中最高的 ${price}`
        : `两个价格与${anchor} ${px(reference)} 同样接近，故取较高的 ${price}`
  }
}

export const pricing: Catalogue['pricing'] = {
  title: '为何是此价？',
  stepName: (step: PricingStep): string => STEP_NAMES[step],
  outAt: '淘汰于',
  rule: (position: number): string => `规则 ${position}`,
  chosen: (auction: Auction): string => (auction === 'pre-market' ? 'COP' : '平衡价'),
  rules: '规则（按先后次序）',
  noAuction: '竞价时段收到首个买卖盘后，此处便会解释价格如何得出。',

  decision(facts: Pricing, px: PriceFormat): string {
    const { decidedBy, steps, chosen } = facts
    if (decidedBy === null) return `限价买卖盘只在 ${px(chosen.price)} 这一个价格重叠。`
    return `由规则 ${steps.indexOf(decidedBy) + 1} 决定：${reason(decidedBy, facts, px)}。`
  },

  noPrice({ auction, best: { buy, sell }, fallback, matchedAt }: AuctionView, px: PriceFormat): string {
    const apart =
      buy !== null && sell !== null
        ? `最高买入价 ${px(buy)} 低于最低卖出价 ${px(sell)}`
        : `${buy === sell ? '买卖双方均' : buy === null ? '买方' : '卖方'}没有限价盘`
    const outcome =
      fallback === null
        ? '单凭竞价盘不能定价。'
        : `买卖盘${matchedAt === null ? '将' : '已'}改按参考价 ${px(fallback)} 对盘。`
    return `没有${auction === 'pre-market' ? '拟定开市价（COP）' : '参考平衡价格'}：${apart}。${outcome}`
  },
}
