import type { Localised } from '#shared/market/localised'
import { blank, type Message } from './messages'
import { inNanoseconds } from './packet'

type News = Message<'news'>

const [ENGLISH, CHINESE] = ['EXN', 'EXC']

/** One message for each of the feed's two languages that the headline is in. */
export function newsOf(headline: Localised, serial: number, released: number): News[] {
  const common = {
    ...blank('news'),
    id: String(serial % 1000).padStart(3, '0'),
    lastFragment: true,
    released: inNanoseconds(released),
  }
  const isPlain = /^[ -~]*$/.test(headline.en ?? '')
  const [english, chinese] = [
    isPlain ? headline.en : undefined,
    headline['zh-HK'] ?? headline['zh-CN'] ?? (isPlain ? undefined : headline.en),
  ]
  return [
    ...(english ? [{ ...common, newsType: ENGLISH, headline: Buffer.from(english, 'latin1') }] : []),
    ...(chinese ? [{ ...common, newsType: CHINESE, headline: Buffer.from(chinese, 'utf16le') }] : []),
  ]
}

/** Null for one that is empty or withdrawn, and for all but an item's last fragment. */
export function headlineOf({ newsType, headline, cancelled, lastFragment }: News): Localised | null {
  const words = headline
    .toString(newsType === CHINESE ? 'utf16le' : 'latin1')
    .replace(/\p{Cc}/gu, ' ')
    .trim()
  if (words === '' || cancelled || !lastFragment) return null
  return newsType === CHINESE ? { 'zh-HK': words } : { en: words }
}
