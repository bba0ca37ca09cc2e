import { imbalanceAt, matchedAt, type Pricing, type PricingStep } from '../../market/auction'
import type { Auction } from '../../market/phase'
import type { AuctionView } from '../../protocol/views'
import type { PriceFormat } from '../../rules/reference-data'
import type { Catalogue } from '../en'
import { count } from '../format/numbers'
import * as names from './names'

const STEP_NAMES: Readonly<Record<PricingStep, string>> = {
  'none-left-better': '較佳價盤全成交',
  'most-crossed': '交叉數量最大',
  'most-matched': '配對量最大',
  'least-imbalance': '差額最小',
  'toward-surplus': '差額方向',
  'nearest-reference': '最接近',
  highest: '最高價',
}

function reason(step: PricingStep, { auction, chosen, candidates, reference }: Pricing, px: PriceFormat): string {
  const anchor = auction === 'pre-market' ? '上次結算價或成交價' : names.auctionReference[auction]
  const price = px(chosen.price)
  const tied = `${count(candidates.filter(({ droppedBy }) => droppedBy === step).length + 1)} 個並列價格`
  const surplus = imbalanceAt(chosen)
  switch (step) {
    case 'none-left-better':
      return `除 ${price} 外，任何價格都會令出價更佳的限價盤未能成交`
    case 'most-crossed':
      return `${tied}中，${price} 的交叉數量最大`
    case 'most-matched':
      return `${price} 的配對量最大，達 ${count(matchedAt(chosen))}`
    case 'least-imbalance':
      return `${tied}中，${price} 的買賣盤差額最小，為 ${count(surplus.qty)}`
    case 'toward-surplus':
      return `${tied}均有${surplus.side === 'buy' ? '買盤剩餘，故取最高' : '賣盤剩餘，故取最低'}的 ${price}`
    case 'nearest-reference':
      return `${tied}中，${price} 最接近${anchor}${reference === null ? '' : ` ${px(reference)}`}`
    case 'highest':
      return reference === null
        ? `沒有${anchor}，故取 ${tied}中最高的 ${price}`
        : `兩個價格與${anchor} ${px(reference)} 同樣接近，故取較高的 ${price}`
  }
}

export const pricing: Catalogue['pricing'] = {
  title: '為何是此價？',
  stepName: (step: PricingStep): string => STEP_NAMES[step],
  outAt: '淘汰於',
  rule: (position: number): string => `規則 ${position}`,
  chosen: (auction: Auction): string => (auction === 'pre-market' ? 'COP' : '平衡價'),
  rules: '規則（按先後次序）',
  noAuction: '競價時段收到首個買賣盤後，此處便會解釋價格如何得出。',

  decision(facts: Pricing, px: PriceFormat): string {
    const { decidedBy, steps, chosen } = facts
    if (decidedBy === null) return `限價買賣盤只在 ${px(chosen.price)} 這一個價格重疊。`
    return `由規則 ${steps.indexOf(decidedBy) + 1} 決定：${reason(decidedBy, facts, px)}。`
  },

  noPrice({ auction, best: { buy, sell }, fallback, matchedAt }: AuctionView, px: PriceFormat): string {
    const apart =
      buy !== null && sell !== null
        ? `最高買入價 ${px(buy)} 低於最低賣出價 ${px(sell)}`
        : `${buy === sell ? '買賣雙方均' : buy === null ? '買方' : '賣方'}沒有限價盤`
    const outcome =
      fallback === null
        ? '單憑競價盤不能定價。'
        : `買賣盤${matchedAt === null ? '將' : '已'}改按參考價 ${px(fallback)} 對盤。`
    return `沒有${auction === 'pre-market' ? '擬定開市價（COP）' : '參考平衡價格'}：${apart}。${outcome}`
  },
}
