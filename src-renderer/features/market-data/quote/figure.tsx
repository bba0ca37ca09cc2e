import type { ReactNode } from 'react'
import { text } from '#shared/text/catalogue'
import { NONE } from '../../../widgets/figures'

const UNAVAILABLE: ReactNode = (
  <span className="soft" title={text.wire.unavailableHint}>
    {text.wire.unavailable}
  </span>
)

interface FigureProps {
  readonly label: string
  readonly className?: string
  /** True if the feed has not provided this figure. */
  readonly lacking?: boolean
  readonly children: ReactNode
}

export function Figure({ label, className, lacking, children }: FigureProps): ReactNode {
  return (
    <div>
      <dt>{label}</dt>
      <dd className={className}>{lacking ? UNAVAILABLE : (children ?? NONE)}</dd>
    </div>
  )
}
