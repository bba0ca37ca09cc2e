// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import type { PriceNoteFacts, PriceProblemFacts } from '../../protocol/price-problem'
import { count } from '../format/numbers'
import { harmless, type Sentences } from '../format/sentences'
import { quoted } from './grammar'

export const priceProblems: Sentences<PriceProblemFacts> = {
  'not-prices': () => '这不是市场价格文件。标题须有日期或时间，以及开市价、最高价、最低价和收市价，或每宗成交的价格。',
  'no-prices': () => '此文件有标题，但没有价格。',
  'prices-without-code': () => '这些价格没有注明所属证券。请加入代码列，或把代码写在文件名称内，例如 0700.HK.csv。',
  'prices-without-date': () => '这些价格没有注明日期。请加入日期列，或把日期写在文件名称内。',
  'not-daily-prices': () => '这些是每周或每月价格。请用每日价格、分钟价格或逐笔成交。',
  'repeated-day': ({ code, date }) => `此行为 ${harmless(code)} 在 ${date} 提供了另一个不同的价格。`,
  'impossible-range': ({ high, low }, px) => `最高价 ${px(high)} 低于最低价 ${px(low)}。`,
  'outside-range': ({ price, high, low }, px) => `${px(price)} 不在最低价 ${px(low)} 与最高价 ${px(high)} 之间。`,
  'review-needs-date': () => '记录没有注明买卖盘的日期。请提供日期。',
  'no-review': () => '此核对已经关闭。请重新打开记录。',
}

export const priceNotes: Sentences<PriceNoteFacts> = {
  'adjusted-prices': ({ code, date, days }) =>
    `${harmless(code)} 在 ${date}${days > 1 ? ` 及另外 ${count(days - 1)} 日` : ' '}的价格不可能是成交价，似乎已按股息或拆股调整，因此不予采用。请取得未经调整的价格。`,
  'empty-bars': ({ bars }) => `没有成交量的价格列：${count(bars)} 个。其价格并非成交价。`,
  'bar-times-unclear': () => '无法确定每列的时间是该时段的开始还是结束，因此两者均视作可能。',
  'untyped-ticks': () => '逐笔成交没有注明哪些经买卖盘记录对盘，因此不能证明买卖盘理应成交。',
  'off-book-trades': ({ trades }) => `未经对盘而略去的成交（例如非自动对盘交易及碎股）：${count(trades)} 宗。`,
  'unknown-trade-types': ({ trades, example }) =>
    `因类别不明（例如${quoted(example)}）而略去的成交：${count(trades)} 宗。`,
  'assumed-code': ({ code }) => `文件没有注明证券，现假设与买卖盘相同，即 ${harmless(code)}。`,
  'assumed-date': ({ date }) => `记录没有日期，现假设与价格相同，即 ${date}。`,
}
