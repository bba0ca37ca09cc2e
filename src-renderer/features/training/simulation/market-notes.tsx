import './simulation.css'
import { type ReactNode, useState } from 'react'
import { text } from '#shared/text/catalogue'
import { useMarket } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { Icon } from '../../../ui/icon'

/** Notes on how the date affects this market. After they are dismissed, they are still under Rules in force. */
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
