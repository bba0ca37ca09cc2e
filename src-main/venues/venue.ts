import type { HostMessage } from '#shared/protocol/messages'

/** A terminal, as whatever it is attached to sees it. */
export interface Terminal {
  send(message: HostMessage): void
  /** While it is, updates are held back and merge into one. */
  isBusy?(): boolean
}

export interface Attachment {
  /** Takes anything: a venue trusts no terminal. */
  receive(message: unknown): void
  detach(): void
}

/** Something that a terminal can be attached to. Electron's IPC and the WebSocket are two doors to it. */
export interface Venue {
  attach(terminal: Terminal): Attachment
}
