import { parentPort, workerData } from 'node:worker_threads'
import { present } from '#shared/market/assert'
import type { HostMessage } from '#shared/protocol/messages'
import { type Fault, InputError } from '#shared/protocol/problem'
import type { OpeningOptions } from '../files/opening-options'
import { openingScenario } from '../files/opening-scenario'
import type { Scenario } from '../session/scenario'
import { LocalVenue } from './local-venue'
import type { FromThread, ToThread } from './thread-venue'
import type { Attachment } from './venue'

/** A window has no console to complain on, so it opens the usual market and says what was wrong. */
function open(options: OpeningOptions): { scenario: Scenario; fault: Fault | null } {
  try {
    return { scenario: openingScenario(options), fault: null }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return { scenario: openingScenario({}), fault: error.fault }
  }
}

const port = present(parentPort, 'a parent thread')
const { scenario, fault } = open(workerData as OpeningOptions)
const venue: LocalVenue = new LocalVenue(scenario)
const attachments: Map<number, Attachment> = new Map()

port.on('message', (order: ToThread) => {
  const { terminal } = order
  const send = (message: HostMessage): void => port.postMessage({ terminal, message } satisfies FromThread)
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
})
venue.run()
