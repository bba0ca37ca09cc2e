import { BY_HAND, type OrderPlan, type PlanLeg, SESSIONS, type Session } from './client-order'
import { plain, typedQty } from './typed'

/** Why a plan cannot be read. */
export type PlanProblem = 'unreadable' | 'needs-price' | 'needs-no-price' | 'out-of-order' | 'wrong-total'

/** What a plan is checked against. */
export interface PlannedOrder {
  readonly qty: number
  readonly lot: number
  readonly hasPrice: boolean
}

const HAND: RegExp = /^(|(by )?hand|manual(ly)?|care|人手|手[動动])$/
const SESSION_WORDS: Readonly<Record<Session, RegExp>> = {
  open: /\b(open(ing)?|pos|moo|loo|opg)\b|[開开][市盤盘]前?/,
  day: /\b(day|continuous)\b|全日|即日|日[內内]|持[續续]交易/,
  close: /\b(clos(e|ing)|cas|moc|loc)\b|收[市盤盘]/,
}
const REST: RegExp = /\b(then|rest|remainder|remaining|balance)\b|其[餘余]|[餘余][下數数]|然[後后]/g
const FILLER: RegExp =
  /\b(at|the|on|in|over|during|for|of|auction|session|shares?|all|market|limit)\b|[競竞][價价]|[時时]段|[於于在股:@-]/g
/** A comma between digits groups thousands. */
const SEPARATOR: RegExp = /[;/+、]|(?<!\d),|,(?!\d{3}(?!\d))|\band\b|(?=\bthen\b)/

interface WrittenLeg extends PlanLeg {
  readonly isRest: boolean
}

function legIn(part: string, lot: number): WrittenLeg | null {
  const [session, ...others] = SESSIONS.filter((each) => SESSION_WORDS[each].test(part))
  if (!session || others.length > 0) return null
  const words = part.replace(SESSION_WORDS[session], ' ').replace(FILLER, ' ').trim()
  const amount = words.replace(REST, ' ').trim()
  if (amount === '') return { session, isRest: words !== '' }
  const percent = /^(half|一半)$/.test(amount) ? '50' : /^(\d{1,3}(\.\d{1,2})?) ?%$/.exec(amount)?.[1]
  const qty = percent ? null : typedQty(amount, lot)
  if (Number(percent) > 0) return { session, percent: Number(percent), isRest: false }
  return qty ? { session, qty, isRest: false } : null
}

function sharesOf({ percent, qty }: PlanLeg, total: number): number {
  return qty ?? (total * Math.round((percent ?? 0) * 100)) / 10_000
}

function priceProblem(text: string, hasPrice: boolean): PlanProblem | null {
  if (hasPrice) return /\b(mo[oc]|market)\b/.test(text) ? 'needs-no-price' : null
  return /\b(lo[oc]|limit)\b/.test(text) ? 'needs-price' : null
}

/** Reads `MOC`, `LOO`, `day`, `by hand`, `30% open, rest close`, `5,000 open, then day` and the same in Chinese. */
export function parsePlan(typed: string, { qty, lot, hasPrice }: PlannedOrder): OrderPlan | PlanProblem {
  const text = plain(typed).toLowerCase().replace(/\.$/, '')
  if (HAND.test(text)) return BY_HAND
  const parts = text.split(SEPARATOR).filter((part) => part.trim() !== '')
  const written = parts.flatMap((part) => legIn(part, lot) ?? [])
  const last = written.at(-1)
  if (!last || written.length < parts.length) return 'unreadable'
  const places = written.map(({ session }) => SESSIONS.indexOf(session))
  if (places.some((place, index) => place <= (places[index - 1] ?? -1))) return 'out-of-order'

  const hasAmount = (leg: PlanLeg): boolean => (leg.percent ?? leg.qty) !== undefined
  // "Open, then close" offers it all to the open. "Open, close" could also mean half each, so it is not guessed.
  const earlier = written.slice(0, -1).map(({ isRest: _, ...leg }) => leg)
  if (earlier.length > 0 && !(hasAmount(last) || last.isRest || earlier.every(hasAmount))) return 'unreadable'
  const total = written.reduce((sum, leg) => sum + sharesOf(leg, qty), 0)
  if (hasAmount(last) ? Math.abs(total - qty) > 1e-6 : total > qty) return 'wrong-total'
  const legs = earlier.map((leg) => (hasAmount(leg) ? leg : { ...leg, percent: 100 }))
  return priceProblem(text, hasPrice) ?? [...legs, { session: last.session }]
}

/** The form that `parsePlan` reads back. */
export function formatPlan(plan: OrderPlan): string {
  const amountOf = ({ percent, qty }: PlanLeg): string =>
    percent === undefined ? String(qty ?? 'rest') : `${percent}%`
  if (plan.length < 2) return plan[0]?.session ?? 'by hand'
  return plan.map((leg) => `${amountOf(leg)} ${leg.session}`).join(', ')
}
