// Made from zh-hk by `node scripts/simplify.mjs`: edit that, not this.
import type { CoolingOff } from '../../market/cooling-off'
import { inLanguage } from '../../market/localised'
import { formatSecond } from '../../market/time'
import type { Announcement } from '../../protocol/views'
import { type PriceFormat, priceFormat } from '../../rules/reference-data'
import type { Catalogue } from '../en'
import * as names from './names'
import { callReached, vcmBand } from './refusals'

export const coolingOff: Catalogue['coolingOff'] = {
  name: '冷静期',
  band: ({ lower, upper, reference }: CoolingOff, px: PriceFormat): string =>
    `${px(lower)} – ${px(upper)}，参考价 ${px(reference)}`,
}

const SIGNAL_STATES: Readonly<Record<Extract<Announcement, { event: 'weather' }>['state'], string>> = {
  raised: '现正生效',
  lowered: '已经取消',
}

export function announcement(event: Announcement, px: PriceFormat): string {
  switch (event.event) {
    case 'cooling-off':
      return event.coolingOff
        ? `冷静期至 ${formatSecond(event.coolingOff.end)} 结束，其间成交价限于 ${vcmBand(event.coolingOff, px)}。`
        : '冷静期已结束。'
    case 'called':
      return `强制收回：${callReached(event, priceFormat(undefined))}。`
    case 'suspension':
      return event.suspended ? '现已停牌。' : '现已复牌。'
    case 'news':
      return inLanguage(event.headline, 'zh-CN')
    case 'weather':
      return `${names.signal[event.signal]}${SIGNAL_STATES[event.state]}。`
  }
}
