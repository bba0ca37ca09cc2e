import type { ReactNode } from 'react'
import {
  FUTURES_TYPES,
  isUnsimulated,
  ORDER_SIDES,
  type OrderType,
  SECURITIES_TYPES,
  SIDES,
} from '#shared/market/order'
import { formatMinute } from '#shared/market/time'
import { checkShortSelling } from '#shared/rules/checks'
import { checkSendOrHold, holdUntil } from '#shared/rules/holding'
import type { InstrumentState } from '#shared/rules/instrument-state'
import { permissionsOf } from '#shared/rules/permissions'
import { priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { editDraft, useDraft } from '../../../state/ticket-draft'
import { Choices } from '../../../ui/choices'

const { names, ticket } = text

export function SideChoice({ standing }: { readonly standing: InstrumentState }): ReactNode {
  const side = useDraft(({ side }) => side)
  const held = useDraft(({ type }) => holdUntil(type, standing) !== null)
  const future = standing.terms.market === 'futures'
  const noShorts = future || (held && standing.terms.shortSell) ? null : checkShortSelling(standing)
  return (
    <>
      <Choices
        label={ticket.side}
        className="sides"
        choices={(future ? SIDES : ORDER_SIDES).map((value) => ({
          value,
          label: names.side[value],
          disabled: value === 'short-sell' && noShorts !== null,
        }))}
        chosen={side}
        onChoose={(side) => editDraft({ side })}
      />
      {noShorts && side !== 'short-sell' && (
        <p className="reason">{text.refusal(noShorts, priceFormat(standing.terms))}</p>
      )}
    </>
  )
}

/** The two that are never simulated can be chosen, so that the ticket can say so. */
function typesOf({ terms }: InstrumentState): readonly OrderType[] {
  return terms.contract ? FUTURES_TYPES : SECURITIES_TYPES
}

/** The types that the phase does not take, gathered by when it next will. */
function whenTaken(standing: InstrumentState): string {
  const waiting = new Map<string | null, OrderType[]>()
  for (const type of typesOf(standing).filter(
    (each) => !isUnsimulated(each) && !permissionsOf(standing).types.includes(each),
  )) {
    const next = holdUntil(type, standing)
    const from = next === null ? null : formatMinute(next)
    waiting.set(from, [...(waiting.get(from) ?? []), type])
  }
  return Array.from(waiting, ([from, types]) => ticket.typesFrom(types, from)).join(' ')
}

export function TypeChoice({ standing }: { readonly standing: InstrumentState }): ReactNode {
  const { type, inactive } = useDraft()
  const { types } = permissionsOf(standing)
  return (
    <>
      <Choices
        label={ticket.type}
        className="types"
        choices={typesOf(standing).map((value) => ({
          value,
          label: names.orderType[value],
          disabled:
            !isUnsimulated(value) && checkSendOrHold(value, standing) !== null && !(inactive && value === 'limit'),
          later: !types.includes(value),
        }))}
        chosen={type}
        onChoose={(type) => editDraft({ type })}
      />
      {!standing.terms.onFeed &&
        whenTaken(standing) &&
        !typesOf(standing).every((each) => checkSendOrHold(each, standing)) && (
          <p className="reason">{whenTaken(standing)}</p>
        )}
    </>
  )
}
