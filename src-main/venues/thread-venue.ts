import { Worker } from 'node:worker_threads'
import type { VenueMessage } from '#shared/protocol/messages'
import type { OpeningOptions } from '../files/opening-options'
import type { Attachment, Terminal, Venue } from './venue'

export interface ThreadSetup {
  readonly options: OpeningOptions
  /** The folder of the built renderer, for hosting a room. */
  readonly pages: string
}

export type ToThread =
  | { readonly do: 'close' }
  | ({ readonly terminal: number } & (
      | { readonly do: 'attach' | 'detach' }
      | { readonly do: 'receive'; readonly message: unknown }
    ))

export interface FromThread {
  readonly terminal: number
  readonly message: VenueMessage
}

/** A local venue on a thread of its own, so that heavy work never holds up the window or its menus. */
export class ThreadVenue implements Venue {
  private readonly worker: Worker
  private readonly terminals: Map<number, Terminal> = new Map()
  private readonly exited: Promise<unknown>
  private attached: number = 0
  private failure: VenueMessage | null = null

  constructor(script: string, setup: ThreadSetup) {
    this.worker = new Worker(script, { workerData: setup })
    this.exited = new Promise((resolve) => this.worker.once('exit', resolve))
    this.worker.on('message', ({ terminal, message }: FromThread) => this.terminals.get(terminal)?.send(message))
    this.worker.on('error', (error) => {
      console.error(error)
      this.failure = { type: 'stopped', detail: error.message }
      for (const terminal of this.terminals.values()) terminal.send(this.failure)
    })
    this.worker.unref()
  }

  attach(terminal: Terminal): Attachment {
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
  close(): Promise<unknown> {
    this.post({ do: 'close' })
    return this.exited
  }

  private post(message: ToThread): void {
    this.worker.postMessage(message)
  }
}
