import { type ReactNode, useId } from 'react'
import { text } from '#shared/text/catalogue'
import { useTerminal } from '../../../state/terminal'
import { useAccounts } from './use-desk-inquiry'

const MAX_OFFERED: number = 100

interface AccountFieldProps {
  readonly value: string
  onChange(value: string): void
}

function AccountChoices({ id, typed }: { readonly id: string; readonly typed: string }): ReactNode {
  const sought = typed.trim().toUpperCase()
  const matching = useAccounts('names').accounts.filter(({ id, name }) =>
    `${id} ${name}`.toUpperCase().includes(sought),
  )
  return (
    <datalist id={id}>
      {matching.slice(0, MAX_OFFERED).map(({ id, name }) => (
        <option key={id} value={id} label={name} />
      ))}
    </datalist>
  )
}

/** Once the firm has accounts, it offers them by id and by name. */
export function AccountField({ value, onChange }: AccountFieldProps): ReactNode {
  const list = useId()
  const hasAccounts = useTerminal(({ desk }) => desk.accounts > 0)
  return (
    <>
      <label className="account">
        {text.positions.account}
        <input
          autoComplete="off"
          spellCheck={false}
          list={hasAccounts ? list : undefined}
          placeholder={text.positions.house}
          value={value}
          onChange={({ target }) => onChange(target.value)}
        />
      </label>
      {hasAccounts && <AccountChoices id={list} typed={value} />}
    </>
  )
}
