import { create } from 'zustand'
import type { Connections, ToDesktop } from '#shared/protocol/bridge'
import type { LinkError } from '#shared/protocol/messages'
import { desktop } from './transport'

export const useConnections = create<Connections>(() => ({ current: null, saved: [], canSave: false }))

const waiting: ((trouble: LinkError | null) => void)[] = []

/** Resolves with why it could not connect, if it could not. */
export function askToConnect(wish: ToDesktop): Promise<LinkError | null> {
  desktop?.sendToDesktop(wish)
  return new Promise((resolve) => waiting.push(resolve))
}

export function hearConnections(connections: Connections, trouble: LinkError | null): void {
  useConnections.setState(connections)
  for (const resolve of waiting.splice(0)) resolve(trouble)
}
