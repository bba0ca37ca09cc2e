import { type KeyboardEvent, type ReactNode, useId } from 'react'
import type { ReferenceData } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { findInstruments } from '../../../state/find-instruments'
import { useMarket } from '../../../state/selectors'
import { select } from '../../../state/terminal'
import { editDraft, focusTicket, useDraft } from '../../../state/ticket-draft'
import { useListbox } from '../../../ui/use-listbox'

const MAX_MATCHES: number = 8

function settleOn({ code }: ReferenceData): void {
  select(code)
  editDraft({ search: null })
}

function choose(terms: ReferenceData): void {
  settleOn(terms)
  focusTicket('figures')
}

/** Type a code or part of a name. Until an instrument is chosen, the ticket sends nothing. */
export function CodeField({ terms }: { readonly terms: ReferenceData }): ReactNode {
  const { instruments } = useMarket()
  const id = useId()
  const typed = useDraft(({ search }) => search)
  const matches = typed === null ? [] : findInstruments(instruments, typed).slice(0, MAX_MATCHES)
  const listbox = useListbox(matches, choose)

  function onKeyDown(event: KeyboardEvent): void {
    listbox.move(event)
    const match = typed === null ? terms : listbox.active
    const tabbing = event.key === 'Tab' && !event.shiftKey && typed !== null && match
    if (event.key !== 'Enter' && !tabbing) return
    // Enter here chooses an instrument and must never send the order.
    event.preventDefault()
    if (match) choose(match)
  }

  function onBlur(): void {
    const [only, rival] = matches
    if (only && !rival && useDraft.getState().search !== null) settleOn(only)
  }

  return (
    <div className="field code-field">
      <label htmlFor={id}>{text.columns.code}</label>
      <span>{typed === null ? terms.name : matches.length === 0 && text.ticket.noMatch}</span>
      <input
        {...listbox.input}
        id={id}
        autoComplete="off"
        spellCheck={false}
        value={typed ?? terms.code}
        onChange={({ target }) => {
          editDraft({ search: target.value })
          listbox.reset()
        }}
        onFocus={({ target }) => typed === null && target.select()}
        onBlur={onBlur}
        onKeyDown={onKeyDown}
      />
      <div {...listbox.list(text.ticket.matches)}>
        {matches.map((match) => (
          <div key={match.code} {...listbox.option(match)}>
            {match.code} {match.name}
          </div>
        ))}
      </div>
    </div>
  )
}
