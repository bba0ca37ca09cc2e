import type { ReactNode } from 'react'
import { MAX_FOUND } from '#shared/protocol/replay-requests'
import { text } from '#shared/text/catalogue'

/** Each click multiplies the number of listed orders by this. */
const WIDENING: number = 10

export function ListMore({ most, onWiden }: { readonly most: number; onWiden(most: number): void }): ReactNode {
  return (
    most < MAX_FOUND && (
      <button type="button" onClick={() => onWiden(Math.min(MAX_FOUND, WIDENING * most))}>
        {text.investigation.showMore}
      </button>
    )
  )
}
