import { Fragment, type ReactNode } from 'react'
import { text } from '#shared/text/catalogue'
import { openDialog } from '../../../state/dialogs'
import { Empty } from '../../../ui/panel'
import { RowAction } from '../../../ui/row-action'
import { useAccounts, useCanSupervise } from './use-desk-inquiry'

const { accounts: words } = text

/** The firm's list, and then the list of each account that has one. */
export function RestrictedLists(): ReactNode {
  const { accounts, restricted, isLoaded, failure } = useAccounts('names')
  const canEdit = useCanSupervise()
  if (!isLoaded) return <Empty>{failure ?? words.reading}</Empty>
  return (
    <dl className="restricted-lists">
      <dt>{words.firmRestricted}</dt>
      <dd>
        {restricted.join(' ') || words.nothingRestricted}{' '}
        {canEdit && (
          <RowAction
            label={words.edit}
            name={words.editOne(words.firmRestricted)}
            disabledReason={null}
            run={() => openDialog({ name: 'restricted', restricted })}
          />
        )}
      </dd>
      {accounts
        .filter((account) => account.restricted.length > 0)
        .map((account) => (
          <Fragment key={account.id}>
            <dt>{`${account.id} ${account.name}`}</dt>
            <dd>{account.restricted.join(' ')}</dd>
          </Fragment>
        ))}
    </dl>
  )
}
