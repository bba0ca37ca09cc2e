import { type IpcMainEvent, ipcMain, type WebContents } from 'electron'
import type { Attachment, Venue } from '../venues/venue'
import { CHANNELS } from './channels'
import { HOME } from './security'

/** The only place that hears a renderer. The venue validates what is said; this checks who says it. */
export function attachWindow(contents: WebContents, venue: Venue): void {
  let attachment: Attachment | null = null

  function isOwnPage({ sender, senderFrame }: IpcMainEvent): boolean {
    return sender === contents && senderFrame === contents.mainFrame && senderFrame.url === HOME
  }

  ipcMain.on(CHANNELS.connect, (event) => {
    if (!isOwnPage(event)) return
    attachment?.detach()
    attachment = venue.attach({
      send: (message) => contents.isDestroyed() || contents.send(CHANNELS.toTerminal, message),
    })
  })
  ipcMain.on(CHANNELS.toHost, (event, message: unknown) => {
    if (isOwnPage(event)) attachment?.receive(message)
  })
  contents.once('destroyed', () => attachment?.detach())
}
