import type { Language } from '../market/language'
import type { LinkError } from './messages'
import type { Envelope } from './requests'

/** The terminal's commands that the desktop's menus offer. */
export type MenuCommand =
  | 'new-simulation'
  | 'start'
  | 'lessons'
  | 'connect'
  | 'attach'
  | 'room'
  | 'review'
  | 'replay'
  | 'export'
  | 'end-of-day'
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

/** Hosts are named by their addresses. Their secrets stay in the main process. */
export interface Connections {
  readonly current: string | null
  readonly saved: readonly { readonly id: number; readonly host: string }[]
  /** Whether the operating system has secure storage for a secret. */
  readonly canSave: boolean
}

export type FromDesktop =
  | { readonly type: 'command'; readonly command: MenuCommand }
  /** Chosen in the system's dialog or among the recent files. The page never names a path itself. */
  | { readonly type: 'files'; readonly files: readonly { readonly name: string; readonly bytes: Uint8Array }[] }
  | { readonly type: 'unreadable'; readonly message: string }
  /** How a save ended, unless it was cancelled. */
  | { readonly type: 'saving'; readonly saved: boolean; readonly message: string }
  /** Sent after each connection request. `trouble` is why the last attempt to connect failed. */
  | { readonly type: 'connections'; readonly connections: Connections; readonly trouble: LinkError | null }

export type ToDesktop =
  | { readonly do: 'choose-file' | 'second-window' | 'connections' | 'disconnect' }
  | { readonly do: 'connect'; readonly link: string; readonly save: boolean }
  | { readonly do: 'connect-saved' | 'forget'; readonly id: number }
  | { readonly do: 'live-orders'; readonly count: number }
  | { readonly do: 'copy'; readonly text: string }
  | { readonly do: 'appearance'; readonly language: Language; readonly theme: 'dark' | 'light' }

/** Everything that the desktop's preload script exposes to the page. */
export interface Bridge {
  /** Each message is a `HostMessage` as JSON, which crosses the context bridge much faster than an object. */
  connect(receive: (json: string) => void): void
  send(envelope: Envelope): void
  onDesktopMessage(receive: (message: FromDesktop) => void): void
  sendToDesktop(request: ToDesktop): void
}

export const BRIDGE_NAME = 'uncross'
export const SOCKET_PATH: string = '/terminal'
export const SECRET_PARAMETER: string = 'secret'
/** In a link to a host with TLS: the digest of its certificate. */
export const PIN_PARAMETER: string = 'pin'
/** The fragment of the address that makes a page the second window. */
export const SECOND_WINDOW: string = '#second'

/** The chart library's licence asks for this link. It is the only address that the app will open. */
export const CHARTS_HOME: string = 'https://www.tradingview.com/'

export function socketAddress({
  protocol,
  host,
  search,
}: Readonly<Record<'protocol' | 'host' | 'search', string>>): string {
  return `${protocol === 'https:' ? 'wss' : 'ws'}://${host}${SOCKET_PATH}${search}`
}

/** A seat's link, as an instructor hands it out. */
export const SEAT_LINK: RegExp = /^https?:\/\/[\w.:[\]-]+\/?\?secret=[\w-]+(&pin=[\w-]+)?$/i
