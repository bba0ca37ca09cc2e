// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import { type IsoDate, utcMidnight } from '../../market/date'
import { count } from '../format/numbers'
import { harmless } from '../format/sentences'

const WEEKDAYS: string = '日一二三四五六'

export function longDate(date: IsoDate): string {
  const day = new Date(utcMidnight(date))
  return `${day.getUTCFullYear()}年${day.getUTCMonth() + 1}月${day.getUTCDate()}日（${WEEKDAYS[day.getUTCDay()]}）`
}

export function orderCount(orders: number): string {
  return `${count(orders)} 个买卖盘`
}

/** For a phrase whose parts may be codes or Chinese words: only a code is set off by spaces. */
export function spaced(phrase: string): string {
  return phrase.replace(/(?<=\p{sc=Han})(?=[A-Za-z\d])|(?<=[A-Za-z\d])(?=\p{sc=Han})/gu, ' ')
}

export function list(items: readonly string[], joiner: '及' | '或' = '及'): string {
  if (items.length < 2) return items.join('')
  const [head, last] = [items.slice(0, -1).join('、'), items.at(-1) ?? '']
  return `${head}${/\w$/.test(head) ? ' ' : ''}${joiner}${/^\w/.test(last) ? ' ' : ''}${last}`
}

export function quoted(text: string): string {
  return `“${harmless(text)}”`
}
