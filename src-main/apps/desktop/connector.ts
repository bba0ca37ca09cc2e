import { safeStorage } from 'electron'
import { type Connections, SEAT_LINK, type ToDesktop } from '#shared/protocol/bridge'
import type { LinkError } from '#shared/protocol/messages'
import { RemoteHost } from '../../host/transport/remote-host'
import type { DesktopState } from './desktop-state'
import type { HostSelector } from './host-selector'

const MAX_SAVED: number = 10
const NO_LINK: LinkError = { cause: 'unreachable', systemCode: 'EINVAL' }

/** With no keyring, Linux would "encrypt" with a key that everybody knows. */
function canSave(): boolean {
  const weak = process.platform === 'linux' && safeStorage.getSelectedStorageBackend?.() === 'basic_text'
  return safeStorage.isEncryptionAvailable() && !weak
}

function urlOf(link: string): URL | null {
  try {
    return SEAT_LINK.test(link) ? new URL(link) : null
  } catch {
    return null
  }
}

/** Handles "Connect to…" and its saved links. */
export class Connector {
  private current: string | null = null

  constructor(
    private readonly hostSelector: HostSelector,
    private readonly state: DesktopState,
  ) {}

  get connections(): Connections {
    const saved = this.state.current.connections.map(({ id, host }) => ({ id, host }))
    return { current: this.current, saved, canSave: canSave() }
  }

  /** For a request to connect, returns the reason if it failed. */
  async handle(request: ToDesktop): Promise<LinkError | null> {
    if (request.do === 'connect') return this.connect(request.link, request.save)
    if (request.do === 'connect-saved') return this.connectSaved(request.id)
    if (request.do === 'disconnect') this.disconnect()
    if (request.do === 'forget')
      this.state.change({ connections: this.state.current.connections.filter(({ id }) => id !== request.id) })
    return null
  }

  /** The windows switch to the remote host only if it gives them a seat. */
  private async connect(link: string, save: boolean): Promise<LinkError | null> {
    const url = urlOf(link)
    if (!url) return NO_LINK
    const host = new RemoteHost(url)
    const trouble = await host.probe()
    if (trouble) return trouble
    this.current = url.origin
    this.hostSelector.switchTo(host)
    if (save && canSave()) this.save(url.origin, link)
    return null
  }

  private connectSaved(id: number): Promise<LinkError | null> {
    try {
      const sealed = this.state.current.connections.find((each) => each.id === id)?.sealed ?? ''
      return this.connect(safeStorage.decryptString(Buffer.from(sealed, 'base64')), false)
    } catch {
      return Promise.resolve({ cause: 'sealed' })
    }
  }

  private disconnect(): void {
    if (this.current !== null) this.hostSelector.switchTo(null)
    this.current = null
  }

  private save(host: string, link: string): void {
    const others = this.state.current.connections.filter((each) => each.host !== host)
    const id = Math.max(0, ...this.state.current.connections.map((each) => each.id)) + 1
    const sealed = safeStorage.encryptString(link).toString('base64')
    this.state.change({ connections: [{ id, host, sealed }, ...others].slice(0, MAX_SAVED) })
  }
}
