import type { Explanation, StoryEvent } from '#shared/protocol/explanation'
import type { Moment, ReplayView } from '#shared/protocol/replay'
import { noSuchOrder } from '../../analysis/what-if/branch'
import type { JournalRecord, Recording } from '../../history/recording'
import { timelineOf } from '../../history/timeline'
import type { Blotter } from '../../oms/desk/blotter'

// Seats other than an instructor's may see only their own orders and public data.

export function checkOwn(id: string, { orders }: Blotter): void {
  if (!orders.has(id)) throw noSuchOrder(id)
}

function isOwn({ command, held }: JournalRecord, { broker, orders }: Blotter): boolean {
  const sent = held?.order ?? command
  if (!sent || !('id' in sent)) return false
  if (sent.do === 'manual-trade') return sent.buyer === broker || sent.seller === broker
  return 'broker' in sent ? sent.broker === broker : orders.has(sent.id)
}

export function redactMoment(moment: Moment, entry: JournalRecord, blotter: Blotter): Moment {
  if (isOwn(entry, blotter)) return moment
  const event = moment.event?.event === 'refused' ? null : moment.event
  const desk = entry.desk?.[0]?.broker === blotter.broker ? moment.desk : undefined
  return {
    ...moment,
    desk,
    command: null,
    held: null,
    event: event?.event === 'match' ? { ...event, pricing: null } : event,
  }
}

export function redactReplay(view: ReplayView, recording: Recording, blotter: Blotter): ReplayView {
  const entries = recording.entries.map((entry) =>
    isOwn(entry, blotter) ? entry : { ...entry, events: entry.events.filter(({ event }) => event !== 'refused') },
  )
  return { ...view, timeline: timelineOf({ ...recording, entries }) }
}

export function redactExplanation(explanation: Explanation): Explanation {
  const { entry, story, misses } = explanation
  const isOthers = (event: StoryEvent): boolean =>
    event.event === 'refused' && 'broker' in event.command && event.command.broker !== entry.broker
  return {
    ...explanation,
    story: story
      .filter((event) => !isOthers(event))
      .map((event) => (event.event === 'trade' ? { ...event, buy: '', sell: '', buyer: '', seller: '' } : event)),
    misses: misses.map((miss) => ({ ...miss, ahead: { ...miss.ahead, nearest: [] } })),
  }
}
