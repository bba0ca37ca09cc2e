import type { Command } from '#shared/market/commands'
import type { MarketEvent } from '#shared/market/events'
import type { Instruction } from '#shared/market/order'
import type { Moment, ReplayView } from '#shared/protocol/replay'
import type { PriceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { formatFor } from '../state/selectors'

const { names, replay } = text

export function orderText({ side, qty, price }: Pick<Instruction, 'side' | 'qty' | 'price'>, px: PriceFormat): string {
  return text.ticket.send(side, qty, price && px(price))
}

/** The label for the original day next to a branch. A replayed log is simulated, so it is not called "as recorded". */
export function unbranchedName(view: ReplayView | null): string {
  return view?.log ? text.explanation.record.asReplayed : replay.recorded
}

function commandText(command: Command, code: string | null): string {
  const px = formatFor(code)
  const details =
    command.do === 'new' || command.do === 'carry'
      ? [orderText(command, px)]
      : command.do === 'amend' || command.do === 'manual-trade'
        ? [command.qty && count(command.qty), command.price && `@ ${px(command.price)}`]
        : []
  return [
    names.action[command.do],
    'id' in command && command.id,
    code && `· ${code}`,
    details.length > 0 && '·',
    ...details,
  ]
    .filter(Boolean)
    .join(' ')
}

function eventText(event: MarketEvent): string {
  const px = formatFor(event.code)
  switch (event.event) {
    case 'refused':
      return `${names.status.rejected}: ${text.refusal(event.refusal, px)}`
    case 'match':
      return replay.matched(event.auction)
    case 'phase':
      return text.risk.phaseBegan(event.code, event.phase)
    case 'cooling-off':
    case 'news':
    case 'weather':
      return text.announcement(event, px)
    case 'snapshot':
      return replay.snapshot
    default:
      return replay.closed
  }
}

export function momentText({ command, code, held, event, trades, message, desk }: Moment): string {
  if (message) return message
  if (held) return replay.held(`${held.id} · ${held.code} · ${orderText(held, formatFor(held.code))}`)
  const parts = [command && commandText(command, code), event && eventText(event), trades > 0 && replay.trades(trades)]
  return (
    parts
      .filter(Boolean)
      .join(' · ')
      .replace(/[.。] · /g, ' · ') || (desk ? text.clientOrders.moments[desk] : replay.elsewhere)
  )
}
