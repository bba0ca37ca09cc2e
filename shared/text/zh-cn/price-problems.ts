// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import type { PriceNoteFacts, PriceProblemFacts } from '../../protocol/price-problem'
import type { Sentences } from '../sentences'

export const priceProblems: Sentences<PriceProblemFacts> = {
  'no-prices': () => '此文件有标题，但没有价格。',
}

export const priceNotes: Sentences<PriceNoteFacts> = {
  'adjusted-prices': ({ code }) => `${code} 的价格似乎已按股息调整。`,
}
