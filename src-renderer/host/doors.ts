import { BRIDGE_NAME, type Bridge, SOCKET_PATH } from '#shared/protocol/bridge'
import type { HostMessage } from '#shared/protocol/messages'
import type { Envelope } from '#shared/protocol/requests'

const RETRY_MILLISECONDS: number = 1000

/** Missing in a browser. */
export const desktop: Bridge | undefined = (window as { [BRIDGE_NAME]?: Bridge })[BRIDGE_NAME]

export type Send = (envelope: Envelope) => void

interface Listener {
  receive(message: HostMessage): void
  lost(): void
}

function openSocket({ receive, lost }: Listener): Send {
  let socket: WebSocket
  function open(): void {
    socket = new WebSocket(`ws://${location.host}${SOCKET_PATH}${location.search}`)
    socket.onmessage = ({ data }: MessageEvent<string>) => receive(JSON.parse(data) as HostMessage)
    socket.onclose = () => {
      lost()
      setTimeout(open, RETRY_MILLISECONDS)
    }
  }
  open()
  return (envelope) => socket.send(JSON.stringify(envelope))
}

/** Electron's IPC on the desktop and a WebSocket in a browser. Both carry the same messages. */
export function openDoor(listener: Listener): Send {
  if (!desktop) return openSocket(listener)
  desktop.connect(listener.receive)
  return desktop.send
}
