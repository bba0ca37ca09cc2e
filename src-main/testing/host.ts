import { onTestFinished, vi } from 'vitest'
import { UNFED, updated } from '#shared/protocol/client-state'
import { JournalFolder } from '../history/journal/folder'
import { LocalVenue } from '../host/in-process-host'
import { Stage } from '../host/market/market-host'
import { scratchFolder } from './scratch'

/** A terminal that keeps all it is sent. */
export class TestTerminal {
  readonly messages = []
  attachment
  busy = false
  dismissed = null

  /** With a seat, it is as if it had come through a socket. */
  sit(venue, seat?: number) {
    const terminal = { send: (message) => this.messages.push(structuredClone(message)), isBusy: () => this.busy }
    const dismiss = (why) => Object.assign(this, { dismissed: why })
    this.attachment = venue.attach(seat === undefined ? terminal : { ...terminal, dismiss }, seat)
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

  /** What its screen adds up to. */
  get fed() {
    return this.messages.reduce(
      (fed, { type, update }) => (update ? updated(type === 'market' ? UNFED : fed, update) : fed),
      UNFED,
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

/** A venue on a clock that the test moves, with its owner's terminal attached. */
export class TestVenue extends TestTerminal {
  readonly stage: Stage
  readonly venue: LocalVenue
  private wall = 0

  constructor(scenario, { folder = scratchFolder(), journal = undefined } = {}) {
    super()
    this.stage = new Stage(scenario, new JournalFolder(folder), () => this.wall, journal)
    this.venue = new LocalVenue(this.stage)
    onTestFinished(() => this.venue.close())
    this.sit(this.venue)
  }

  wait(milliseconds: number) {
    this.wall += milliseconds
    this.venue.frame()
  }

  /** Adds a seat, and sits a terminal at it. */
  seat(role = 'dealer', name = 'Ada') {
    this.ask({ do: 'add-seats', role, names: [name] })
    return new TestTerminal().sit(this.venue, this.stage.room.roster.lastId)
  }
}
