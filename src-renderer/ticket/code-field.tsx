import { type KeyboardEvent, type ReactNode, useId, useState } from 'react'
import type { Terms } from '#shared/rules/terms'
import { text } from '#shared/text/catalogue'
import { findInstruments } from '../store/find-instruments'
import { useMarket } from '../store/selectors'
import { select } from '../store/terminal'
import { editDraft, useDraft } from './draft'

const MOST_MATCHES: number = 8

/** Type a code or part of a name. Until an instrument is chosen, the ticket sends nothing. */
export function CodeField({ terms, onChosen }: { readonly terms: Terms; onChosen(): void }): ReactNode {
  const { instruments } = useMarket()
  const id = useId()
  const typed = useDraft(({ search }) => search)
  const [active, setActive] = useState(0)
  const matches = typed === null ? [] : findInstruments(instruments, typed).slice(0, MOST_MATCHES)

  function choose(match: Terms | undefined): void {
    if (!match) return
    select(match.code)
    editDraft({ search: null })
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
    // Enter here chooses an instrument and must never send the order.
    if (step || event.key === 'Enter') event.preventDefault()
    if (event.nativeEvent.isComposing) return
    if (step) setActive(Math.max(0, Math.min(matches.length - 1, active + step)))
    const moves = event.key === 'Enter' || (event.key === 'Tab' && !event.shiftKey && typed !== null)
    if (!moves || (typed !== null && !matches[active])) return
    event.preventDefault()
    choose(matches[active])
    onChosen()
  }

  return (
    <div className="field code-field">
      <label htmlFor={id}>{text.columns.code}</label>
      <span>{typed !== null && matches.length === 0 ? text.ticket.noMatch : terms.name}</span>
      <input
        id={id}
        role="combobox"
        aria-expanded={matches.length > 0}
        aria-controls={`${id}list`}
        aria-activedescendant={matches[active] && `${id}${active}`}
        autoComplete="off"
        spellCheck={false}
        value={typed ?? terms.code}
        onChange={({ target }) => {
          editDraft({ search: target.value })
          setActive(0)
        }}
        onFocus={({ target }) => target.select()}
        onBlur={() => matches.length === 1 && useDraft.getState().search !== null && choose(matches[0])}
        onKeyDown={onKeyDown}
      />
      <div id={`${id}list`} role="listbox" aria-label={text.ticket.matches} hidden={matches.length === 0}>
        {matches.map((match, index) => (
          <div
            key={match.code}
            id={`${id}${index}`}
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            onPointerDown={(event) => {
              event.preventDefault()
              choose(match)
              onChosen()
            }}
          >
            {match.code} {match.name}
          </div>
        ))}
      </div>
    </div>
  )
}
