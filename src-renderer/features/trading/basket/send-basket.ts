import { text } from '#shared/text/catalogue'
import { failureOf } from '../../../state/connection'
import { formatFor } from '../../../state/selectors'
import { enterOrders } from '../sending/current-order'
import type { Ready } from '../ticket/verdict'
import { codeIn, type Row } from './basket-rows'
import { EMPTY, useBasket } from './basket-store'

/** A row leaves the basket only when the market accepts it, so no row is lost or sent twice. */
export async function sendBasket(ready: readonly { readonly row: Row; readonly verdict: Ready }[]): Promise<void> {
  if (useBasket.getState().busy) return
  useBasket.setState({ busy: 'sending', outcome: null, undo: null })
  const answers = await enterOrders(ready.map(({ verdict }) => verdict.request))
  const rows = ready.flatMap(({ row }, index) => {
    const failure = failureOf(answers[index] ?? { outcome: 'unanswered' }, formatFor(codeIn(row.cells)))
    return failure === null ? [] : { ...row, failure }
  })
  const orders = answers.flatMap((answer) => (answer?.outcome === 'done' && answer.id) || [])
  const message = text.basket.sent(ready.length - rows.length, rows.length)
  useBasket.setState({
    ...(rows.length === 0 ? EMPTY : { rows }),
    busy: null,
    outcome: { tone: rows.length > 0 ? 'bad' : 'good', message, orders },
  })
}
