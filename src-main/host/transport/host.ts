import type { CLOSE_CODES, ServerMessage } from '#shared/protocol/messages'

/** The host's interface to one terminal. */
export interface Terminal<Message = ServerMessage> {
  /** A desktop window calls `onRead` when its page has handled the message. */
  send(message: Message, onRead?: () => void): void
  /** While true, updates are held back and merged into one. */
  isBusy?(): boolean
  /** Disconnects the terminal. Only terminals that came through a socket have this. */
  dismiss?(why: keyof typeof CLOSE_CODES): void
}

export interface Attachment {
  /** The message is untrusted, and the host validates it. */
  receive(message: unknown): void
  detach(): void
}

/** Something that a terminal can attach to, through Electron's IPC or a WebSocket. */
export interface Host<Message = ServerMessage> {
  attach(terminal: Terminal<Message>): Attachment
}
