import './cooling-off-note.css'
import type { ReactNode } from 'react'
import type { CoolingOff } from '#shared/market/cooling-off'
import { formatCountdown } from '#shared/market/time'
import { priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import type { Quoted } from '../state/selectors'
import { useTerminal } from '../state/terminal'

export function CoolingOffLeft({ end }: CoolingOff): ReactNode {
  return useTerminal(({ clock }) => formatCountdown(end - clock.now))
}

/** The cooling-off's countdown and band. Renders nothing if there is no cooling-off. */
export function CoolingOffNote({ quoted, named }: { readonly quoted: Quoted; readonly named?: boolean }): ReactNode {
  const { coolingOff, terms } = quoted
  if (!coolingOff) return null
  return (
    <p className="cooling-off">
      <b>
        {named && `${terms.code} `}
        {text.coolingOff.name} <CoolingOffLeft {...coolingOff} />
      </b>{' '}
      <span>{text.coolingOff.band(coolingOff, priceFormat(terms))}</span>
    </p>
  )
}
