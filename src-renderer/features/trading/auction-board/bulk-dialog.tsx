import { type ReactNode, useEffect, useMemo, useState } from 'react'
import { SIDES, type Side } from '#shared/market/order'
import { text } from '#shared/text/catalogue'
import { useTerminal } from '../../../state/terminal'
import { Confirmation } from '../../../ui/confirmation'
import { prepareBulk, sendBulk } from './bulk-actions'
import type { BulkAction, BulkPlan } from './bulk-plan'
import { BulkSummary } from './bulk-summary'

const { auctionBoard: words } = text

export const BULK_COMMANDS = ['reprice', 'fill', 'cancel'] as const
export type BulkCommand = (typeof BULK_COMMANDS)[number]

const TO_IEP: string = 'iep'
const STEPS: readonly number[] = [1, 2, 3, 5, 10, 20, -1, -2, -3, -5, -10, -20]

function actionOf(command: BulkCommand, move: string): BulkAction {
  if (command !== 'reprice') return { do: command }
  return move === TO_IEP ? { do: 'to-iep' } : { do: 'step', spreads: Number(move) }
}

interface BulkDialogProps {
  readonly command: BulkCommand
  readonly codes: readonly string[]
  onClose(): void
}

/** The one question before a bulk action. It sends exactly the prices that it shows. */
export function BulkDialog({ command, codes, onClose }: BulkDialogProps): ReactNode {
  const [move, setMove] = useState('1')
  const [side, setSide] = useState<Side | null>(null)
  const hours = useTerminal(({ hours }) => hours)
  // A new phase changes what can be done, so the plan is made again.
  const asked = useMemo(() => ({ action: actionOf(command, move), side, hours }), [command, move, side, hours])
  const [prepared, setPrepared] = useState<{ readonly asked: object; readonly plan: BulkPlan | string } | null>(null)
  useEffect(() => {
    let isWanted = true
    void prepareBulk(asked.action, codes, asked.side).then((plan) => isWanted && setPrepared({ asked, plan }))
    return () => {
      isWanted = false
    }
  }, [asked, codes])
  const plan = prepared?.asked === asked ? prepared.plan : words.preparing
  const changes = typeof plan === 'string' ? [] : plan.changes

  function run(): void {
    onClose()
    void sendBulk(changes)
  }

  return (
    <Confirmation
      className="bulk-dialog"
      title={words.questions[command](codes.length)}
      action={{
        label: (command === 'cancel' ? words.cancelOrders : words.repriceOrders)(changes.length),
        waiting: changes.length === 0,
        run,
      }}
      asks={plan}
      onClose={onClose}
    >
      <div className="fields">
        {command === 'reprice' && (
          <label>
            {words.newPrice}
            <select value={move} onChange={({ target }) => setMove(target.value)}>
              <option value={TO_IEP}>{words.toIep}</option>
              {STEPS.map((spreads) => (
                <option key={spreads} value={spreads}>
                  {words.step(spreads)}
                </option>
              ))}
            </select>
          </label>
        )}
        <label>
          {words.which}
          <select
            value={side ?? ''}
            onChange={({ target }) => setSide(SIDES.find((each) => each === target.value) ?? null)}
          >
            <option value="">{words.sides.both}</option>
            {SIDES.map((each) => (
              <option key={each} value={each}>
                {words.sides[each]}
              </option>
            ))}
          </select>
        </label>
      </div>
      {typeof plan === 'string' ? <p role="status">{plan}</p> : <BulkSummary action={asked.action} plan={plan} />}
    </Confirmation>
  )
}
