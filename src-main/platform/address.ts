import { inputError } from '#shared/protocol/problem'

export interface Address {
  readonly host: string
  readonly port: number
}

export const MAX_PORT: number = 65_535

/** `HOST:PORT`, with a name or an IPv4 address. */
export function parseAddress(text: string): Address | null {
  const [, host, port] = /^([a-z\d][a-z\d.-]{0,252}):(\d{1,5})$/i.exec(text) ?? []
  return host && Number(port) >= 1 && Number(port) <= MAX_PORT ? { host, port: Number(port) } : null
}

export function formatAddress({ host, port }: Address): string {
  return `${host}:${port}`
}

export function isMulticast({ host }: Address): boolean {
  return /^2(2[4-9]|3\d)(\.\d+){3}$/.test(host)
}

export function systemCodeOf(error: unknown): string {
  return String((error as NodeJS.ErrnoException).code ?? error)
}

export function cannotListen({ host, port }: Address, error: unknown): Error {
  return inputError({ cause: 'cannot-listen', host, port, systemCode: systemCodeOf(error) })
}

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|\[?::1\]?)$/i.test(host)
}
