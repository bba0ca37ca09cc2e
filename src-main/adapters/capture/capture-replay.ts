import { present } from '#shared/market/assert'
import { after, asTime, earliest, latest, MINUTE, type Time } from '#shared/market/time'
import type { Mark, Moment, ReplayView } from '#shared/protocol/replay'
import type { ClockView } from '#shared/protocol/views'
import type { ReferenceData } from '#shared/rules/reference-data'
import { timetableKey } from '#shared/rules/timetable'
import { MarketClock, type WallClock } from '../../platform/market-clock'
import { securityCode } from '../omd/codes'
import { describe } from '../omd/describe'
import type { Message } from '../omd/messages'
import { FeedState } from '../omd/terminal/feed-state'
import { instrumentsOn, termsOn } from '../omd/terminal/instruments'
import type { Capture } from './capture'
import type { Step } from './steps'

/** The minimum number of steps between checkpoints, and the extra steps for each security in a checkpoint. */
const [MIN_GAP, GAP_PER_SECURITY] = [20_000, 50]

/** The name to show for a step that is not a known message. */
function nameOf({ instead }: Step): string {
  if (typeof instead !== 'object') return instead ? '100 sequence-reset' : 'unknown type'
  return 'lost' in instead ? `gap · missing=${instead.lost ?? '?'}` : `refresh · messages=${instead.messages.length}`
}

/** A capture, shown at any instant. */
export class CaptureReplay {
  readonly clock: MarketClock
  readonly terms: readonly ReferenceData[]
  readonly view: ReplayView
  /** Replaced by a new object after any move other than playing forward. */
  feedState: FeedState = new FeedState()
  position: number = 0
  private readonly checkpoints: { readonly position: number; readonly feedState: FeedState }[] = []
  private readonly sessionChanges: number[] = []

  constructor(
    readonly capture: Capture,
    wall: WallClock,
  ) {
    const [marks, { length }]: [Mark[], { length: number }] = [[], capture.steps]
    const onMessage = (message: Message, position: number): void => {
      const at = capture.timeAt(position)
      if (message.kind === 'session-status') this.sessionChanges.push(position)
      if (message.kind === 'vcm-trigger')
        marks.push({
          kind: 'cooling-off',
          at,
          until: this.feedState.timeOf(message.end),
          position,
          code: securityCode(message.code),
          count: 1,
        })
    }
    do {
      this.checkpoints.push({
        position: this.position,
        feedState: Object.assign(this.feedState.copy(), { date: capture.date }),
      })
      const to = Math.min(length, this.position + MIN_GAP + GAP_PER_SECURITY * this.feedState.securities.size)
      capture.play(this.feedState, this.position, to, onMessage)
      this.position = to
    } while (this.position < length)

    this.terms = termsOn(this.feedState, capture.date)
    const instruments = [...instrumentsOn(this.feedState, capture.date, this.terms).values()]
    const hours = Object.fromEntries(instruments.map((each) => [timetableKey(each.terms), each.hours()]))
    // The timeline leaves out the night before the open.
    const [first, second] = this.feedState.sessionsOf()
    const opening = (first?.session === 'not-yet-open' && second?.start) || asTime(0)
    const from = earliest(capture.end, latest(capture.timeAt(1), after(opening, -MINUTE)))
    this.view = {
      name: capture.name,
      notes: capture.notes,
      branch: null,
      timeline: { from, to: capture.end, entries: length, hours, marks },
    }
    this.feedState.now = capture.end
    this.clock = new MarketClock(capture.end, wall, true)
  }

  get clockView(): ClockView {
    const { feedState, clock, position, capture } = this
    const ended = feedState.now >= capture.end && position === capture.steps.length
    return { now: feedState.now, speed: clock.speed, paused: clock.paused, ended, signals: [], position }
  }

  get moment(): Moment | null {
    const [step, message] = [this.capture.steps[this.position - 1], this.capture.messageAt(this.position)]
    const code = message && 'code' in message ? securityCode(message.code) : null
    const blank = { command: null, held: null, event: null, trades: 0 }
    return step
      ? {
          at: this.capture.timeAt(this.position),
          code,
          ...blank,
          message: message ? describe(message, step.seq) : `#${step.seq} · ${nameOf(step)}`,
        }
      : null
  }

  catchUp(): void {
    if (!this.clock.paused && this.clock.now > this.feedState.now) this.show(earliest(this.clock.now, this.capture.end))
  }

  skipPhase(): void {
    const next = this.sessionChanges.find((position) => position > this.position)
    this.seekTime(next === undefined ? this.capture.end : this.capture.timeAt(next))
  }

  seekTime(time: Time): void {
    this.show(earliest(time, this.capture.end))
    this.clock.set(this.feedState.now)
  }

  seekPosition(wanted: number): void {
    const position = Math.min(wanted, this.capture.steps.length)
    this.show(this.capture.timeAt(Math.max(1, position)), position)
    this.clock.set(this.feedState.now)
  }

  /** To the next or the previous message or, with a code, the next or previous one about that security. */
  step(direction: 1 | -1, code?: string): void {
    const concerns = (message: Message | null): boolean =>
      code === undefined || (message !== null && 'code' in message && securityCode(message.code) === code)
    let position = this.position + direction
    while (position > 0 && position <= this.capture.steps.length && !concerns(this.capture.messageAt(position)))
      position += direction
    if (position <= this.capture.steps.length) this.seekPosition(Math.max(0, position))
  }

  private show(now: Time, position: number = this.capture.positionAt(now)): void {
    const nearest = present(
      this.checkpoints.findLast((each) => each.position <= position),
      'the first checkpoint',
    )
    if (position < this.position || this.position < nearest.position - MIN_GAP) {
      this.feedState = nearest.feedState.copy()
      this.position = nearest.position
    }
    this.capture.play(this.feedState, this.position, position)
    this.position = position
    this.feedState.now = now
  }
}
