import type { ReactNode } from 'react'
import { sameAccount, typedAccount } from '#shared/market/account'
import type { Refusal } from '#shared/market/refusal'
import { ACCOUNT } from '#shared/protocol/request-fields'
import { mostLotsPassing } from '#shared/risk/account-checks'
import type { ProposedOrder } from '#shared/risk/limits'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { formatFor, useQuoted, whyCannotTrade } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { Icon } from '../../../ui/icon'
import { useAccounts, useDealingRevision, useDeskInquiry } from '../accounts/use-desk-inquiry'
import { breachOf, type Exposure } from './pre-trade-checks'

const { accounts: words } = text

interface AllowanceProps extends Pick<ProposedOrder, 'side' | 'price' | 'manual'> {
  /** As typed. */
  readonly account: string
  readonly qty: number | null
  readonly exposure: Exposure
  onUse(qty: string): void
}

function Warning({ children }: { readonly children: string }): ReactNode {
  return (
    <p className="warning allowance-warning">
      <Icon name="warning" /> {children}
    </p>
  )
}

function Allowance({ account: typed, qty, exposure, onUse, ...order }: AllowanceProps): ReactNode {
  const instrument = useQuoted()
  const [{ code, lot }, { side, price }, id] = [instrument.terms, order, typedAccount(typed)]
  const { accounts, restricted, isLoaded } = useAccounts('names')
  const account = accounts.find((each) => sameAccount(each.id, id))
  const inquiry = account ? ({ do: 'most-allowed', account: account.id, code, price } as const) : null
  const { answer, answered } = useDeskInquiry(inquiry, useDealingRevision(inquiry !== null))
  const barred: Refusal | null = restricted.includes(code)
    ? { cause: 'restricted', account: null, code }
    : account?.restricted.includes(code)
      ? { cause: 'restricted', account: account.id, code }
      : isLoaded && !account && accounts.length > 0 && id !== undefined && ACCOUNT.test(id)
        ? { cause: 'unknown-account', account: id }
        : null
  if (barred) return <Warning>{text.refusal(barred, formatFor(code))}</Warning>
  if (!account) return null

  // An answer about another account, instrument or price is never shown.
  const ofAccount = answered && answer?.outcome === 'done' ? answer.most[side] : undefined
  const ownLots = mostLotsPassing((lots) => !breachOf({ ...order, account: id, qty: lots * lot }, instrument, exposure))
  const isOwnLimit = ofAccount !== undefined && ownLots !== null && (ofAccount === null || ownLots * lot < ofAccount)
  const most = isOwnLimit ? ownLots * lot : ofAccount
  const isOver = typeof ofAccount === 'number' && (qty ?? 0) > ofAccount
  // The warning takes the name's place, so that the send button does not move as the dealer types.
  return (
    <p className="allowance">
      <span className={isOver ? 'account-name warning' : 'account-name'} title={account.name} role="status">
        {isOver && <Icon name="warning" />} {isOver ? words.overMost : account.name}
      </span>
      <span className="soft">
        {words.most[side]}
        {isOwnLimit && ` (${words.yourLimit})`}
      </span>
      {most ? (
        <button
          type="button"
          aria-label={words.useMost(most)}
          title={words.useMost(most)}
          onClick={() => onUse(count(most))}
        >
          {count(most)}
        </button>
      ) : (
        <span>{most === undefined ? '…' : most === null ? words.noLimit : count(0)}</span>
      )}
    </p>
  )
}

/** The most that the account can deal. It only warns, so that the host's refusal is recorded and can be overridden. */
export function AccountAllowance(props: AllowanceProps): ReactNode {
  const isShown = useTerminal((state) => state.desk.accountsRevision > 0 && whyCannotTrade(state) === null)
  return isShown && <Allowance {...props} />
}
