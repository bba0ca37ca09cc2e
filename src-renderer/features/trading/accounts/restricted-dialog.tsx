import { type ReactNode, useState } from 'react'
import { parseCodes } from '#shared/market/account-values'
import type { Request } from '#shared/protocol/requests'
import { text } from '#shared/text/catalogue'
import { closeDialog } from '../../../state/dialogs'
import { wrongValue } from '../../../ui/labelled'
import { RequestDialog } from '../../../widgets/request-dialog'

const { accounts: words } = text

export function RestrictedDialog({ restricted }: { readonly restricted: readonly string[] }): ReactNode {
  const [typed, setTyped] = useState(restricted.join(' '))

  function buildRequest(): Request | string {
    const codes = parseCodes(typed)
    if (codes) return { do: 'set-accounts', restricted: codes }
    return wrongValue(words.restricted, typed.split(/\s+/).find((word) => !parseCodes(word)) ?? typed, 'codes')
  }

  return (
    <RequestDialog title={words.firmRestricted} label={words.save} buildRequest={buildRequest} onClose={closeDialog}>
      <div className="fields">
        <textarea
          aria-label={words.restricted}
          rows={4}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
      </div>
      <p className="soft">{words.restrictedHint}</p>
    </RequestDialog>
  )
}
