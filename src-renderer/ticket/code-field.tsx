import { type KeyboardEvent, type ReactNode, useId, useState } from 'react'
import type { Terms } from '#shared/rules/terms'
import { text } from '#shared/text/catalogue'
import { findInstruments } from '../store/find-instruments'
import { useMarket } from '../store/selectors'
import { select } from '../store/terminal'

const MOST_MATCHES: number = 8

/** Type a code or part of a name. Until one is chosen the ticket stays on the instrument it was on. */
export function CodeField({ terms }: { readonly terms: Terms }): ReactNode {
  const { instruments } = useMarket()
  const id = useId()
  const [typed, setTyped] = useState<string | null>(null)
  const [active, setActive] = useState(0)
  const matches = typed === null ? [] : findInstruments(instruments, typed).slice(0, MOST_MATCHES)

  function choose(match: Terms | undefined): void {
    if (!match) return
    select(match.code)
    setTyped(null)
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
    // Enter here chooses an instrument and must never send the order.
    if (step || event.key === 'Enter') event.preventDefault()
    if (event.nativeEvent.isComposing) return
    if (step) setActive(Math.max(0, Math.min(matches.length - 1, active + step)))
    if (event.key === 'Enter' || event.key === 'Tab') choose(matches[active])
    if (event.key === 'Escape') setTyped(null)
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
          setTyped(target.value)
          setActive(0)
        }}
        onFocus={({ target }) => target.select()}
        onBlur={() => setTyped(null)}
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
            }}
          >
            {match.code} {match.name}
          </div>
        ))}
      </div>
    </div>
  )
}
