import type { Socket } from 'node:net'
import type { Wire } from './session'

/** A peer that stops reading is disconnected at this backlog. It can get the missed messages by a resend. */
const MAX_UNSENT_BYTES: number = 2 ** 26

export function wireOf(socket: Socket): Wire {
  return {
    write: (bytes) => void (socket.writableLength > MAX_UNSENT_BYTES ? socket.destroy() : socket.write(bytes)),
    end: () => void (socket.connecting ? socket.destroy() : socket.destroySoon()),
  }
}
