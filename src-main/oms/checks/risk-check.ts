import { accountKey } from '#shared/market/account'
import { allocateQty } from '#shared/market/allocation'
import type { ClientAccount } from '#shared/market/client-account'
import { currencyOf } from '#shared/market/currency'
import type { Price } from '#shared/market/price'
import type { Refusal } from '#shared/market/refusal'
import { type AccountState, accountBreaches, netOf } from '#shared/risk/account-checks'
import { checkLimits, hasLimits, type RiskLimits } from '#shared/risk/limits'
import { needsIepWithOrder, valuationPrice } from '#shared/risk/valuation'
import { childrenOf, progressOf } from '../desk/client-order-state'
import type { Desk } from '../desk/desk'
import type { ExecutionVenue, VenueInstrument } from '../desk/execution-venue'
import { Exposure, type Scope } from './exposure'
import type { AccountPart, Proposal } from './proposal'

export type LimitsOf = (broker: string) => RiskLimits

export interface RiskQuestion {
  readonly proposal: Proposal
  readonly broker: string
  /** The refusals that a supervisor has overridden. */
  readonly waived: readonly Refusal['cause'][]
  /** True for a held order whose time has come. */
  readonly isDue?: boolean
}

interface Valued extends RiskQuestion {
  readonly instrument: VenueInstrument
  readonly iepWithOrder: Price | null
  readonly scope: Omit<Scope, 'account'>
}

/** The stop, the dealer's own limits and the accounts' limits. Everything that adds risk passes through `check`. */
export class RiskCheck {
  readonly exposure: Exposure

  constructor(
    private readonly desk: Desk,
    private readonly venue: Pick<ExecutionVenue, 'instrument' | 'iepWith'>,
    private readonly limitsOf: LimitsOf,
  ) {
    this.exposure = new Exposure(desk, venue)
  }

  check(question: RiskQuestion): Refusal | null {
    const [{ proposal, broker, waived, isDue }, { status, accounts }] = [question, this.desk]
    const { code, order, tried, parent, replaces } = proposal
    if (status.stop) return { cause: 'dealing-stopped', by: status.stop.by, reason: status.stop.reason }
    if (status.dayClosed) return { cause: 'day-closed' }
    const instrument = this.venue.instrument(code)
    if (!instrument || (accounts.isBlank && !hasLimits(this.limitsOf(broker)))) return null
    const iepWithOrder = tried && needsIepWithOrder(order, instrument) ? this.venue.iepWith(tried, broker) : null
    const valued = {
      ...question,
      instrument,
      iepWithOrder,
      scope: { countsReserved: !isDue && !parent, without: replaces },
    }
    const breaches = [...this.accountBreaches(valued), ...this.limitBreaches(valued)]
    return breaches.find(({ cause }) => !waived.includes(cause)) ?? null
  }

  stateOf(account: ClientAccount, instrument: VenueInstrument, scope: Omit<Scope, 'account'>): AccountState {
    const [within, { terms }] = [{ ...scope, account: account.id }, instrument]
    return {
      account,
      instrument,
      holding: this.desk.accounts.holding(account.id, terms.code),
      ...this.exposure.dayOf(terms.code, within),
      cashUsed: () => this.exposure.cashUsed(currencyOf(terms), within, scope.without && terms.code),
    }
  }

  private *accountBreaches({ proposal, instrument, iepWithOrder, scope }: Valued): Generator<Refusal> {
    const [{ code, order, parent }, { accounts }] = [proposal, this.desk]
    if (accounts.restricted.includes(code)) yield { cause: 'restricted', account: null, code }
    if (accounts.size === 0) return
    const price = order.manual ? order.price : valuationPrice(order, instrument, iepWithOrder)
    for (const { account: id, qty, filled } of this.partsOf(proposal, instrument.terms.lot)) {
      const account = accounts.account(id)
      if (account) {
        const state = this.stateOf(account, instrument, parent?.order.shares ? { countsReserved: false } : scope)
        yield* accountBreaches({ side: order.side, qty, remaining: qty - filled, price }, state)
      } else if (id !== undefined && accountKey(id) !== '') yield { cause: 'unknown-account', account: id }
    }
  }

  /** A block's exchange order is checked as each account's part of what it adds. */
  private partsOf({ order, parts, parent, replaces }: Proposal, lot: number): readonly AccountPart[] {
    const shares = parent?.order.shares
    if (!parent || !shares) return parts ?? [{ account: order.account, qty: order.qty, filled: order.filled ?? 0 }]
    const children = childrenOf(parent, this.desk)
    const { filled, working } = progressOf(children)
    const added = order.qty - (children.find(({ id }) => id === replaces)?.qty ?? 0)
    const [before, after] = [0, added].map((more) => allocateQty(filled + working + more, shares, lot))
    return shares.map(({ account }, index) => ({
      account,
      qty: Math.max(0, (after?.[index] ?? 0) - (before?.[index] ?? 0)),
      filled: 0,
    }))
  }

  private *limitBreaches({
    proposal: { code, order },
    broker,
    instrument,
    iepWithOrder,
    scope,
  }: Valued): Generator<Refusal> {
    const limits = this.limitsOf(broker)
    if (!hasLimits(limits)) return
    const { filled, working } = this.exposure.dayOf(code, { ...scope, account: order.account }, broker)
    const position = { net: netOf(filled), working }
    // Each limit is tried by itself, so that overriding one does not hide the other.
    for (const one of [
      { ...limits, position: null },
      { ...limits, order: null },
    ]) {
      const refusal = checkLimits(order, { limits: one, instrument, iepWithOrder, position })
      if (refusal) yield refusal
    }
  }
}
