import { create } from 'zustand'
import type { Arranger } from './arranger'

/** Null until the dock is on screen. */
export const useArranger = create<{ readonly arranger: Arranger | null }>(() => ({ arranger: null }))

export function arranger(): Arranger | null {
  return useArranger.getState().arranger
}
