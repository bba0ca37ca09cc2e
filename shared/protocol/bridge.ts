import type { HostMessage } from './messages'
import type { Envelope } from './requests'

/** All that the desktop's preload lets the page do. */
export interface Bridge {
  connect(receive: (message: HostMessage) => void): void
  send(envelope: Envelope): void
}

export const BRIDGE_NAME = 'uncross'
export const SOCKET_PATH: string = '/terminal'
export const SECRET_PARAMETER: string = 'secret'

/** The chart library's licence asks for this link. It is the only address that the app will open. */
export const CHARTS_HOME: string = 'https://www.tradingview.com/'
