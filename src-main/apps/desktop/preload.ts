import { contextBridge, ipcRenderer } from 'electron'
import { BRIDGE_NAME, type Bridge, type FromDesktop } from '#shared/protocol/bridge'
import { CHANNELS } from './channels'

const bridge: Bridge = {
  connect(receive) {
    ipcRenderer.on(CHANNELS.toTerminal, (_, json: string, seq: number) => {
      try {
        receive(json)
      } finally {
        ipcRenderer.send(CHANNELS.acknowledge, seq)
      }
    })
    ipcRenderer.send(CHANNELS.connect)
  },
  send: (envelope) => ipcRenderer.send(CHANNELS.toHost, envelope),
  onDesktopMessage(receive) {
    ipcRenderer.on(CHANNELS.fromDesktop, (_, message: FromDesktop) => receive(message))
  },
  sendToDesktop: (request) => ipcRenderer.send(CHANNELS.toDesktop, request),
}

contextBridge.exposeInMainWorld(BRIDGE_NAME, bridge)
