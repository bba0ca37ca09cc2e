import type { CLOSE_CODES, ServerMessage } from '#shared/protocol/messages'

/** A terminal, as whatever it is attached to sees it. */
export interface Terminal<Message = ServerMessage> {
  /** A desktop window calls `onRead` when its page has handled the message. */
  send(message: Message, onRead?: () => void): void
  /** While it is, updates are held back and merge into one. */
  isBusy?(): boolean
  /** Only a terminal that came through a socket can be sent away. */
  dismiss?(why: keyof typeof CLOSE_CODES): void
}

export interface Attachment {
  /** Takes anything: a venue trusts no terminal. */
  receive(message: unknown): void
  detach(): void
}

/** Something that a terminal can be attached to. Electron's IPC and the WebSocket are two doors to it. */
export interface Host<Message = ServerMessage> {
  attach(terminal: Terminal<Message>): Attachment
}
