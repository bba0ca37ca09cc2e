import { parentPort, workerData } from 'node:worker_threads'
import { present } from '#shared/market/assert'
import type { HostMessage } from '#shared/protocol/messages'
import { InputError } from '#shared/protocol/problem'
import type { LocalVenue, Whereabouts } from '../../host/in-process-host'
import type { Attachment } from '../../host/transport/host'
import { openLog } from '../../platform/log'
import { openVenue, recoverVenue } from '../server/open-host'
import type { FromThread, ThreadSetup, ToThread } from './worker-host'

/** An instructor elsewhere can start another market while no window here is told. */
const CHECK_MILLISECONDS: number = 250

/** A window has no console to complain on, so it opens the usual market and says what was wrong. */
async function open({ options, pages, crash }: ThreadSetup): Promise<LocalVenue> {
  if (crash) {
    const { venue, fault } = await recoverVenue(options, pages, crash.journal)
    const { path, market } = venue.stage.live
    const at = path !== null && path === crash.journal ? market.state.now : null
    venue.news = { type: 'recovered', what: 'engine', detail: crash.detail, attached: crash.attached, at, fault }
    return venue
  }
  try {
    return await openVenue(options, pages)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    const venue = await openVenue({}, pages)
    venue.news = { type: 'fault', fault: error.fault }
    return venue
  }
}

const port = present(parentPort, 'a parent thread')
const attachments: Map<number, Attachment> = new Map()
let told: Whereabouts | null = null

function tellWhereabouts({ whereabouts: now }: LocalVenue): void {
  if (told?.journal !== now.journal || told.attached !== now.attached) port.postMessage(now satisfies FromThread)
  told = now
}

function obey(order: ToThread, venue: LocalVenue): void {
  if (order.do === 'close') {
    void venue.close().then(() => port.close())
    return
  }
  const { terminal } = order
  function send(message: HostMessage): void {
    if (message.type !== 'update') tellWhereabouts(venue)
    port.postMessage({ terminal, message } satisfies FromThread)
  }
  switch (order.do) {
    case 'attach':
      attachments.set(terminal, venue.attach({ send }))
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

openLog()
// The port keeps what it is sent until it has a listener.
void open(workerData as ThreadSetup).then((venue) => {
  port.on('message', (order: ToThread) => obey(order, venue))
  setInterval(() => tellWhereabouts(venue), CHECK_MILLISECONDS).unref()
  venue.run()
})
