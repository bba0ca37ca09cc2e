import type { CoolingOff } from '../../market/cooling-off'
import { inLanguage } from '../../market/localised'
import { formatSecond } from '../../market/time'
import type { Announcement } from '../../protocol/views'
import { type PriceFormat, priceFormat } from '../../rules/reference-data'
import * as names from './names'
import { callReached, vcmBand } from './refusals'

export const coolingOff = {
  name: 'Cooling-off',
  band: ({ lower, upper, reference }: CoolingOff, px: PriceFormat): string =>
    `${px(lower)} – ${px(upper)}, ref ${px(reference)}`,
}

export function announcement(event: Announcement, px: PriceFormat): string {
  switch (event.event) {
    case 'cooling-off':
      return event.coolingOff
        ? `Cooling-off until ${formatSecond(event.coolingOff.end)}: trading is limited to ${vcmBand(event.coolingOff, px)}.`
        : 'The cooling-off has ended.'
    case 'called':
      return `Mandatory call: ${callReached(event, priceFormat(undefined))}.`
    case 'suspension':
      return event.suspended ? 'Trading is suspended.' : 'Trading has resumed.'
    case 'news':
      return inLanguage(event.headline, 'en')
    case 'weather':
      return `${names.signal[event.signal]} ${event.state}.`
  }
}
