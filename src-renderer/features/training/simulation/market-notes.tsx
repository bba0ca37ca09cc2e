import './simulation.css'
import { type ReactNode, useState } from 'react'
import { text } from '#shared/text/catalogue'
import { useMarket } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { Icon } from '../../../ui/icon'

/** What the date does to this market. Once dismissed, the notes stay under Rules in force. */
export function MarketNotes(): ReactNode {
  const { notes = [] } = useMarket()
  const generation = useTerminal(({ generation }) => generation)
  const [dismissed, setDismissed] = useState<number | null>(null)
  if (notes.length === 0 || dismissed === generation) return null
  return (
    <aside className="market-notes warning" role="alert">
      <Icon name="warning" />
      <div>
        {notes
          .map((note) => text.note(null, note))
          .map((line) => (
            <p key={line}>{line}</p>
          ))}
      </div>
      <button type="button" onClick={() => setDismissed(generation)}>
        {text.room.dismiss}
      </button>
    </aside>
  )
}
