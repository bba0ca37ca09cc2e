import { MEGABYTE } from '#shared/protocol/file-kinds'
import type { HostMessage } from '#shared/protocol/messages'
import type { Attachment, Host, Terminal } from '../../host/transport/host'
import { Backlog } from './backlog'

/** The same limit as on an instructor's WebSocket. One exported file can be very large. */
const MAX_UNREAD_CHARACTERS: number = 256 * MEGABYTE

interface Unread {
  readonly seq: number
  readonly characters: number
  readonly onRead: (() => void) | undefined
}

export interface WindowConnectionOptions {
  /** Sends a message to the page, which acknowledges `seq` when it has handled the message. */
  post(json: string, seq: number): void
  now?(): number
  readonly maxUnreadCharacters?: number
}

/**
 * The main process's end of one window's IPC. Electron queues messages without limit and does not say how many wait,
 * so the page acknowledges each one. A window that falls behind is busy, and the host conflates its updates.
 */
export class WindowConnection implements Terminal<HostMessage> {
  private attachment: Attachment | null = null
  private seq: number = 0
  private unread: Unread[] = []
  private unreadCharacters: number = 0
  private backlog: Backlog = new Backlog()
  /** Set from when the limit is passed until the page has read everything. */
  private overflowed: boolean = false

  constructor(
    private readonly host: Host<HostMessage>,
    private readonly options: WindowConnectionOptions,
  ) {}

  /** Attaches a newly loaded page. It starts with a snapshot. */
  connect(): void {
    this.disconnect()
    this.attachment = this.host.attach(this)
  }

  disconnect(): void {
    this.detach()
    this.unread = []
    this.unreadCharacters = 0
    this.backlog = new Backlog(this.options.now)
    this.overflowed = false
  }

  /** A request from the page. */
  receive(message: unknown): void {
    this.attachment?.receive(message)
  }

  /** The page has handled every message up to `seq`. */
  acknowledge(seq: number): void {
    for (let first = this.unread[0]; first && first.seq <= seq; first = this.unread[0]) {
      this.unread.shift()
      this.unreadCharacters -= first.characters
      this.backlog.read()
      first.onRead?.()
    }
    if (!this.overflowed || this.unread.length > 0) return
    // Replies were dropped, so the page is told that its open requests will get none.
    this.disconnect()
    this.send({ type: 'turned' })
    this.attachment = this.host.attach(this)
  }

  readonly isBusy = (): boolean => this.backlog.isBehind

  readonly send = (message: HostMessage, onRead?: () => void): void => {
    this.overflowed ||= this.unreadCharacters > (this.options.maxUnreadCharacters ?? MAX_UNREAD_CHARACTERS)
    if (this.overflowed) {
      this.detach()
      return
    }
    const json = JSON.stringify(message)
    this.unread.push({ seq: ++this.seq, characters: json.length, onRead })
    this.unreadCharacters += json.length
    this.backlog.sent()
    this.options.post(json, this.seq)
  }

  private detach(): void {
    this.attachment?.detach()
    this.attachment = null
  }
}
