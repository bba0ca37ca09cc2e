import { count } from '../format/numbers'
import { plural } from './grammar'

export const supervision = {
  override: 'Override…',
  overrideTitle: 'Override this refusal?',
  overrideAction: 'Override and send',
  overrideEffect: 'The order goes ahead in spite of this one check. Your name and reason go into the audit trail.',
  refusedAgain: 'That check was overridden, but another one refuses the order:',
  overridden: 'The refusal was overridden. Do not send it again.',
  overrideOne: (order: string): string => `Override ${order}`,
  askSupervisor: 'Ask a supervisor, who can override this.',
  refusals: (waiting: number): string => (waiting > 0 ? `Refusals (${count(waiting)})` : 'Refusals'),
  noRefusals:
    'No refusal is waiting. An order that a limit refuses is listed here for five minutes, and a client order until it is sent again.',
  sentBy: 'Sent by',
  order: 'Order',
  byPlan: 'Its plan',
  refusal: 'Why it was refused',
  'stop-dealing': {
    title: 'Stop all dealing?',
    effect: 'No dealer of the firm can send an order until a supervisor resumes dealing.',
    action: 'Stop dealing',
  },
  'resume-dealing': {
    title: 'Resume dealing?',
    effect:
      "Dealers can send orders again, and client orders' plans go on. Other orders that were cancelled are not sent again.",
    action: 'Resume dealing',
  },
  willCancel: (orders: number): string =>
    orders > 0 ? `${plural(orders, 'order')} will be cancelled now.` : 'There is no order to cancel now.',
  cannotCancel: (orders: number): string =>
    `${plural(orders, 'order')} cannot be cancelled in this phase, and may still trade. What is left is cancelled as soon as the market allows.`,
  plansPause: (plans: number): string =>
    `${plural(plans, 'client order')} with a plan will wait until dealing resumes.`,
  plansResume: (plans: number): string => `${plural(plans, 'client order')} with a plan may send orders at once.`,
  stopped: (by: string, at: string, reason: string): string =>
    `Dealing is stopped. ${by} stopped it at ${at}: ${reason}`,
  reason: 'Reason',
  needsReason: 'Give a reason, in one line of up to 200 characters.',
}
