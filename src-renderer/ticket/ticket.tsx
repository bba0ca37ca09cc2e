import { type ReactNode, useEffect, useRef } from 'react'
import { hasMarketMakers } from '#shared/market/instrument'
import { bookSide, isAuctionType, VALIDITIES, type Validity } from '#shared/market/order'
import type { Terms } from '#shared/rules/terms'
import { text } from '#shared/text/catalogue'
import { CoolingOffNote } from '../quote/cooling-off-note'
import { useQuoted } from '../store/selectors'
import { useTerminal } from '../store/terminal'
import { assess } from './assess'
import { CodeField } from './code-field'
import { type Answered, CLEARED, editDraft, useDraft } from './draft'
import { Option } from './option'
import { SideChoice, TypeChoice } from './order-choices'
import { PriceField, QuantityField } from './order-fields'
import { OrderForm } from './order-form'

const { names, ticket } = text

function Options({ terms }: { readonly terms: Terms }): ReactNode {
  const draft = useDraft()
  const offered = [
    terms.market === 'futures' && ('inactive' as const),
    terms.market === 'securities' && !isAuctionType(draft.type) && ('allOrNothing' as const),
    hasMarketMakers(terms) && ('marketMaker' as const),
    draft.side === 'short-sell' && terms.rules.shortSellFloor && ('exempt' as const),
  ].filter((name) => name !== false)
  return (
    <div className="options">
      {terms.contract && draft.type === 'limit' && (
        <select
          aria-label={text.futures.validity}
          value={draft.validity}
          onChange={({ target }) => editDraft({ validity: target.value as Validity })}
        >
          {VALIDITIES.map((validity) => (
            <option key={validity} value={validity}>
              {names.validity[validity]}
            </option>
          ))}
        </select>
      )}
      {offered.map((name) => (
        <Option
          key={name}
          {...ticket.options[name]}
          checked={draft[name]}
          onChange={(checked) => editDraft({ [name]: checked })}
        />
      ))}
    </div>
  )
}

/** The quantity goes once an order is taken, so that a second Enter cannot send it twice. */
function onAnswer(answer: Answered): void {
  editDraft(answer.failed ? { answer } : { answer, qty: '', amending: null })
}

export function Ticket(): ReactNode {
  const standing = useQuoted()
  const draft = useDraft()
  const amended = useTerminal(({ orders }) => orders.get(draft.amending ?? ''))
  const figures = useRef<HTMLDivElement>(null)
  const { range, verdict } = assess(draft, amended, standing)
  const { terms } = standing
  const { side, type } = amended ?? draft

  function focusFigures(): void {
    figures.current?.querySelector<HTMLInputElement>('input:enabled')?.focus()
  }

  useEffect(focusFigures, [draft.amending])

  return (
    <OrderForm
      side={bookSide(side)}
      verdict={verdict}
      idleLabel={amended ? text.blotter.amend : names.side[side]}
      answer={draft.answer}
      onAnswer={onAnswer}
      onClear={() => editDraft(CLEARED)}
    >
      {amended ? (
        <p className="amending">
          {ticket.amending(amended)}
          <button type="button" onClick={() => editDraft(CLEARED)}>
            {ticket.stopAmending}
          </button>
        </p>
      ) : (
        <>
          <SideChoice standing={standing} />
          <CodeField terms={terms} onChosen={focusFigures} />
          <TypeChoice standing={standing} />
        </>
      )}
      <CoolingOffNote quoted={standing} />
      <div className="figures" ref={figures}>
        <PriceField standing={standing} priced={type !== 'at-auction'} range={range} />
        <QuantityField terms={terms} amending={amended !== undefined} />
      </div>
      {!amended && <Options terms={terms} />}
    </OrderForm>
  )
}
