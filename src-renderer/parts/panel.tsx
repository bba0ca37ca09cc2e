import './panel.css'
import { createContext, type ReactNode, useContext, useEffect, useState } from 'react'
import { createPortal } from 'react-dom'

export interface Pane {
  readonly title: string
  readonly content: ReactNode
}

const NoteSlot = createContext<HTMLElement | null>(null)

/** A remark that a pane puts beside its title. */
export function Note({ children }: { readonly children: ReactNode }): ReactNode {
  const slot = useContext(NoteSlot)
  return slot && createPortal(children, slot)
}

/** The line that says why a pane has nothing to show. */
export function Empty({ children }: { readonly children: ReactNode }): ReactNode {
  return <p className="empty">{children}</p>
}

interface PanelProps {
  readonly area: string
  /** Several become tabs. */
  readonly panes: readonly Pane[]
  /** Comes to the front whenever it changes. The dealer can still choose another. */
  readonly front?: Pane
}

export function Panel({ area, panes, front }: PanelProps): ReactNode {
  const [chosen, choose] = useState(front?.title)
  useEffect(() => front && choose(front.title), [front])
  const [slot, setSlot] = useState<HTMLElement | null>(null)
  const pane = panes.find(({ title }) => title === chosen) ?? panes[0]
  return (
    <section className={`panel area-${area}`} aria-label={pane?.title}>
      <header>
        {panes.length === 1 ? (
          <h2>{pane?.title}</h2>
        ) : (
          <div role="tablist">
            {panes.map((each) => (
              <button
                key={each.title}
                type="button"
                role="tab"
                aria-selected={each === pane}
                onClick={() => choose(each.title)}
              >
                {each.title}
              </button>
            ))}
          </div>
        )}
        <span className="note" ref={setSlot} />
      </header>
      <NoteSlot value={slot}>{pane?.content}</NoteSlot>
    </section>
  )
}
