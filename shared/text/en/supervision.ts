export const supervision = {
  override: 'Override…',
  overrideTitle: 'Override this refusal?',
  overrideAction: 'Override and send',
  overrideEffect: 'The order goes ahead in spite of this one check. Your name and reason go into the audit trail.',
  refusedAgain: 'That check was overridden, but another one refuses the order:',
  overridden: 'Overridden.',
  reason: 'Reason',
  needsReason: 'Give a reason, in one line of up to 200 characters.',
}
