import type { Notice } from '#shared/protocol/views'
import { text } from '#shared/text/catalogue'
import { formatFor } from '../store/selectors'

export const NOTICE_TONES: Readonly<Record<Notice['kind'], string>> = { refused: 'bad', cancelled: '', filled: 'good' }

export function noticeText(notice: Notice): string {
  const price = formatFor(notice.code)
  switch (notice.kind) {
    case 'refused':
      return text.refusal(notice.refusal, price)
    case 'cancelled':
      return text.cancellation(notice.why, price)
    case 'filled':
      return text.blotter.fill(notice.side, notice.qty, notice.price, price)
  }
}
