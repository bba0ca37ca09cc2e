import type { PlanProblem } from '../market/order-plan'

/** What can be wrong with a row of client orders. */
export interface ClientOrderProblemFacts {
  'bad-plan': { plan: string; why: PlanProblem }
  'received-other-day': { written: string; date: string }
  'bad-shares': { value: string }
  'shares-not-100': { percent: number }
  'repeated-reference': { reference: string; line: number }
  /** `line` is the block's first row. */
  'block-differs': { block: string; line: number }
  'block-incomplete': { block: string; line: number }
  'block-needs-account': object
  'block-too-large': { most: number }
  'type-disagrees': { type: string }
  'unsupported-type': { type: string }
}
