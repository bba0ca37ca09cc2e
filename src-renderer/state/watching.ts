import { MAX_QUOTE_SUBSCRIPTIONS } from '#shared/protocol/requests'
import { request } from './connection'
import { useTerminal } from './terminal'

/** One entry for each pane that is pinned to an instrument. */
const pinned: string[] = []
let visibleCodes: string[] = []
let order: string | undefined

function watchedCodes(): Set<string> {
  return new Set([useTerminal.getState().selected, ...pinned])
}

function sendSubscriptions(): void {
  void request({ do: 'watch', codes: [...watchedCodes()], glimpsed: visibleCodes, order })
}

function resubscribe(): void {
  const codes = watchedCodes()
  // Drop unsubscribed books, so that an old one is not shown later as if it were live.
  useTerminal.setState(({ books }) => ({ books: new Map([...books].filter(([code]) => codes.has(code))) }))
  sendSubscriptions()
}

/** Subscribes to an instrument's book. Returns the function that unsubscribes. */
export function watch(code: string): () => void {
  pinned.push(code)
  resubscribe()
  return () => {
    pinned.splice(pinned.indexOf(code), 1)
    resubscribe()
  }
}

/** Tells the host which watchlist rows are visible. In a large market their quotes are sent first. */
export function watchQuotes(codes: readonly string[]): void {
  visibleCodes = codes.slice(0, MAX_QUOTE_SUBSCRIPTIONS)
  sendSubscriptions()
}

/** Tells the host which order is being explained, so that the waiting list includes it at any queue position. */
export function watchOrder(id: string | null): void {
  order = id ?? undefined
  sendSubscriptions()
}

export function watchChosenInstrument(): void {
  useTerminal.subscribe((now, before) => {
    const reconnected = now.link.state === 'live' && before.link.state !== 'live'
    if (now.selected !== before.selected || now.market !== before.market || reconnected) resubscribe()
  })
}
