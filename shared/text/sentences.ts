import type { PriceFormat } from '../rules/terms'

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

/** Cuts the user's text short and makes control characters visible, so that it cannot drive their console. */
export function harmless(text: string): string {
  const short = text.length > 60 ? `${text.slice(0, 60)}…` : text
  return short.replace(/\p{C}/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`)
}
