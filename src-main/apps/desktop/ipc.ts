import { type IpcMainEvent, ipcMain, type WebContents } from 'electron'
import { z } from 'zod'
import { LANGUAGES } from '#shared/market/language'
import { type FromDesktop, SECOND_WINDOW, type ToDesktop } from '#shared/protocol/bridge'
import type { HostMessage } from '#shared/protocol/messages'
import type { Host } from '../../host/transport/host'
import { CHANNELS } from './channels'
import { HOME } from './security'
import { WindowConnection } from './window-connection'

const desktopRequest: z.ZodType<ToDesktop> = z.union([
  z.strictObject({ do: z.enum(['choose-file', 'second-window', 'connections', 'disconnect']) }),
  z.strictObject({ do: z.literal('connect'), link: z.string().max(2000), save: z.boolean() }),
  z.strictObject({ do: z.enum(['connect-saved', 'forget']), id: z.int() }),
  z.strictObject({ do: z.literal('live-orders'), count: z.int().min(0) }),
  z.strictObject({ do: z.literal('copy'), text: z.string().max(200_000) }),
  z.strictObject({ do: z.literal('appearance'), language: z.enum(LANGUAGES), theme: z.enum(['dark', 'light']) }),
])

export function sendToWindow(contents: WebContents | undefined, message: FromDesktop): void {
  contents?.send(CHANNELS.fromDesktop, message)
}

/** The only listener for a renderer's messages. It checks the sender, and the host validates each request. */
export function attachWindow(
  contents: WebContents,
  host: Host<HostMessage>,
  handle: (request: ToDesktop) => void,
): void {
  /** Why the page crashed, until the reloaded page has been told. */
  let crash: string | null = null
  const connection = new WindowConnection(host, {
    post(json, seq) {
      if (!contents.isDestroyed()) contents.send(CHANNELS.toTerminal, json, seq)
    },
  })

  function listen(channel: string, act: (message: unknown) => void): void {
    function listener({ sender, senderFrame }: IpcMainEvent, message: unknown): void {
      const ownPage = sender === contents && senderFrame === contents.mainFrame
      if (ownPage && [HOME, HOME + SECOND_WINDOW].includes(senderFrame.url)) act(message)
    }
    ipcMain.on(channel, listener)
    contents.once('destroyed', () => ipcMain.off(channel, listener))
  }

  listen(CHANNELS.connect, () => {
    connection.connect()
    if (crash !== null) connection.send({ type: 'recovered', what: 'window', detail: crash })
    crash = null
  })
  contents.on('render-process-gone', (_, { reason }) => {
    connection.disconnect()
    crash = reason
  })
  listen(CHANNELS.toHost, (message) => connection.receive(message))
  listen(CHANNELS.acknowledge, (seq) => typeof seq === 'number' && connection.acknowledge(seq))
  listen(CHANNELS.toDesktop, (message) => {
    const { data } = desktopRequest.safeParse(message)
    if (data) handle(data)
  })
  contents.once('destroyed', () => connection.disconnect())
}
