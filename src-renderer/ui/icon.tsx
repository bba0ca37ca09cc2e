import type { ReactNode } from 'react'

const PATHS = {
  yes: 'M2 6.5l2.8 2.8L10 3',
  no: 'M3 3l6 6M9 3l-6 6',
  pause: 'M4 2.5v7M8 2.5v7',
  play: 'M3.5 2.2v7.6L9.8 6z',
  back: 'M9.5 2.5v7L4.5 6zM2.5 2.5v7',
  on: 'M2.5 2.5v7L7.5 6zM9.5 2.5v7',
  warning: 'M6 1.4l5 9H1zM6 5v2M6 8.8v.01',
  lock: 'M2.5 5.5h7v5h-7zM4 5.5V3.6a2 2 0 014 0v1.9',
  up: 'M6 3.6l3 5H3zM6 6v1.5',
  down: 'M6 8.6l3-5H3zM6 6.2V4.7',
} as const

export function Icon({ name }: { readonly name: keyof typeof PATHS }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 12 12" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  )
}
