import type { PriceNoteFacts, PriceProblemFacts } from '../../protocol/price-problem'
import type { Sentences } from '../sentences'

export const priceProblems: Sentences<PriceProblemFacts> = {
  'no-prices': () => '此檔案有標題，但沒有價格。',
}

export const priceNotes: Sentences<PriceNoteFacts> = {
  'adjusted-prices': ({ code }) => `${code} 的價格似乎已按股息調整。`,
}
