import { parentPort, workerData } from 'node:worker_threads'
import { present } from '#shared/market/assert'
import type { VenueMessage } from '#shared/protocol/messages'
import { type Fault, InputError } from '#shared/protocol/problem'
import type { LocalVenue } from './local-venue'
import { openVenue } from './open-venue'
import type { FromThread, ThreadSetup, ToThread } from './thread-venue'
import type { Attachment } from './venue'

/** A window has no console to complain on, so it opens the usual market and says what was wrong. */
async function open({ options, pages }: ThreadSetup): Promise<{ venue: LocalVenue; fault: Fault | null }> {
  try {
    return { venue: await openVenue(options, pages), fault: null }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return { venue: await openVenue({}, pages), fault: error.fault }
  }
}

const port = present(parentPort, 'a parent thread')
const attachments: Map<number, Attachment> = new Map()

function obey(order: ToThread, venue: LocalVenue, fault: Fault | null): void {
  if (order.do === 'close') {
    void venue.close().then(() => port.close())
    return
  }
  const { terminal } = order
  const send = (message: VenueMessage): void => port.postMessage({ terminal, message } satisfies FromThread)
  switch (order.do) {
    case 'attach':
      attachments.set(terminal, venue.attach({ send }))
      if (fault && terminal === 0) send({ type: 'fault', fault })
      break
    case 'receive':
      attachments.get(terminal)?.receive(order.message)
      break
    case 'detach':
      attachments.get(terminal)?.detach()
      attachments.delete(terminal)
      break
  }
}

// The port keeps what it is sent until it has a listener.
void open(workerData as ThreadSetup).then(({ venue, fault }) => {
  port.on('message', (order: ToThread) => obey(order, venue, fault))
  venue.run()
})
