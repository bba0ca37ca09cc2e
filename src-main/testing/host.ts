import { onTestFinished, vi } from 'vitest'
import { EMPTY_CLIENT_STATE, updated } from '#shared/protocol/client-state'
import { JournalFolder } from '../history/journal/folder'
import { InProcessHost } from '../host/in-process-host'
import { MarketHost } from '../host/market/market-host'
import { scratchFolder } from './scratch'

/** A terminal that keeps all it is sent. */
export class TestTerminal {
  readonly messages = []
  attachment
  busy = false
  dismissed = null

  /** With `seat`, it acts like a terminal on a WebSocket. */
  sit(host, seat?: number) {
    const terminal = { send: (message) => this.messages.push(structuredClone(message)), isBusy: () => this.busy }
    const dismiss = (why) => Object.assign(this, { dismissed: why })
    this.attachment = host.attach(seat === undefined ? terminal : { ...terminal, dismiss }, seat)
    return this
  }

  /** Its messages without the market's name, which is new each time. */
  get heard() {
    return this.messages.map(({ live: _, ...message }) => message)
  }

  get updates() {
    return this.messages.flatMap(({ update }) => update ?? [])
  }

  get snapshot() {
    return this.messages.findLast(({ type }) => type === 'market')
  }

  get replay() {
    return this.snapshot.replay
  }

  get now() {
    return this.updates.at(-1).clock.now
  }

  /** The client state after all its messages. */
  get client() {
    return this.messages.reduce(
      (client, { type, update }) =>
        update ? updated(type === 'market' ? EMPTY_CLIENT_STATE : client, update) : client,
      EMPTY_CLIENT_STATE,
    )
  }

  /** The newest of the items that updates have carried under `field`, and that `pick` accepts. */
  latest(field: string, pick = () => true) {
    return this.updates.flatMap((update) => update[field]).findLast(pick)
  }

  ask(request, extras = {}) {
    this.attachment.receive({ serial: 1, request, ...extras })
    return this.messages.at(-1).reply
  }

  /** For a request whose answer may take a while. */
  async asking(request) {
    const before = this.messages.length
    this.ask(request)
    const reply = () => this.messages.slice(before).find(({ type }) => type === 'reply')?.reply
    return vi.waitUntil(reply, { interval: 2, timeout: 20_000 })
  }
}

/** A host on a clock that the test moves, with its owner's terminal attached. */
export class TestHost extends TestTerminal {
  readonly marketHost: MarketHost
  readonly host: InProcessHost
  private wall = 0

  constructor(scenario, { folder = scratchFolder(), journal = undefined } = {}) {
    super()
    this.marketHost = new MarketHost(scenario, new JournalFolder(folder), () => this.wall, journal)
    this.host = new InProcessHost(this.marketHost)
    onTestFinished(() => this.host.close())
    this.sit(this.host)
  }

  wait(milliseconds: number) {
    this.wall += milliseconds
    this.host.frame()
  }

  /** Adds a seat, and attaches a terminal to it. */
  seat(role = 'dealer', name = 'Ada') {
    this.ask({ do: 'add-seats', role, names: [name] })
    return new TestTerminal().sit(this.host, this.marketHost.room.roster.lastId)
  }
}
