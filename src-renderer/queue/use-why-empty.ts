import { checkPhase } from '#shared/rules/checks'
import { text } from '#shared/text/catalogue'
import { usePriceFormat, useQuoted } from '../store/selectors'

/** While the instrument is closed, that is the reason. */
export function useWhyEmpty(otherwise: string): string {
  const quoted = useQuoted()
  const price = usePriceFormat()
  const refusal = quoted.phase === 'closed' ? checkPhase('new', quoted) : null
  return refusal ? text.refusal(refusal, price) : otherwise
}
