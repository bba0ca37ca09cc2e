import './accounts.css'
import { type ReactNode, useState } from 'react'
import { sameAccount } from '#shared/market/account'
import type { ClientAccount } from '#shared/market/client-account'
import { CURRENCIES } from '#shared/market/currency'
import { LANGUAGE_NAMES, LANGUAGES } from '#shared/market/language'
import type { Request } from '#shared/protocol/requests'
import { text } from '#shared/text/catalogue'
import { closeDialog } from '../../../state/dialogs'
import { CheckField, SelectField, textFieldsOf } from '../../../ui/labelled'
import { RequestDialog } from '../../../widgets/request-dialog'
import { type AccountForm, accountOf, formOf, LIMITS } from './account-form'
import { useAccounts } from './use-desk-inquiry'

const { accounts: words } = text

function LimitFields({ form, onChange }: { readonly form: AccountForm; onChange(form: AccountForm): void }): ReactNode {
  return (
    <div className="limit-fields">
      <span>{words.currency}</span>
      {LIMITS.map((limit) => (
        <span key={limit}>{words[limit]}</span>
      ))}
      {CURRENCIES.flatMap((currency) => {
        const typed = form[currency]
        const change = (part: Partial<typeof typed>): void => onChange({ ...form, [currency]: { ...typed, ...part } })
        return [
          <CheckField key={currency} label={currency} value={typed.isUsed} onChange={(isUsed) => change({ isUsed })} />,
          ...LIMITS.map((limit) => (
            <input
              key={currency + limit}
              aria-label={`${words[limit]} ${currency}`}
              disabled={!typed.isUsed}
              placeholder={typed.isUsed ? words.noLimit : undefined}
              value={typed.isUsed ? typed[limit] : ''}
              onChange={({ target }) => change({ [limit]: target.value })}
            />
          )),
        ]
      })}
    </div>
  )
}

/** Without an account, it adds one. */
export function AccountDialog({ account }: { readonly account?: ClientAccount }): ReactNode {
  const [form, setForm] = useState(() => formOf(account))
  const { accounts, isLoaded } = useAccounts('names')
  const field = textFieldsOf(form, setForm)

  function buildRequest(): Request | string {
    const typed = accountOf(form)
    if (typeof typed === 'string') return typed
    if (account) return { do: 'set-accounts', accounts: [{ ...typed, id: account.id }] }
    if (!isLoaded) return text.shell.stillWaiting
    const exists = accounts.some(({ id }) => sameAccount(id, typed.id))
    return exists ? words.exists(typed.id) : { do: 'set-accounts', accounts: [typed] }
  }

  return (
    <RequestDialog
      title={account ? words.editOne(account.id) : words.addAccount}
      className="account-dialog"
      label={words.save}
      buildRequest={buildRequest}
      onClose={closeDialog}
    >
      <div className="fields">
        {!account && field('id', words.account)}
        {field('name', words.name)}
        <SelectField
          label={words.language}
          value={form.language}
          choices={LANGUAGES}
          nameOf={(each) => LANGUAGE_NAMES[each]}
          onChange={(language) => setForm({ ...form, language })}
        />
      </div>
      <LimitFields form={form} onChange={setForm} />
      <p className="soft">{words.limitsHint}</p>
      <div className="fields">
        {field('commission', words.commission, words.commissionExample)}
        {field('minimum', words.minimumCommission)}
        {field('bcan', words.bcan)}
      </div>
      <div className="fields">{field('restricted', words.restricted)}</div>
    </RequestDialog>
  )
}
