import { type ReactNode, useState } from 'react'
import { sameAccount } from '#shared/market/account'
import { parseAmount, parseCode } from '#shared/market/account-values'
import type { Holding } from '#shared/market/client-account'
import { plain } from '#shared/market/typed'
import type { Request } from '#shared/protocol/requests'
import { priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { closeDialog } from '../../../state/dialogs'
import { textFieldsOf, wrongValue } from '../../../ui/labelled'
import { RequestDialog } from '../../../widgets/request-dialog'
import { holdingKey } from './account-columns'
import { useAccounts } from './use-desk-inquiry'

const { accounts: words } = text

/** Blank is no shares. */
function sharesOf(typed: string): number | null {
  const shares = Number(parseAmount(plain(typed) || '0') ?? Number.NaN)
  return Number.isInteger(shares) ? shares : null
}

/** Without a holding, it adds one. */
export function HoldingDialog({ holding }: { readonly holding?: Holding }): ReactNode {
  const [form, setForm] = useState({
    account: '',
    code: '',
    qty: holding ? count(holding.qty) : '',
    borrowed: holding ? count(holding.borrowed) : '',
  })
  const { accounts, holdings, isLoaded } = useAccounts('holdings')
  const field = textFieldsOf(form, setForm)

  function buildRequest(): Request | string {
    const [qty, borrowed] = [sharesOf(form.qty), sharesOf(form.borrowed)]
    if (qty === null) return wrongValue(words.held, form.qty, 'shares')
    if (borrowed === null) return wrongValue(words.borrowed, form.borrowed, 'shares')
    if (holding) return { do: 'set-accounts', holdings: [{ ...holding, qty, borrowed }] }
    if (!isLoaded) return text.shell.stillWaiting
    const [typed, code] = [plain(form.account), parseCode(plain(form.code))]
    if (typed === '') return wrongValue(words.account, typed, 'account')
    const account = accounts.find(({ id }) => sameAccount(id, typed))?.id
    if (!account) return text.refusal({ cause: 'unknown-account', account: typed }, priceFormat(undefined))
    if (!code) return wrongValue(words.code, form.code, 'code')
    if (holdings.some((each) => holdingKey(each) === holdingKey({ account, code })))
      return words.exists(`${account} ${code}`)
    return qty + borrowed === 0
      ? words.needsShares
      : { do: 'set-accounts', holdings: [{ account, code, qty, borrowed }] }
  }

  return (
    <RequestDialog
      title={holding ? words.editOne(`${holding.account} ${holding.code}`) : words.addHolding}
      label={words.save}
      buildRequest={buildRequest}
      onClose={closeDialog}
    >
      {!holding && (
        <div className="fields">
          {field('account', words.account)}
          {field('code', words.code)}
        </div>
      )}
      <div className="fields">
        {field('qty', words.held)}
        {field('borrowed', words.borrowed)}
      </div>
      <p className="soft">{words.startOfDay}</p>
    </RequestDialog>
  )
}
