import type { Language } from '../text/language'
import type { HostMessage } from './messages'
import type { Envelope } from './requests'

/** The terminal's commands that the desktop's menus offer. */
export type MenuCommand =
  | 'new-simulation'
  | 'replay'
  | 'export'
  | 'restart'
  | 'pause'
  | 'next-phase'
  | 'buy'
  | 'sell'
  | 'amend'
  | 'cancel'
  | 'cancel-all'
  | 'palette'
  | 'panels'
  | 'reset-layout'
  | 'settings'
  | 'keys'

export type FromDesktop =
  | { readonly type: 'command'; readonly command: MenuCommand }
  /** Chosen in the system's dialog or among the recent files. The page never names a path itself. */
  | { readonly type: 'file'; readonly name: string; readonly bytes: Uint8Array }
  | { readonly type: 'unreadable'; readonly message: string }

export type ToDesktop =
  | { readonly do: 'choose-file' | 'second-window' }
  | { readonly do: 'appearance'; readonly language: Language; readonly theme: 'dark' | 'light' }

/** All that the desktop's preload lets the page do. */
export interface Bridge {
  connect(receive: (message: HostMessage) => void): void
  send(envelope: Envelope): void
  hearDesktop(receive: (message: FromDesktop) => void): void
  askDesktop(wish: ToDesktop): void
}

export const BRIDGE_NAME = 'uncross'
export const SOCKET_PATH: string = '/terminal'
export const SECRET_PARAMETER: string = 'secret'
/** The fragment of the address that makes a page the second window. */
export const SECOND_WINDOW: string = '#second'

/** The chart library's licence asks for this link. It is the only address that the app will open. */
export const CHARTS_HOME: string = 'https://www.tradingview.com/'
