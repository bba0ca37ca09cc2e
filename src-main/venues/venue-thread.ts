import { parentPort, workerData } from 'node:worker_threads'
import { present } from '#shared/market/assert'
import type { HostMessage } from '#shared/protocol/messages'
import { InputError } from '#shared/protocol/problem'
import { openLog } from '../log/log'
import type { LocalVenue } from './local-venue'
import { openVenue, recoverVenue } from './open-venue'
import type { FromThread, ThreadSetup, ToThread, Whereabouts } from './thread-venue'
import type { Attachment } from './venue'

/** An instructor elsewhere can start another market while no window here is told. */
const CHECK_MILLISECONDS: number = 250

interface Opened {
  readonly venue: LocalVenue
  /** For the first window to attach. */
  news: HostMessage | null
}

/** A window has no console to complain on, so it opens the usual market and says what was wrong. */
async function open({ options, pages, crash }: ThreadSetup): Promise<Opened> {
  if (crash) {
    const { venue, fault } = await recoverVenue(options, pages, crash.journal)
    const { path, market } = venue.stage.live
    const at = path !== null && path === crash.journal ? market.state.now : null
    return {
      venue,
      news: { type: 'recovered', what: 'engine', detail: crash.detail, attached: crash.attached, at, fault },
    }
  }
  try {
    return { venue: await openVenue(options, pages), news: null }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return { venue: await openVenue({}, pages), news: { type: 'fault', fault: error.fault } }
  }
}

const port = present(parentPort, 'a parent thread')
const attachments: Map<number, Attachment> = new Map()
let told: Whereabouts | null = null

function tellWhereabouts({ stage, owner }: LocalVenue): void {
  const now = { journal: stage.live.path, attached: Boolean(owner.outside?.wire.attached) }
  if (told?.journal !== now.journal || told.attached !== now.attached) port.postMessage(now satisfies FromThread)
  told = now
}

function obey(order: ToThread, opened: Opened): void {
  const { venue } = opened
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
      if (opened.news) send(opened.news)
      opened.news = null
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
void open(workerData as ThreadSetup).then((opened) => {
  port.on('message', (order: ToThread) => obey(order, opened))
  setInterval(() => tellWhereabouts(opened.venue), CHECK_MILLISECONDS).unref()
  opened.venue.run()
})
