import type { PriceFormat } from '../../rules/reference-data'

/** A sentence for every cause, so that a new cause does not compile until it has one. */
export type Sentences<Facts> = {
  readonly [Cause in keyof Facts]: (facts: Facts[Cause], price: PriceFormat) => string
}

export function say<Facts, Cause extends keyof Facts>(
  sentences: Sentences<Facts>,
  facts: Facts[Cause] & { readonly cause: Cause },
  price: PriceFormat,
): string {
  return sentences[facts.cause](facts, price)
}

/** Truncates untrusted text and escapes control characters, so that it cannot send escape codes to a console. */
export function printable(text: string, most: number = 300): string {
  const short = text.length > most ? `${text.slice(0, most)}…` : text
  return short.replace(/\p{C}/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`)
}

/** For a value that is quoted in a sentence. */
export function harmless(text: string): string {
  return printable(text, 60)
}
