import type { ReactNode } from 'react'
import { useProgress } from '../../../state/progress'

/** Reading a file is two passes of about equal length. */
const PARTS = { reading: [0, 0.5], checking: [0.5, 0.5], reviewing: [0, 1] } as const

export function WorkProgress({ label }: { readonly label: string }): ReactNode {
  const progress = useProgress(({ progress }) => progress)
  const value = progress ? PARTS[progress.task][0] + PARTS[progress.task][1] * progress.share : undefined
  return (
    <span className="work-progress">
      <progress aria-label={label} value={value} />
      <output>{label}</output>
    </span>
  )
}
