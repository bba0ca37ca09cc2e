import { create } from 'zustand'
import type { Connections, ToDesktop } from '#shared/protocol/bridge'
import type { LinkError } from '#shared/protocol/messages'
import { desktop } from './transport'

export const useConnections = create<Connections>(() => ({ current: null, saved: [], canSave: false }))

const waiting: ((error: LinkError | null) => void)[] = []

/** Resolves with the error if the connection failed. */
export function requestConnection(request: ToDesktop): Promise<LinkError | null> {
  desktop?.sendToDesktop(request)
  return new Promise((resolve) => waiting.push(resolve))
}

export function onConnections(connections: Connections, error: LinkError | null): void {
  useConnections.setState(connections)
  for (const resolve of waiting.splice(0)) resolve(error)
}
