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
