import type { ReactNode } from 'react'
import { NONE } from '../parts/figures'

interface FigureProps {
  readonly label: string
  readonly className?: string
  readonly children: ReactNode
}

export function Figure({ label, className, children }: FigureProps): ReactNode {
  return (
    <div>
      <dt>{label}</dt>
      <dd className={className}>{children ?? NONE}</dd>
    </div>
  )
}
