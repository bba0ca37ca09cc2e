import { parentPort, workerData } from 'node:worker_threads'
import { present } from '#shared/market/assert'
import type { HostMessage } from '#shared/protocol/messages'
import { InputError } from '#shared/protocol/problem'
import type { InProcessHost, RecoveryState } from '../../host/in-process-host'
import type { Attachment } from '../../host/transport/host'
import { openLog } from '../../platform/log'
import { openHost, recoverHost } from '../server/open-host'
import type { FromWorker, ToWorker, WorkerSetup } from './worker-host'

/** An instructor elsewhere can start another market while no window here is told. */
const CHECK_MILLISECONDS: number = 250

/** A window has no console to complain on, so it opens the usual market and says what was wrong. */
async function open({ options, pages, crash }: WorkerSetup): Promise<InProcessHost> {
  if (crash) {
    const { host, fault } = await recoverHost(options, pages, crash.journal)
    const { path, market } = host.marketHost.live
    const at = path !== null && path === crash.journal ? market.state.now : null
    host.news = { type: 'recovered', what: 'engine', detail: crash.detail, attached: crash.attached, at, fault }
    return host
  }
  try {
    return await openHost(options, pages)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    const host = await openHost({}, pages)
    host.news = { type: 'fault', fault: error.fault }
    return host
  }
}

const port = present(parentPort, 'a parent thread')
const attachments: Map<number, Attachment> = new Map()
let told: RecoveryState | null = null

function tellWhereabouts({ recoveryState: now }: InProcessHost): void {
  if (told?.journal !== now.journal || told.attached !== now.attached) port.postMessage(now satisfies FromWorker)
  told = now
}

function obey(order: ToWorker, host: InProcessHost): void {
  if (order.do === 'close') {
    void host.close().then(() => port.close())
    return
  }
  const { terminal } = order
  function send(message: HostMessage): void {
    if (message.type !== 'update') tellWhereabouts(host)
    port.postMessage({ terminal, message } satisfies FromWorker)
  }
  switch (order.do) {
    case 'attach':
      attachments.set(terminal, host.attach({ send }))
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
void open(workerData as WorkerSetup).then((host) => {
  port.on('message', (order: ToWorker) => obey(order, host))
  setInterval(() => tellWhereabouts(host), CHECK_MILLISECONDS).unref()
  host.run()
})
