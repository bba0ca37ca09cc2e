import { lazy, type ReactNode, Suspense } from 'react'
import { useReview } from '../../../state/review-store'

const ReviewScreen = lazy(async () => ({ default: (await import('./review-screen')).ReviewScreen }))

/** Loaded when first needed, so as not to slow every launch. */
export function Review(): ReactNode {
  return (
    useReview(({ open }) => open) && (
      <Suspense>
        <ReviewScreen />
      </Suspense>
    )
  )
}
