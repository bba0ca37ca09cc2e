import { vendorCode } from '#shared/market/instrument'
import { differs } from '#shared/market/record-check'
import type { OrderSearch } from '#shared/protocol/replay-requests'
import type { Reconciliation } from '../reconciliation/reconciliation'

interface Searchable {
  readonly id: string
  readonly code: string
  readonly broker?: string
  readonly account?: string
}

export function searchWords(typed: string): string[] {
  return typed.normalize('NFKC').toLowerCase().split(/\s+/).filter(Boolean)
}

/** Each word must be an order's code or broker, or part of its id or account. */
export function matcherFor(search: OrderSearch, reconciliation?: Reconciliation): (order: Searchable) => boolean {
  const sought = searchWords(search.words).map((word) => ({ word, asCode: vendorCode(word) }))
  return ({ id, code, broker, account = '' }) =>
    (!search.contradicted || differs(reconciliation?.recordOf(id))) &&
    sought.every(
      ({ word, asCode }) =>
        code === asCode || broker?.toLowerCase() === word || `${id} ${account}`.toLowerCase().includes(word),
    )
}
