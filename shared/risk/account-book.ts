import { accountKey } from '../market/account'
import type { AccountsChange, ClientAccount, Holding } from '../market/client-account'

function holdingKey(account: string | undefined, code: string): string {
  return `${code} ${accountKey(account)}`
}

/** The firm's accounts, their start-of-day holdings and its restricted list. A change gives a new book. */
export class AccountBook {
  static readonly EMPTY: AccountBook = new AccountBook(new Map(), new Map(), [])

  private constructor(
    private readonly byId: ReadonlyMap<string, ClientAccount>,
    private readonly byHolding: ReadonlyMap<string, Holding>,
    readonly restricted: readonly string[],
  ) {}

  /** With no accounts, no order is checked against one. */
  get size(): number {
    return this.byId.size
  }

  get isBlank(): boolean {
    return this.byId.size + this.byHolding.size + this.restricted.length === 0
  }

  get accounts(): ClientAccount[] {
    return [...this.byId.values()]
  }

  get holdings(): Holding[] {
    return [...this.byHolding.values()]
  }

  /** The change that makes any book into this one. */
  get asChange(): AccountsChange {
    return { accounts: this.accounts, holdings: this.holdings, restricted: this.restricted, replace: true }
  }

  /** Undefined asks for the house's. */
  account(id: string | undefined): ClientAccount | undefined {
    return this.byId.get(accountKey(id))
  }

  holding(account: string | undefined, code: string): Holding | undefined {
    return this.byHolding.get(holdingKey(account, code))
  }

  with({ accounts, holdings, replace, remove = [], restricted = this.restricted }: AccountsChange): AccountBook {
    const byId = new Map(replace && accounts ? [] : this.byId)
    const byHolding = new Map(replace && holdings ? [] : this.byHolding)
    for (const account of accounts ?? []) byId.set(accountKey(account.id), account)
    for (const holding of holdings ?? []) byHolding.set(holdingKey(holding.account, holding.code), holding)
    const removed = new Set(remove.map(accountKey))
    for (const key of removed) byId.delete(key)
    for (const [key, { account, qty, borrowed }] of byHolding)
      if (removed.has(accountKey(account)) || qty + borrowed === 0) byHolding.delete(key)
    return new AccountBook(byId, byHolding, restricted)
  }
}
