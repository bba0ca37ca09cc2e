import { type IpcMainEvent, ipcMain, type WebContents } from 'electron'
import { z } from 'zod'
import { LANGUAGES } from '#shared/market/language'
import { type FromDesktop, SECOND_WINDOW, type ToDesktop } from '#shared/protocol/bridge'
import type { HostMessage } from '#shared/protocol/messages'
import type { Attachment, Host } from '../../host/transport/host'
import { CHANNELS } from './channels'
import { HOME } from './security'

const wish: z.ZodType<ToDesktop> = z.union([
  z.strictObject({ do: z.enum(['choose-file', 'second-window', 'connections', 'disconnect']) }),
  z.strictObject({ do: z.literal('connect'), link: z.string().max(2000), save: z.boolean() }),
  z.strictObject({ do: z.enum(['connect-saved', 'forget']), id: z.int() }),
  z.strictObject({ do: z.literal('live-orders'), count: z.int().min(0) }),
  z.strictObject({ do: z.literal('copy'), text: z.string().max(200_000) }),
  z.strictObject({ do: z.literal('appearance'), language: z.enum(LANGUAGES), theme: z.enum(['dark', 'light']) }),
])

export function tell(contents: WebContents | undefined, message: FromDesktop): void {
  contents?.send(CHANNELS.fromDesktop, message)
}

/** The only place that hears a renderer. It checks who is speaking; the venue validates what is said to it. */
export function attachWindow(contents: WebContents, host: Host<HostMessage>, grant: (wish: ToDesktop) => void): void {
  let attachment: Attachment | null = null
  /** Why the page crashed, until its successor has been told. */
  let crash: string | null = null
  const send = (message: HostMessage): void => {
    if (!contents.isDestroyed()) contents.send(CHANNELS.toTerminal, JSON.stringify(message))
  }

  function hear(channel: string, act: (message: unknown) => void): void {
    function listener({ sender, senderFrame }: IpcMainEvent, message: unknown): void {
      const ownPage = sender === contents && senderFrame === contents.mainFrame
      if (ownPage && [HOME, HOME + SECOND_WINDOW].includes(senderFrame.url)) act(message)
    }
    ipcMain.on(channel, listener)
    contents.once('destroyed', () => ipcMain.off(channel, listener))
  }

  hear(CHANNELS.connect, () => {
    attachment?.detach()
    attachment = host.attach({ send })
    if (crash !== null) send({ type: 'recovered', what: 'window', detail: crash })
    crash = null
  })
  contents.on('render-process-gone', (_, { reason }) => {
    attachment?.detach()
    attachment = null
    crash = reason
  })
  hear(CHANNELS.toHost, (message) => attachment?.receive(message))
  hear(CHANNELS.toDesktop, (message) => {
    const { data } = wish.safeParse(message)
    if (data) grant(data)
  })
  contents.once('destroyed', () => attachment?.detach())
}
