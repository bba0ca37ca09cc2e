// Stops a spreadsheet program from reading a user's text as a formula or a value.

const FORMULA: RegExp = /^\s*[=+\-@＝＋－＠]|^[\t\r']/

/**
 * A program that splits on another separator, as Excel does in much of Europe, ignores our quotes and starts a cell
 * there. After a space only `=` counts, since a dash there is ordinary writing.
 */
const FORMULA_AFTER_SEPARATOR: RegExp = /([;|\t\r\n][ "]*)(?=[=+\-@＝＋－＠])|( "*)(?=[=＝]\S)/g

/** It has no width, and our own readers drop it. */
const WORD_JOINER: string = '\u2060'

const MONTH: string =
  'jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|(nov|dec)(ember)?'
const WEEKDAY: string = '(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?'
const CURRENCY: string = 'hkd?|usd?|nt|rmb|cn[hy]|eur|gbp|jpy'
const CHINESE_DATE: string = '[年月日時时分秒上下午〇一二三四五六七八九十]+'
/** `1E5`, `9 p`, `2026-12-21T09:00Z`. At the start of a text, as in `T1`, these letters make no value. */
const AFTER_A_DIGIT: string = '(?<=\\d ?)([ap]m?|[etz])'
const VALUE_WORDS: RegExp = new RegExp(
  `(?<!\\p{L})(${[MONTH, WEEKDAY, CURRENCY, CHINESE_DATE, AFTER_A_DIGIT].join('|')})(?!\\p{L})`,
  'giu',
)
const CONSTANT: RegExp =
  /^(true|false|#(n\/a|[a-z/0]+[!?])|[〇一二三四五六七八九十]+[年月][〇一二三四五六七八九十年月日]*)$/i

/** Excel's limits on a text in a formula, on a cell and on a sheet's name. */
const LONGEST_LITERAL: number = 255
const LONGEST_CELL: number = 32_767
const LONGEST_SHEET_NAME: number = 31

/** Whether a spreadsheet may read it as a number, a date, a time, money, a percentage, a boolean or an error. */
function looksLikeValue(text: string): boolean {
  const plain = text.normalize('NFKC').trim()
  return CONSTANT.test(plain) || (/\d/.test(plain) && !/[\p{L}"\r\n]/u.test(plain.replace(VALUE_WORDS, '')))
}

/**
 * Text that cannot run as a formula. CSV cannot escape control characters, so each one except a tab or a line end is
 * replaced by a visible mark.
 */
export function plainCsvText(text: string): string {
  const shown = text.replace(/[^\P{Cc}\t\r\n]/gu, '\ufffd')
  const safe = shown.replace(FORMULA_AFTER_SEPARATOR, `$&${WORD_JOINER}`)
  return FORMULA.test(shown) ? `'${safe}` : safe
}

/** Also stops Excel from turning the text into a number or a date. */
export function csvText(text: string): string {
  const safe = plainCsvText(text)
  if (FORMULA.test(text) || !looksLikeValue(safe)) return safe
  return safe.length > LONGEST_LITERAL || /[\r\n]/.test(safe) ? `'${safe}` : `="${safe}"`
}

/** A workbook writes what XML cannot hold as `_x0007_`, so an underscore that could start such a code is written that way too. */
export function workbookText(text: string): string {
  const escaped = (unit: string): string => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`
  return text
    .slice(0, LONGEST_CELL)
    .replace(/_(?=[xX][\da-fA-F])|[^\P{Cc}\t\n]|[\p{Cs}\p{Noncharacter_Code_Point}\ufffd]/gu, (found) =>
      found.split('').map(escaped).join(''),
    )
}

/** Excel will not open a workbook whose sheet has a name that it forbids. */
export function sheetName(name: string): string {
  const allowed = name.replace(/[[\]/\\:*?\p{Cc}]|_(?=x[\da-f]{1,4}_)/giu, ' ').slice(0, LONGEST_SHEET_NAME)
  const trimmed = allowed.replace(/^[' ]+|[' \p{Cs}]+$/gu, '')
  return /^(history)?$/i.test(trimmed) ? `${trimmed || 'Sheet'} 1` : trimmed
}
