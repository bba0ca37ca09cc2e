import { parentPort, workerData } from 'node:worker_threads'
import { present } from '#shared/market/assert'
import type { HostMessage } from '#shared/protocol/messages'
import { InputError } from '#shared/protocol/problem'
import type { InProcessHost, RecoveryState } from '../../host/in-process-host'
import type { Attachment } from '../../host/transport/host'
import { openLog } from '../../platform/log'
import { openHost, recoverHost } from '../server/open-host'
import { Backlog } from './backlog'
import type { FromWorker, ToWorker, WorkerSetup } from './worker-host'

/** A remote instructor can start another market without any message to a local window, so the state is also polled. */
const CHECK_MILLISECONDS: number = 250

/** The desktop app has no console. If the file is bad, it opens the default market and shows the error there. */
async function open({ options, pages, crash }: WorkerSetup): Promise<InProcessHost> {
  if (crash) {
    const { host, fault } = await recoverHost(options, pages, crash.journal)
    const { path, market } = host.marketHost.live
    const at = path !== null && path === crash.journal ? market.state.now : null
    host.pendingMessage = {
      type: 'recovered',
      what: 'engine',
      detail: crash.detail,
      attached: crash.attached,
      at,
      fault,
    }
    return host
  }
  try {
    return await openHost(options, pages)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    const host = await openHost({}, pages)
    host.pendingMessage = { type: 'fault', fault: error.fault }
    return host
  }
}

const port = present(parentPort, 'a parent thread')
const attachments: Map<number, Attachment> = new Map()
const backlogs: Map<number, Backlog> = new Map()
let reported: RecoveryState | null = null

function reportRecoveryState({ recoveryState: now }: InProcessHost): void {
  if (reported?.journal !== now.journal || reported.attached !== now.attached)
    port.postMessage(now satisfies FromWorker)
  reported = now
}

function handle(command: ToWorker, host: InProcessHost): void {
  if (command.do === 'close') {
    void host.close().then(() => port.close())
    return
  }
  const { terminal } = command
  function send(message: HostMessage): void {
    if (message.type !== 'update') reportRecoveryState(host)
    backlogs.get(terminal)?.sent()
    port.postMessage({ terminal, message } satisfies FromWorker)
  }
  switch (command.do) {
    case 'attach':
      backlogs.set(terminal, new Backlog())
      attachments.set(terminal, host.attach({ send, isBusy: () => backlogs.get(terminal)?.isBehind ?? false }))
      break
    case 'read':
      backlogs.get(terminal)?.read()
      break
    case 'receive':
      attachments.get(terminal)?.receive(command.message)
      break
    case 'detach':
      attachments.get(terminal)?.detach()
      attachments.delete(terminal)
      backlogs.delete(terminal)
      break
  }
}

openLog()
// The port queues messages until it has a listener.
void open(workerData as WorkerSetup).then((host) => {
  port.on('message', (command: ToWorker) => handle(command, host))
  setInterval(() => reportRecoveryState(host), CHECK_MILLISECONDS).unref()
  host.run()
})
