import type { IncomingMessage } from 'node:http'
import { SECRET_PARAMETER } from '#shared/protocol/bridge'
import type { Room } from '../../host/room/room'
import { isLoopback } from '../../platform/address'

/** After this many different wrong secrets, an address is blocked for the rest of the minute. */
const MAX_GUESSES: number = 10
const MEMORY_MILLISECONDS: number = 60_000
const MAX_ADDRESSES: number = 10_000

export type AuthResult = { readonly seat: number } | { readonly status: 403 | 429 }

/** Checks each request's origin and secret. */
export class Authenticator {
  private readonly guesses: Map<string, { readonly since: number; readonly secrets: Set<string> }> = new Map()

  constructor(
    private readonly room: Room,
    private readonly onLoopback: boolean,
    private readonly scheme: 'http' | 'https',
  ) {}

  /**
   * True for a request from another origin. On loopback, also for a non-loopback host name, which stops DNS rebinding.
   */
  isForeignOrigin({ headers: { host = '', origin } }: IncomingMessage): boolean {
    const name = /^([\w.-]+|\[[\da-f:]+\])(:\d+)?$/i.exec(host)?.[1]
    return (
      !name || (this.onLoopback && !isLoopback(name)) || (origin !== undefined && origin !== `${this.scheme}://${host}`)
    )
  }

  /**
   * Only distinct wrong secrets count, so a terminal that retries an old secret does not block others at the same
   * address.
   */
  authenticate(request: IncomingMessage): AuthResult {
    if (this.isForeignOrigin(request)) return { status: 403 }
    const [address, now] = [request.socket.remoteAddress ?? '', performance.now()]
    const earlier = this.guesses.get(address)
    const tried =
      earlier && now - earlier.since < MEMORY_MILLISECONDS ? earlier : { since: now, secrets: new Set<string>() }
    if (tried.secrets.size >= MAX_GUESSES) return { status: 429 }
    const secret = new URLSearchParams(request.url?.split('?')[1]).get(SECRET_PARAMETER) ?? ''
    const seat = this.room.admit(secret)
    if (seat !== null) return { seat }
    if (this.guesses.size >= MAX_ADDRESSES) this.guesses.clear()
    tried.secrets.add(secret.slice(0, 64))
    this.guesses.set(address, tried)
    return { status: 403 }
  }
}
