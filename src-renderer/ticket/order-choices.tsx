import type { ReactNode } from 'react'
import { ORDER_SIDES, ORDER_TYPES, type OrderType } from '#shared/market/order'
import { formatMinute } from '#shared/market/time'
import { checkShortSelling } from '#shared/rules/checks'
import { nextAllowed } from '#shared/rules/hours'
import { permissionsIn } from '#shared/rules/permissions'
import type { Standing } from '#shared/rules/standing'
import { priceFormat } from '#shared/rules/terms'
import { text } from '#shared/text/catalogue'
import { Choices } from './choices'
import { editDraft, useDraft } from './draft'

const { names, ticket } = text

export function SideChoice({ standing }: { readonly standing: Standing }): ReactNode {
  const side = useDraft(({ side }) => side)
  const noShorts = checkShortSelling(standing)
  return (
    <>
      <Choices
        label={ticket.side}
        className="sides"
        choices={ORDER_SIDES.map((value) => ({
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

/** The types that the phase does not take, gathered by when it next will. */
function whenTaken({ phase, hours }: Standing): string {
  const waiting = new Map<string | null, OrderType[]>()
  for (const type of ORDER_TYPES.filter((each) => !permissionsIn(phase).types.includes(each))) {
    const next = nextAllowed(hours, ({ types }) => types.includes(type))
    const from = next === null ? null : formatMinute(next)
    waiting.set(from, [...(waiting.get(from) ?? []), type])
  }
  return Array.from(waiting, ([from, types]) => ticket.typesFrom(types, from)).join(' ')
}

export function TypeChoice({ standing }: { readonly standing: Standing }): ReactNode {
  const type = useDraft(({ type }) => type)
  const { types } = permissionsIn(standing.phase)
  return (
    <>
      <Choices
        label={ticket.type}
        className="types"
        choices={ORDER_TYPES.map((value) => ({
          value,
          label: names.orderType[value],
          disabled: !types.includes(value),
        }))}
        chosen={type}
        onChoose={(type) => editDraft({ type })}
      />
      {types.length > 0 && <p className="reason">{whenTaken(standing)}</p>}
    </>
  )
}
