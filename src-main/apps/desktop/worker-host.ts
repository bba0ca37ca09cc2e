import { Worker } from 'node:worker_threads'
import type { HostMessage, ServerMessage } from '#shared/protocol/messages'
import type { OpeningOptions } from '../../adapters/scenario/opening-options'
import type { RecoveryState } from '../../host/in-process-host'
import type { Attachment, Host, Terminal } from '../../host/transport/host'
import { logFault, messageOf } from '../../platform/log'
import { RestartLimit } from '../../platform/restart-limit'

/** Unanswered requests from one window. More are not sent, so the queue to a busy thread has a limit. */
const MAX_UNANSWERED: number = 3000

export interface WorkerSetup {
  readonly options: OpeningOptions
  /** The folder of the built renderer, for hosting a room. */
  readonly pages: string
  readonly crash?: RecoveryState & { readonly detail: string }
}

export type ToWorker =
  | { readonly do: 'close' }
  | ({ readonly terminal: number } & (
      | { readonly do: 'attach' | 'detach' | 'read' }
      | { readonly do: 'receive'; readonly message: unknown }
    ))

export type FromWorker = { readonly terminal: number; readonly message: HostMessage } | RecoveryState

/**
 * The local host, on its own thread so that heavy work never blocks the window or its menus.
 * If the thread dies, a new one resumes the market from its journal.
 */
export class WorkerHost implements Host<HostMessage> {
  private worker: Worker
  private readonly terminals: Map<number, Terminal<HostMessage>> = new Map()
  private readonly unanswered: Map<number, number> = new Map()
  private readonly restarts: RestartLimit = new RestartLimit()
  /** Null until the thread has opened its market. */
  private recoveryState: RecoveryState | null = null
  private attached: number = 0
  private failure: ServerMessage | null = null
  private onClosed: (() => void) | null = null

  constructor(
    private readonly script: string,
    private readonly setup: WorkerSetup,
  ) {
    this.worker = this.spawn(setup)
  }

  attach(terminal: Terminal<HostMessage>): Attachment {
    const id = this.attached++
    this.terminals.set(id, terminal)
    if (this.failure) terminal.send(this.failure)
    this.post({ terminal: id, do: 'attach' })
    return {
      receive: (message) => this.request(id, message),
      detach: () => {
        this.terminals.delete(id)
        this.unanswered.delete(id)
        this.post({ terminal: id, do: 'detach' })
      },
    }
  }

  /** Resolves once the journal is closed. */
  close(): Promise<void> {
    return new Promise((resolve) => {
      if (this.failure) resolve()
      this.onClosed = resolve
      this.post({ do: 'close' })
    })
  }

  private request(id: number, message: unknown): void {
    const unanswered = this.unanswered.get(id) ?? 0
    if (unanswered < MAX_UNANSWERED) {
      this.unanswered.set(id, unanswered + 1)
      this.post({ terminal: id, do: 'receive', message })
    } else {
      const serial = (message as { serial?: number } | null)?.serial ?? 0
      this.terminals.get(id)?.send({ type: 'undelivered', serial, sent: false })
    }
  }

  /** The thread is told when the window has read the message, so its backlog covers both queues on the way. */
  private deliver(id: number, message: HostMessage): void {
    const unanswered = this.unanswered.get(id)
    if (unanswered && message.type === 'reply') this.unanswered.set(id, unanswered - 1)
    this.terminals.get(id)?.send(message, () => this.post({ terminal: id, do: 'read' }))
  }

  private spawn(setup: WorkerSetup): Worker {
    const worker = new Worker(this.script, { workerData: setup })
    let error: unknown = null
    worker.on('message', (posted: FromWorker) => {
      if ('terminal' in posted) this.deliver(posted.terminal, posted.message)
      else this.recoveryState = posted
    })
    worker.on('error', (thrown) => {
      error = thrown
    })
    worker.on('exit', (status) => (this.onClosed ? this.onClosed() : this.recover(error ?? `status ${status}`)))
    worker.unref()
    return worker
  }

  private recover(error: unknown): void {
    logFault('The engine stopped', error)
    const recoveryState = this.recoveryState
    const detail = messageOf(error)
    this.recoveryState = null
    this.unanswered.clear()
    if (!recoveryState || this.restarts.tooMany()) this.failure = { type: 'stopped', detail }
    else this.worker = this.spawn({ ...this.setup, crash: { ...recoveryState, detail } })
    for (const [id, terminal] of this.terminals) {
      terminal.send(this.failure ?? { type: 'turned' })
      this.post({ terminal: id, do: 'attach' })
    }
  }

  private post(message: ToWorker): void {
    this.worker.postMessage(message)
  }
}
