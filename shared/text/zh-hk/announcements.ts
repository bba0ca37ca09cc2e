import type { CoolingOff } from '../../market/cooling-off'
import { inLanguage } from '../../market/localised'
import { formatSecond } from '../../market/time'
import type { Announcement } from '../../protocol/views'
import { type PriceFormat, priceFormat } from '../../rules/reference-data'
import type { Catalogue } from '../en'
import * as names from './names'
import { callReached, vcmBand } from './refusals'

export const coolingOff: Catalogue['coolingOff'] = {
  name: '冷靜期',
  band: ({ lower, upper, reference }: CoolingOff, px: PriceFormat): string =>
    `${px(lower)} – ${px(upper)}，參考價 ${px(reference)}`,
}

const SIGNAL_STATES: Readonly<Record<Extract<Announcement, { event: 'weather' }>['state'], string>> = {
  raised: '現正生效',
  lowered: '已經取消',
}

export function announcement(event: Announcement, px: PriceFormat): string {
  switch (event.event) {
    case 'cooling-off':
      return event.coolingOff
        ? `冷靜期至 ${formatSecond(event.coolingOff.end)} 結束，其間成交價限於 ${vcmBand(event.coolingOff, px)}。`
        : '冷靜期已結束。'
    case 'called':
      return `強制收回：${callReached(event, priceFormat(undefined))}。`
    case 'suspension':
      return event.suspended ? '現已停牌。' : '現已復牌。'
    case 'news':
      return inLanguage(event.headline, 'zh-HK')
    case 'weather':
      return `${names.signal[event.signal]}${SIGNAL_STATES[event.state]}。`
  }
}
