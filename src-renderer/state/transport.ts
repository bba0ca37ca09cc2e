import { BRIDGE_NAME, type Bridge, socketAddress } from '#shared/protocol/bridge'
import { HostLink, type Socket, type SocketEvents, TICK_MILLISECONDS } from '#shared/protocol/host-link'
import type { HostMessage } from '#shared/protocol/messages'
import type { Envelope } from '#shared/protocol/requests'

/** Missing in a browser. */
export const desktop: Bridge | undefined = (window as { [BRIDGE_NAME]?: Bridge })[BRIDGE_NAME]

export type Send = (envelope: Envelope) => void

function dial({ message, closed }: SocketEvents): Socket {
  const socket = new WebSocket(socketAddress(location))
  socket.onmessage = ({ data }: MessageEvent<string>) => message(data)
  socket.onclose = ({ code }) => closed(code)
  return socket
}

/** Electron's IPC on the desktop and a WebSocket in a browser. Both carry the same messages. */
export function openTransport(deliver: (message: HostMessage) => void): Send {
  if (desktop) {
    desktop.connect((json) => deliver(JSON.parse(json) as HostMessage))
    return desktop.send
  }
  // `randomUUID` is missing from a page served without TLS.
  const nonce = crypto.getRandomValues(new Uint32Array(3)).join('.')
  const link = new HostLink({ dial, deliver, now: () => performance.now(), nonce })
  setInterval(() => link.tick(), TICK_MILLISECONDS)
  return (envelope) => link.send(envelope)
}

/** A page served without TLS has no clipboard API, and the desktop's has no permission for it. */
export function copyText(text: string): void {
  if (desktop) {
    desktop.sendToDesktop({ do: 'copy', text })
    return
  }
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text)
    event.preventDefault()
  }
  addEventListener('copy', fill, { once: true })
  document.execCommand('copy')
  removeEventListener('copy', fill)
}
