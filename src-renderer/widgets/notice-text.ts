import type { Notice } from '#shared/protocol/views'
import { text } from '#shared/text/catalogue'
import { count } from '#shared/text/format/numbers'
import { formatFor } from '../state/selectors'

export const NOTICE_TONES: Readonly<Record<Notice['kind'], string>> = {
  refused: 'bad',
  cancelled: '',
  filled: 'good',
  'trade-rejected': 'bad',
  'trade-cancelled': 'bad',
  unaccounted: 'bad',
  announcement: 'warning',
  converted: 'warning',
}

export function noticeText(notice: Notice): string {
  const price = formatFor(notice.code)
  switch (notice.kind) {
    case 'refused':
      return text.refusal(notice.refusal, price)
    case 'cancelled':
      return text.cancellation(notice.why, price)
    case 'filled': {
      const sentence = text.blotter.fill(notice.side, notice.qty, notice.price, price)
      return notice.manual ? text.manualTrade.told(sentence) : sentence
    }
    case 'converted':
      return text.futures.conversion(notice.price, notice.atCop, price)
    case 'trade-rejected':
      return text.manualTrade.wasRejected
    case 'trade-cancelled':
      return text.wire.tradeCancelled(count(notice.qty), price(notice.price))
    case 'unaccounted':
      return text.wire.unaccounted(notice.seq)
    case 'announcement':
      return text.announcement(notice.announcement, price)
  }
}
