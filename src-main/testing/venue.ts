import { LocalVenue } from '../venues/local-venue'

/** A venue on a clock that the test moves, with one terminal attached. */
export class TestVenue {
  readonly messages = []
  readonly venue: LocalVenue
  readonly attachment
  busy = false
  private wall = 0

  constructor(scenario) {
    this.venue = new LocalVenue(scenario, () => this.wall)
    this.attachment = this.venue.attach({
      send: (message) => this.messages.push(structuredClone(message)),
      isBusy: () => this.busy,
    })
  }

  get updates() {
    return this.messages.flatMap(({ update }) => update ?? [])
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
}
