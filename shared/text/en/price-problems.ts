import type { PriceNoteFacts, PriceProblemFacts } from '../../protocol/price-problem'
import { count } from '../format/numbers'
import { harmless, type Sentences } from '../format/sentences'
import { plural, quoted } from './grammar'

export const priceProblems: Sentences<PriceProblemFacts> = {
  'not-prices': () =>
    'This is not a file of market prices. It needs headings for a date or time, and either open, high, low and close, or the price of each trade.',
  'no-prices': () => 'This file has headings but no prices.',
  'prices-without-code': () =>
    "This file does not say which security the prices are for. Add a code column, or put the code in the file's name, as in 0700.HK.csv.",
  'prices-without-date': () =>
    "This file does not say which day the prices are for. Add a date column, or put the date in the file's name.",
  'not-daily-prices': () => 'These prices are weekly or monthly. Use daily prices, minute bars or ticks.',
  'repeated-day': ({ code, date }) => `This row gives ${harmless(code)} a second, different price for ${date}.`,
  'impossible-range': ({ high, low }, px) => `The high of ${px(high)} is below the low of ${px(low)}.`,
  'outside-range': ({ price, high, low }, px) =>
    `${px(price)} is not between the low of ${px(low)} and the high of ${px(high)}.`,
  'review-needs-date': () => 'The log does not give the date of its orders. Give the date.',
  'no-review': () => 'This review is no longer open. Open the log again.',
}

export const priceNotes: Sentences<PriceNoteFacts> = {
  'adjusted-prices': ({ code, date, days }) =>
    `The prices of ${harmless(code)} on ${date}${days > 1 ? ` and ${plural(days - 1, 'other day')}` : ''} are not ones that could have traded. They seem adjusted for dividends or a split, and are not used. Get unadjusted prices.`,
  'empty-bars': ({ bars }) => `Bars with no volume, whose prices are not trades: ${count(bars)}.`,
  'bar-times-unclear': () =>
    "It is not clear whether a bar's time is its start or its end, so both periods are treated as possible.",
  'untyped-ticks': () =>
    'The ticks do not say which trades were matched in the order book, so none of them proves that an order should have filled.',
  'off-book-trades': ({ trades }) =>
    `Trades left out because they were made outside the order book, such as manual trades and odd lots: ${count(trades)}.`,
  'unknown-trade-types': ({ trades, example }) =>
    `Trades left out because their type is not known, such as ${quoted(example)}: ${count(trades)}.`,
  'assumed-code': ({ code }) =>
    `The file names no security. It is assumed to be for ${harmless(code)}, the same as the orders.`,
  'assumed-date': ({ date }) => `The log has no dates. It is assumed to be for ${date}, the same as the prices.`,
}
