import { onTestFinished, vi } from 'vitest'
import { JournalFolder } from '../journal/folder'
import { LocalVenue } from '../venues/local-venue'
import { Stage } from '../venues/stage'
import { scratchFolder } from './scratch'

/** A venue on a clock that the test moves, with one terminal attached. */
export class TestVenue {
  readonly messages = []
  readonly stage: Stage
  readonly venue: LocalVenue
  readonly attachment
  busy = false
  private wall = 0

  constructor(scenario, { folder = scratchFolder(), journal = undefined } = {}) {
    this.stage = new Stage(scenario, new JournalFolder(folder), () => this.wall, journal)
    this.venue = new LocalVenue(this.stage)
    onTestFinished(() => this.venue.close())
    this.attachment = this.venue.attach({
      send: (message) => this.messages.push(structuredClone(message)),
      isBusy: () => this.busy,
    })
  }

  get updates() {
    return this.messages.flatMap(({ update }) => update ?? [])
  }

  get replay() {
    return this.messages.findLast(({ type }) => type === 'market').replay
  }

  get now() {
    return this.updates.at(-1).clock.now
  }

  /** The newest of the items that updates have carried under `field`, and that `pick` accepts. */
  latest(field: string, pick = () => true) {
    return this.updates.flatMap((update) => update[field]).findLast(pick)
  }

  wait(milliseconds: number) {
    this.wall += milliseconds
    this.venue.frame()
  }

  ask(request) {
    this.attachment.receive({ serial: 1, request })
    return this.messages.at(-1).reply
  }

  /** For a request whose answer may take a while. */
  async asking(request) {
    const before = this.messages.length
    this.ask(request)
    return vi.waitUntil(() => this.messages.slice(before).find(({ type }) => type === 'reply')?.reply, {
      interval: 2,
      timeout: 20_000,
    })
  }
}
