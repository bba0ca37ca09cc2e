import { formatPrice } from '#shared/market/price'
import { orderOf } from './market'

/** A scenario's actions from lines such as `9:01 A buy 100 ALO 10.00`: a time, then what `orderOf` takes. */
export function actionsOf(...lines: string[]) {
  return lines.map((line) => {
    const [at, ...words] = line.split(' ')
    const { price, ...order } = orderOf(words.join(' '))
    return { at, ...order, broker: 1, price: price === null ? undefined : formatPrice(price) }
  })
}
