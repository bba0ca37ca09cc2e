import type { ReactNode } from 'react'
import { hasMarketMakers } from '#shared/market/instrument'
import { isAuctionType, VALIDITIES, type Validity } from '#shared/market/order'
import type { ReferenceData } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { editDraft, useDraft } from '../../../state/ticket-draft'
import { Option } from '../../../ui/option'
import { AccountField } from '../accounts/account-field'

export function OrderOptions({ terms }: { readonly terms: ReferenceData }): ReactNode {
  const draft = useDraft()
  const future = terms.market === 'futures'
  const offered = [
    future && ('inactive' as const),
    !future && !isAuctionType(draft.type) && ('allOrNothing' as const),
    hasMarketMakers(terms) && ('marketMaker' as const),
    !future && draft.side === 'short-sell' && terms.rules.shortSellFloor && ('exempt' as const),
  ].filter((name) => name !== false)
  return (
    <div className="options">
      <AccountField value={draft.account} onChange={(account) => editDraft({ account })} />
      {offered.map((name) => (
        <Option
          key={name}
          {...text.ticket.options[name]}
          checked={draft[name]}
          onChange={(checked) => editDraft({ [name]: checked })}
        />
      ))}
      {future && draft.type === 'limit' && (
        <select
          aria-label={text.futures.validity}
          value={draft.validity}
          onChange={({ target }) => editDraft({ validity: target.value as Validity })}
        >
          {VALIDITIES.map((validity) => (
            <option key={validity} value={validity}>
              {text.names.validity[validity]}
            </option>
          ))}
        </select>
      )}
    </div>
  )
}
