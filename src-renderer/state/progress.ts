import { create } from 'zustand'
import type { ReviewProgress } from '#shared/protocol/review'

/** The host's progress on a slow request. Null once it has answered. */
export const useProgress = create<{ readonly progress: ReviewProgress | null }>(() => ({ progress: null }))
