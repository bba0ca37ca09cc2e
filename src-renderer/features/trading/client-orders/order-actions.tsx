import { type ReactNode, useMemo, useState } from 'react'
import type { ClientOrderView } from '#shared/protocol/desk-views'
import { text } from '#shared/text/catalogue'
import { openDialog } from '../../../state/dialogs'
import { formatFor, isChangeable, useIsInstructor, whyCannotCancel, whyCannotTrade } from '../../../state/selectors'
import { useTerminal } from '../../../state/terminal'
import { agreeToGoLive } from '../../../widgets/live-question'
import { askOverride } from '../accounts/override'
import { AmendDialog, CancelDialog } from './change-dialogs'
import { EntryDialog } from './entry-dialog'
import { workByHand } from './work-by-hand'

const { clientOrders: words } = text

interface ActionProps {
  readonly label: string
  readonly disabledReason: string | null
  run(): void
}

export function Action({ label, disabledReason, run }: ActionProps): ReactNode {
  return (
    <button type="button" disabled={disabledReason !== null} title={disabledReason ?? undefined} onClick={run}>
      {label}
    </button>
  )
}

function needsAgreement({ waiting }: ClientOrderView): boolean {
  return waiting?.cause === 'link-not-ready' && waiting.why === 'live-unconfirmed'
}

/** What can be done with the chosen client orders. */
export function OrderActions({ references }: { readonly references: readonly string[] }): ReactNode {
  const all = useTerminal(({ clientOrders }) => clientOrders)
  const [cannotTrade, cannotCancel] = [useTerminal(whyCannotTrade), useTerminal(whyCannotCancel)]
  const isSupervisor = useIsInstructor()
  const [dialog, setDialog] = useState<'amend' | 'cancel' | 'mend' | null>(null)
  const orders = useMemo(() => references.flatMap((reference) => all.get(reference) ?? []), [references, all])
  const open = useMemo(() => orders.filter(isChangeable), [orders])
  const unconfirmed = useMemo(() => [...all.values()].find(needsAgreement), [all])
  const only = orders.length === 1 ? orders[0] : undefined
  const [check, refusal] = [only?.check ?? null, only?.refusal ?? only?.waiting]
  const nothingOpen = open.length > 0 ? null : orders.length === 0 ? words.chooseOne : words.noneOpen
  const close = (): void => setDialog(null)
  if (nothingOpen !== null && (dialog === 'amend' || dialog === 'cancel')) close()

  return (
    <span className="client-order-actions">
      {unconfirmed && (
        <button
          type="button"
          className="primary"
          onClick={() => agreeToGoLive({ do: 'client-order', clientOrder: unconfirmed })}
        >
          {words.agree}
        </button>
      )}
      {orders.length > 1 && <span className="soft">{words.chosen(orders.length)}</span>}
      {only && refusal && check !== null && isSupervisor && (
        <Action
          label={words.override}
          disabledReason={cannotTrade}
          run={() => askOverride(check, text.refusal(refusal, formatFor(only.code)))}
        />
      )}
      {only?.status === 'rejected' && (
        <Action label={words.mend} disabledReason={cannotTrade} run={() => setDialog('mend')} />
      )}
      <Action
        label={words.byHand}
        disabledReason={cannotTrade ?? nothingOpen ?? (only ? null : words.oneOnly)}
        run={() => only && workByHand(only)}
      />
      <Action label={words.amend} disabledReason={cannotTrade ?? nothingOpen} run={() => setDialog('amend')} />
      <Action label={words.cancel} disabledReason={cannotCancel ?? nothingOpen} run={() => setDialog('cancel')} />
      <Action
        label={text.commands['end-of-day']}
        disabledReason={null}
        run={() => openDialog({ name: 'end-of-day' })}
      />
      {dialog === 'amend' && <AmendDialog orders={open} onClose={close} />}
      {dialog === 'cancel' && <CancelDialog orders={open} onClose={close} />}
      {dialog === 'mend' && <EntryDialog rejected={only} onClose={close} />}
    </span>
  )
}
