import type { Depth } from '#shared/protocol/views'
import { QUEUE_ITEMS } from './codes'
import type { Message } from './messages'

type Wired = Pick<Message<'broker-queue'>, 'items' | 'more'>
type Shown = Pick<Depth, 'brokerQueue' | 'moreBrokers'>

const [BROKER, SPREADS] = ['B', 'S']

/** A broker whose id is not a number, such as a seat in a room, is sent as 0. */
function brokerNumber(broker: string): number {
  return /^\d{1,4}$/.test(broker) ? Number(broker) : 0
}

/** The message lists every price level in turn. An empty level is followed by a zero. */
export function queueOnWire({ brokerQueue, moreBrokers }: Shown): Wired {
  const items: Wired['items'][number][] = []
  let away = 0
  for (const entry of brokerQueue) {
    if (typeof entry === 'string') items.push({ item: brokerNumber(entry), type: BROKER })
    else {
      while (++away < entry && items.length <= QUEUE_ITEMS)
        items.push({ item: away, type: SPREADS }, { item: 0, type: SPREADS })
      items.push({ item: entry, type: SPREADS })
    }
  }
  return { items: items.slice(0, QUEUE_ITEMS), more: moreBrokers || items.length > QUEUE_ITEMS }
}

/** A marker is kept only where a broker follows it. */
export function queueFromWire({ items, more }: Wired): Shown {
  const brokerQueue = items.flatMap(({ item, type }, index): (string | number)[] => {
    if (type === BROKER) return [String(item).padStart(4, '0')]
    return item > 0 && items[index + 1]?.type === BROKER ? [item] : []
  })
  return { brokerQueue, moreBrokers: more }
}
