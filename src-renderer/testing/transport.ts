import { sendsOrders } from '#shared/protocol/requests'

/** Joins the window's state to a host in this process. Messages go through JSON, as on both real transports. */
class TestTransport {
  /** While set, orders and jumps of the clock wait here until `letThrough`. Other requests still pass. */
  slow = false
  readonly delayed = []
  private attachment
  private deliver

  open(deliver) {
    this.deliver = deliver
    return (envelope) => {
      const copy = JSON.parse(JSON.stringify(envelope))
      if (this.slow && (sendsOrders(copy.request) || copy.request.do === 'next-phase')) this.delayed.push(copy)
      else queueMicrotask(() => this.attachment?.receive(copy))
    }
  }

  attach(host) {
    const send = (message) => this.deliver(JSON.parse(JSON.stringify(message)))
    this.attachment = host.attach({ send, isBusy: () => false })
  }

  detach() {
    this.attachment?.detach()
    this.attachment = undefined
    this.slow = false
    this.delayed.length = 0
  }

  /** A message from the link itself, such as news of a lost connection. */
  report(message) {
    this.deliver(message)
  }

  letThrough(count: number) {
    for (const envelope of this.delayed.splice(0, count)) this.attachment.receive(envelope)
  }
}

export const transport = new TestTransport()
