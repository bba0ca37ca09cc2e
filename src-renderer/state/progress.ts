import { create } from 'zustand'
import type { ReviewProgress } from '#shared/protocol/review'

/** How far the host is with long work. Null once it has answered. */
export const useProgress = create<{ readonly progress: ReviewProgress | null }>(() => ({ progress: null }))
