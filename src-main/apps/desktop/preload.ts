import { contextBridge, ipcRenderer } from 'electron'
import { BRIDGE_NAME, type Bridge, type FromDesktop } from '#shared/protocol/bridge'
import { CHANNELS } from './channels'

const bridge: Bridge = {
  connect(receive) {
    ipcRenderer.on(CHANNELS.toTerminal, (_, json: string) => receive(json))
    ipcRenderer.send(CHANNELS.connect)
  },
  send: (envelope) => ipcRenderer.send(CHANNELS.toHost, envelope),
  hearDesktop(receive) {
    ipcRenderer.on(CHANNELS.fromDesktop, (_, message: FromDesktop) => receive(message))
  },
  askDesktop: (wish) => ipcRenderer.send(CHANNELS.toDesktop, wish),
}

contextBridge.exposeInMainWorld(BRIDGE_NAME, bridge)
