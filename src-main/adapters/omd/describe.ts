import { asPrice, formatPrice } from '#shared/market/price'
import { BOOK_ACTIONS, BOOK_SIDES, keyOf, securityCode, sideIn } from './codes'
import { LAYOUTS, type Message } from './messages'

const PRICES: RegExp = /^(price|reference|lower|upper|high|low|last|vwap|previousClose|posUpper|posLower)$/

function fieldsOf(message: Message): string[] {
  if (message.kind === 'book-update')
    return message.entries.map(({ action, side, level, qty, price }) =>
      [
        keyOf(BOOK_ACTIONS, (each) => each === action),
        price && `${sideIn(BOOK_SIDES, side)} L${level} ${qty} @ ${formatPrice(price)}`,
      ]
        .filter(Boolean)
        .join(' '),
    )
  if (message.kind === 'broker-queue')
    return [`side=${message.side}`, message.items.map(({ type, item }) => type + item).join(' ')]
  const isPriced = (name: string): boolean => PRICES.test(name) && message.kind !== 'refresh-complete'
  return Object.entries(message).flatMap(([name, value]) => {
    if (name === 'kind' || name === 'code' || value === '' || ['object', 'bigint'].includes(typeof value)) return []
    return `${name}=${isPriced(name) ? formatPrice(asPrice(Number(value))) : value}`
  })
}

/** One line in the specification's own terms. It is not translated. */
export function describe(message: Message, seq: number): string {
  const code = 'code' in message ? [securityCode(message.code)] : []
  return [`#${seq}`, `${LAYOUTS[message.kind].type} ${message.kind}`, ...code, ...fieldsOf(message)].join(' · ')
}
