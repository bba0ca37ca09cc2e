import type { Notice } from '#shared/protocol/views'

/** One match can fill an order in many pieces; the dealer is told once. */
export function addFillNotice(notices: Notice[], fill: Extract<Notice, { kind: 'filled' }>): void {
  const [last, { order, at, price, qty, manual }] = [notices.at(-1), fill]
  const continues = !manual && last?.kind === 'filled' && last.order === order && last.at === at && last.price === price
  if (continues) notices.pop()
  notices.push(continues ? { ...fill, qty: last.qty + qty } : fill)
}
