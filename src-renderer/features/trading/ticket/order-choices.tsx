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

export function SideChoice({ instrument }: { readonly instrument: InstrumentState }): ReactNode {
  const side = useDraft(({ side }) => side)
  const held = useDraft(({ type }) => holdUntil(type, instrument) !== null)
  const future = instrument.terms.market === 'futures'
  const noShorts = future || (held && instrument.terms.shortSell) ? null : checkShortSelling(instrument)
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
        <p className="reason">{text.refusal(noShorts, priceFormat(instrument.terms))}</p>
      )}
    </>
  )
}

/** Includes the two types that are not simulated, so that the ticket can explain that when one is chosen. */
function typesOf({ terms }: InstrumentState): readonly OrderType[] {
  return terms.contract ? FUTURES_TYPES : SECURITIES_TYPES
}

/** Says when each order type that this phase does not accept will next be accepted. */
function whenTaken(instrument: InstrumentState): string {
  const waiting = new Map<string | null, OrderType[]>()
  for (const type of typesOf(instrument).filter(
    (each) => !isUnsimulated(each) && !permissionsOf(instrument).types.includes(each),
  )) {
    const next = holdUntil(type, instrument)
    const from = next === null ? null : formatMinute(next)
    waiting.set(from, [...(waiting.get(from) ?? []), type])
  }
  return Array.from(waiting, ([from, types]) => ticket.typesFrom(types, from)).join(' ')
}

export function TypeChoice({ instrument }: { readonly instrument: InstrumentState }): ReactNode {
  const { type, inactive } = useDraft()
  const { types } = permissionsOf(instrument)
  return (
    <>
      <Choices
        label={ticket.type}
        className="types"
        choices={typesOf(instrument).map((value) => ({
          value,
          label: names.orderType[value],
          disabled:
            !isUnsimulated(value) && checkSendOrHold(value, instrument) !== null && !(inactive && value === 'limit'),
          later: !types.includes(value),
        }))}
        chosen={type}
        onChoose={(type) => editDraft({ type })}
      />
      {whenTaken(instrument) && !typesOf(instrument).every((each) => checkSendOrHold(each, instrument)) && (
        <p className="reason">{whenTaken(instrument)}</p>
      )}
    </>
  )
}
