export const PHASES = [
  'closed',
  'pos-input',
  'pos-pre-matching',
  'pos-matching',
  'pos-no-cancel',
  'pos-random-matching',
  'pos-blocking',
  'continuous',
  'lunch',
  'lunch-cancel',
  'cas-reference',
  'cas-input',
  'cas-no-cancel',
  'cas-random-close',
  'pre-opening',
  'pre-open-allocation',
  'open-allocation',
  'after-hours',
  'suspended',
] as const
export type Phase = (typeof PHASES)[number]

export type Auction = 'pos' | 'cas' | 'pre-market'

/** Orders trade as they arrive. */
export function isTrading(phase: Phase): boolean {
  return phase === 'continuous' || phase === 'after-hours'
}
