import { accountKey } from '#shared/market/account'
import { allocateQty } from '#shared/market/allocation'
import { type Currency, currencyOf } from '#shared/market/currency'
import { averagePrice, type Money, moneyOf } from '#shared/market/money'
import type { OrderSide } from '#shared/market/order'
import type { Price } from '#shared/market/price'
import type { AccountState } from '#shared/risk/account-checks'
import { workingQty } from '#shared/risk/exposure'
import { valuationPrice } from '#shared/risk/valuation'
import { keyOfParent, type ParentOrder } from '../desk/client-order-book'
import { childrenOf, fillsOf, progressOf, unsentQty } from '../desk/client-order-state'
import type { Desk } from '../desk/desk'
import type { ExecutionVenue } from '../desk/execution-venue'

/** Shares that an account has traded, has in the market, or has set aside for a held order or a client order. */
interface Commitment {
  readonly stage: 'filled' | 'sent' | 'reserved'
  readonly broker: string
  readonly account: string
  readonly side: OrderSide
  readonly price: Price | null
  readonly qty: number
  /** The order's id and its parent's key, by which an amendment leaves out what it replaces. */
  readonly owners: readonly (string | undefined)[]
}

/** Which commitments a check counts. */
export interface Scope {
  readonly account: string | undefined
  /** False for an order whose turn has come, so that orders which are not due yet cannot crowd it out. */
  readonly countsReserved: boolean
  /** The id or the key of the order that is being amended. */
  readonly without?: string
}

/** In thousandths. Buys without a price are kept as shares, since their value moves with the market. */
interface Cash {
  priced: number
  unpricedQty: number
}

interface InstrumentExposure {
  readonly revision: number
  /** By account key. */
  readonly commitments: ReadonlyMap<string, readonly Commitment[]>
  /** By account key, without and with what is reserved. Worked out when first needed. */
  readonly cash: readonly [Map<string, Cash>, Map<string, Cash>]
}

function cashOf(commitments: readonly Commitment[]): Cash {
  const cash = { priced: 0, unpricedQty: 0 }
  for (const { stage, side, price, qty } of commitments) {
    if (side === 'buy' && price === null) cash.unpricedQty += qty
    else if (side === 'buy') cash.priced += (price ?? 0) * qty
    else if (side === 'sell' && stage === 'filled') cash.priced -= (price ?? 0) * qty
  }
  return cash
}

/** What each account has at risk, across all of the firm's dealers. Only the instruments that change are added up again. */
export class Exposure {
  private readonly known: Map<string, InstrumentExposure> = new Map()

  constructor(
    private readonly desk: Desk,
    private readonly venue: Pick<ExecutionVenue, 'instrument'>,
  ) {}

  /** With a `broker`, only that dealer's. */
  dayOf(code: string, scope: Scope, broker?: string): Pick<AccountState, 'filled' | 'working'> {
    const own = this.within(code, scope).filter((each) => each.broker === (broker ?? each.broker))
    const filled = { buy: 0, sell: 0, 'short-sell': 0 }
    for (const { stage, side, qty } of own) if (stage === 'filled') filled[side] += qty
    return { filled, working: own.filter(({ stage }) => stage !== 'filled') }
  }

  /** `amended` is the instrument of the order that `scope` leaves out. */
  cashUsed(currency: Currency, scope: Scope, amended?: string): Money {
    const key = accountKey(scope.account)
    let thousandths = 0
    for (const code of this.desk.revisions.keys()) {
      const { commitments, cash: caches } = this.exposureIn(code)
      const instrument = commitments.has(key) ? this.venue.instrument(code) : undefined
      if (!instrument || instrument.terms.contract || currencyOf(instrument.terms) !== currency) continue
      const cache = code === amended ? undefined : caches[scope.countsReserved ? 1 : 0]
      const cash = cache?.get(key) ?? cashOf(this.within(code, scope))
      cache?.set(key, cash)
      const price = cash.unpricedQty > 0 ? valuationPrice({ side: 'buy', price: null }, instrument, null) : null
      thousandths += cash.priced + cash.unpricedQty * (price ?? 0)
    }
    return moneyOf(BigInt(thousandths))
  }

  private within(code: string, { account, countsReserved, without }: Scope): Commitment[] {
    return (this.exposureIn(code).commitments.get(accountKey(account)) ?? []).filter(
      ({ stage, owners }) => (countsReserved || stage !== 'reserved') && !(without && owners.includes(without)),
    )
  }

  private exposureIn(code: string): InstrumentExposure {
    const [known, revision = 0] = [this.known.get(code), this.desk.revisions.get(code)]
    if (known?.revision === revision) return known
    const commitments = new Map<string, Commitment[]>()
    for (const each of this.commitmentsIn(code)) {
      const key = accountKey(each.account)
      if (each.qty > 0 && !commitments.get(key)?.push(each)) commitments.set(key, [each])
    }
    const exposure = { revision, commitments, cash: [new Map(), new Map()] } as const
    this.known.set(code, exposure)
    return exposure
  }

  private *commitmentsIn(code: string): Generator<Commitment> {
    const { blotters, clientOrders } = this.desk
    for (const [broker, blotter] of blotters) {
      for (const { order, account = '', side, price, qty } of blotter.validFillsIn(code))
        if (!clientOrders.parentOf(order)?.order.shares)
          yield { stage: 'filled', broker, account, side, price, qty, owners: [] }
      for (const order of blotter.openOrdersIn(code)) {
        const [parent, { id, account = '', side, price }] = [clientOrders.parentOf(order.id), order]
        const owners = [id, parent && keyOfParent(parent)]
        if (!parent?.order.shares) yield { stage: 'sent', broker, account, side, price, qty: workingQty(order), owners }
      }
    }
    for (const { order, withdrawn } of this.desk.heldIn(code)) {
      const { id, broker, account = '', side, price, qty } = order
      if (!withdrawn) yield { stage: 'reserved', broker, account, side, price, qty, owners: [id] }
    }
    for (const parent of clientOrders.inInstrument(code)) if (!parent.rejection) yield* this.commitmentsOf(parent)
  }

  /** A block's exchange orders belong to no one account, so each account gets its part of them here. */
  private *commitmentsOf(parent: ParentOrder): Generator<Commitment> {
    const [{ broker, order }, progress] = [parent, progressOf(childrenOf(parent, this.desk))]
    const { account = '', side, price, shares } = order
    const common = { broker, side, price, owners: [keyOfParent(parent)] }
    const unsent = unsentQty(parent, progress)
    if (!shares) {
      yield { ...common, stage: 'reserved', account, qty: unsent }
      return
    }
    const lot = this.venue.instrument(order.code)?.terms.lot ?? 1
    const { filled, working } = progress
    const [done, sent, all] = [filled, filled + working, filled + working + unsent].map((qty) =>
      allocateQty(qty, shares, lot),
    )
    const average = filled > 0 ? averagePrice(fillsOf(parent, this.desk)) : null
    for (const [index, { account }] of shares.entries()) {
      const [hasFilled = 0, hasSent = 0, hasAll = 0] = [done?.[index], sent?.[index], all?.[index]]
      yield { ...common, stage: 'filled', account, price: average, qty: hasFilled, owners: [] }
      yield { ...common, stage: 'sent', account, qty: hasSent - hasFilled }
      yield { ...common, stage: 'reserved', account, qty: hasAll - Math.max(hasSent, hasFilled) }
    }
  }
}
