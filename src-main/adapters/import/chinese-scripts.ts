import type { Vocabulary } from '../tables/sheet-layout'

/** Each traditional character of the import vocabularies, followed by its simplified form. */
const PAIRS: string =
  '號号碼码證证買买賣卖數数價价錢钱託托盤盘類类別别訂订單单戶户帳账賬账編编競竞強强時时間间動动經经紀纪狀状態态報报場场' +
  '幣币種种貨货絕绝敗败廢废過过銷销刪删結结發发後后許许備备註注說说遞递達达創创掛挂隊队處处執执條条記记錄录細细確确認认' +
  '滬沪國国倫伦蹤踪損损觸触優优約约產产並并餘余請请訊讯輸输獲获參参輪轮計计'
const SIMPLIFIED: ReadonlyMap<string, string> = new Map(
  (PAIRS.match(/../g) ?? []).map((pair) => [pair.charAt(0), pair.charAt(1)]),
)

/** Takes space-separated words, and appends the simplified form of each. */
export function withSimplified(words: string): string {
  const simplified = [...words].map((character) => SIMPLIFIED.get(character) ?? character).join('')
  return [...new Set(`${words} ${simplified}`.trim().split(/\s+/))].join(' ')
}

/** Lets a vocabulary be written once, in traditional characters and over several lines. */
export function inBothScripts<T extends string>(vocabulary: Vocabulary<T>): Vocabulary<T> {
  const entries = Object.entries<string | undefined>(vocabulary)
  return Object.fromEntries(entries.map(([meaning, words]) => [meaning, withSimplified(words ?? '')])) as Vocabulary<T>
}
