import { Worker } from 'node:worker_threads'
import type { HostMessage, VenueMessage } from '#shared/protocol/messages'
import type { OpeningOptions } from '../../adapters/scenario/opening-options'
import type { Whereabouts } from '../../host/in-process-host'
import type { Attachment, Terminal, Venue } from '../../host/transport/host'
import { logFault, messageOf } from '../../platform/log'
import { Relapses } from '../../platform/restart-limit'

export interface ThreadSetup {
  readonly options: OpeningOptions
  /** The folder of the built renderer, for hosting a room. */
  readonly pages: string
  readonly crash?: Whereabouts & { readonly detail: string }
}

export type ToThread =
  | { readonly do: 'close' }
  | ({ readonly terminal: number } & (
      | { readonly do: 'attach' | 'detach' }
      | { readonly do: 'receive'; readonly message: unknown }
    ))

export type FromThread = { readonly terminal: number; readonly message: HostMessage } | Whereabouts

/**
 * A local venue on a thread of its own, so that heavy work never holds up the window or its menus.
 * If the thread dies, another takes the market up from its journal.
 */
export class ThreadVenue implements Venue<HostMessage> {
  private worker: Worker
  private readonly terminals: Map<number, Terminal<HostMessage>> = new Map()
  private readonly relapses: Relapses = new Relapses()
  /** Null until the thread has opened its market. */
  private whereabouts: Whereabouts | null = null
  private attached: number = 0
  private failure: VenueMessage | null = null
  private onClosed: (() => void) | null = null

  constructor(
    private readonly script: string,
    private readonly setup: ThreadSetup,
  ) {
    this.worker = this.spawn(setup)
  }

  attach(terminal: Terminal<HostMessage>): Attachment {
    const id = this.attached++
    this.terminals.set(id, terminal)
    if (this.failure) terminal.send(this.failure)
    this.post({ terminal: id, do: 'attach' })
    return {
      receive: (message) => this.post({ terminal: id, do: 'receive', message }),
      detach: () => {
        this.terminals.delete(id)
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

  private spawn(setup: ThreadSetup): Worker {
    const worker = new Worker(this.script, { workerData: setup })
    let error: unknown = null
    worker.on('message', (said: FromThread) => {
      if ('terminal' in said) this.terminals.get(said.terminal)?.send(said.message)
      else this.whereabouts = said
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
    const whereabouts = this.whereabouts
    const detail = messageOf(error)
    this.whereabouts = null
    if (!whereabouts || this.relapses.tooMany()) this.failure = { type: 'stopped', detail }
    else this.worker = this.spawn({ ...this.setup, crash: { ...whereabouts, detail } })
    for (const [id, terminal] of this.terminals) {
      terminal.send(this.failure ?? { type: 'turned' })
      this.post({ terminal: id, do: 'attach' })
    }
  }

  private post(message: ToThread): void {
    this.worker.postMessage(message)
  }
}
