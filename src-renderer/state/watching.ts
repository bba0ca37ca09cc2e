import { MAX_QUOTE_SUBSCRIPTIONS } from '#shared/protocol/requests'
import { request } from './connection'
import { useTerminal } from './terminal'

/** One entry for each pane that is pinned to an instrument. */
const pinned: string[] = []
let glimpsed: string[] = []
let order: string | undefined

function watchedCodes(): Set<string> {
  return new Set([useTerminal.getState().selected, ...pinned])
}

function tellHost(): void {
  void request({ do: 'watch', codes: [...watchedCodes()], glimpsed, order })
}

function askForBooks(): void {
  const codes = watchedCodes()
  // A book that is no longer fed must not be shown again as if it were live.
  useTerminal.setState(({ books }) => ({ books: new Map([...books].filter(([code]) => codes.has(code))) }))
  tellHost()
}

/** Returns the way to stop. */
export function watch(code: string): () => void {
  pinned.push(code)
  askForBooks()
  return () => {
    pinned.splice(pinned.indexOf(code), 1)
    askForBooks()
  }
}

/** The watchlist's rows in sight. In a large market the host sends their quotes first. */
export function watchQuotes(codes: readonly string[]): void {
  glimpsed = codes.slice(0, MAX_QUOTE_SUBSCRIPTIONS)
  tellHost()
}

/** The order that is being looked into, which the waiting list then shows however far back it stands. */
export function watchOrder(id: string | null): void {
  order = id ?? undefined
  tellHost()
}

export function watchChosenInstrument(): void {
  useTerminal.subscribe((now, before) => {
    const reconnected = now.link.state === 'live' && before.link.state !== 'live'
    if (now.selected !== before.selected || now.market !== before.market || reconnected) askForBooks()
  })
}
