import { type IsoDate, utcMidnight } from '../../market/date'
import { count } from '../format/numbers'
import { harmless } from '../format/sentences'

const DATE: Intl.DateTimeFormat = new Intl.DateTimeFormat('en-US', {
  timeZone: 'UTC',
  weekday: 'short',
  day: 'numeric',
  month: 'short',
  year: 'numeric',
})
const ORDINALS: Intl.PluralRules = new Intl.PluralRules('en', { type: 'ordinal' })
const SUFFIXES: Readonly<Partial<Record<Intl.LDMLPluralRule, string>>> = { one: 'st', two: 'nd', few: 'rd' }

export function longDate(date: IsoDate): string {
  const parts = Object.fromEntries(DATE.formatToParts(utcMidnight(date)).map(({ type, value }) => [type, value]))
  return `${parts.weekday} ${parts.day} ${parts.month} ${parts.year}`
}

export function ordinal(position: number): string {
  return `${count(position)}${SUFFIXES[ORDINALS.select(position)] ?? 'th'}`
}

export function plural(amount: number, noun: string): string {
  return `${count(amount)} ${noun}${amount === 1 ? '' : 's'}`
}

export function list(items: readonly string[], joiner: 'and' | 'or' = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${joiner} ${items.at(-1)}`
}

export function capital(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}

export function quoted(text: string): string {
  return `"${harmless(text)}"`
}
