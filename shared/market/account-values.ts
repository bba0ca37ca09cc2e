import Decimal from 'decimal.js'
import { vendorCode } from './instrument'
import type { Language } from './language'

/** A code has a digit in it. A company's name would match no instrument, and so would restrict nothing. */
const CODE: RegExp = /^(\d{5}|(?=.*\d)(?=.*[A-Z])[A-Z\d]{2,16})$/
const BASIS_POINTS: RegExp = /bps?\b|basis points?|基[點点]|[點点]子/i

const LANGUAGE_WORDS: readonly (readonly [Language, RegExp])[] = [
  ['en', /^(en([-_]\w\w)?|eng|english|英文|英[語语])$/i],
  ['zh-CN', /^(zh[-_](cn|hans)|sc|simplified( chinese)?|[簡简]([體体](中文)?|中))$/i],
  ['zh-HK', /^(zh([-_](hk|tw|hant))?|tc|traditional( chinese)?|chinese|中文|繁([體体](中文)?|中))$/i],
]

export type RateUnit = 'percent' | 'bps'

export function parseCode(text: string): string | null {
  const code = vendorCode(text)
  return CODE.test(code) ? code : null
}

/** Codes with spaces or punctuation between them, each once. Null if any of them is not a code. */
export function parseCodes(text: string): string[] | null {
  const words = text
    .normalize('NFKC')
    .replace(/(?<=\d) HK( Equity)?\b/gi, '')
    .split(/[\s,;、|/]+/)
  const codes = words.filter(Boolean).map(parseCode)
  return codes.every((code) => code !== null) ? [...new Set(codes)] : null
}

export function parseLanguage(text: string): Language | null {
  return LANGUAGE_WORDS.find(([, words]) => words.test(text))?.[0] ?? null
}

/** A sum of money as a plain decimal, with up to twelve whole digits and six decimals. */
export function parseAmount(text: string): string | null {
  const bare = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(text) ? text.replaceAll(',', '') : text
  return /^\d{1,12}(\.\d{1,6})?$/.test(bare) ? new Decimal(bare).toFixed() : null
}

export function rateUnitIn(text: string): RateUnit | null {
  return /%|percent|pct|百分/i.test(text) ? 'percent' : BASIS_POINTS.test(text) ? 'bps' : null
}

/** A commission as a percentage. A bare number other than zero needs `unit`, because 0.25 could mean either. */
export function parseRate(text: string, unit: RateUnit | null): string | null {
  const [, digits, mark = ''] = /^(\d{1,5}(?:\.\d+)?|\.\d+) ?(%|bps?|基[點点]|[點点]子)?$/i.exec(text) ?? []
  if (digits === undefined) return null
  const [rate, known] = [new Decimal(digits), rateUnitIn(mark) ?? unit]
  const percent = known === 'bps' ? rate.div(100) : rate
  return (known || rate.isZero()) && percent.lte(100) ? parseAmount(percent.toFixed()) : null
}
