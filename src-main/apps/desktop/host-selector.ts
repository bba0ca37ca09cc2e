import type { HostMessage } from '#shared/protocol/messages'
import type { Attachment, Host, Terminal } from '../../host/transport/host'

/** Attaches the windows to the app's own market, or to one hosted elsewhere. */
export class HostSelector implements Host<HostMessage> {
  private current: Host<HostMessage>
  private readonly attachments: Map<Terminal<HostMessage>, Attachment> = new Map()

  constructor(private readonly own: Host<HostMessage>) {
    this.current = own
  }

  attach(terminal: Terminal<HostMessage>): Attachment {
    this.attachments.set(terminal, this.current.attach(terminal))
    return {
      receive: (message) => this.attachments.get(terminal)?.receive(message),
      detach: () => {
        this.attachments.get(terminal)?.detach()
        this.attachments.delete(terminal)
      },
    }
  }

  /** Null switches back to the local market. That market keeps running meanwhile, because others may be using it. */
  switchTo(remote: Host<HostMessage> | null): void {
    this.current = remote ?? this.own
    for (const [terminal, attachment] of this.attachments) {
      attachment.detach()
      terminal.send({ type: 'turned' })
      this.attachments.set(terminal, this.current.attach(terminal))
    }
  }
}
