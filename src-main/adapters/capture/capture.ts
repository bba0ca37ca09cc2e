import { epochAt, hongKongDate, type IsoDate } from '#shared/market/date'
import { countUpTo } from '#shared/market/search'
import { asTime, DAY, SECOND, type Time } from '#shared/market/time'
import { isZipped } from '#shared/protocol/file-kinds'
import type { Note } from '#shared/protocol/note'
import { InputError } from '#shared/protocol/problem'
import { type LinkCount, type LinkCounts, type LinkHealth, tally } from '#shared/protocol/wire'
import { reportShare } from '../../platform/progress'
import { type UserFile, unzipped } from '../../platform/user-file'
import { decode, type Message } from '../omd/messages'
import type { FeedState } from '../omd/terminal/feed-state'
import { readDatagrams } from './pcap'
import { type Step, stepsIn } from './steps'
import { bytesOf, Stream } from './streams'

const SAMPLES: number = 1000
const LEAP: number = 10 * SECOND
const MAX_IN_PACKET: number = 256

/** The date of most of the steps. */
function dateOf(steps: readonly Step[]): IsoDate {
  const stepsByDate = new Map<IsoDate, number>()
  for (let index = 0; index < steps.length; index += Math.ceil(steps.length / SAMPLES)) {
    const date = hongKongDate(steps[index]?.sent ?? 0)
    stepsByDate.set(date, (stepsByDate.get(date) ?? 0) + 1)
  }
  return [...stepsByDate].sort(([, a], [, b]) => b - a)[0]?.[0] ?? hongKongDate(0)
}

/** Zero if the packet's time is far ahead of the next packet's. Such a time is damaged, and would stop the clock. */
function steadyTime(steps: readonly Step[], index: number): number {
  const sent = steps[index]?.sent ?? 0
  let next = index + 1
  while (steps[next]?.sent === sent && next < index + MAX_IN_PACKET) next++
  return sent - (steps[next]?.sent ?? sent) > LEAP ? 0 : sent
}

/**
 * The OMD-C messages of a pcap or pcapng file, in order and without duplicates. Faults are counted and put in `notes`.
 */
export class Capture {
  readonly name: string
  readonly date: IsoDate
  readonly steps: readonly Step[]
  readonly end: Time
  /** The time of each step. It never decreases, and a packet from another day does not change it. */
  private readonly times: Int32Array
  private readonly midnight: number
  private readonly file: Buffer
  private readonly streams: readonly Stream[]
  private readonly counts: ReadonlyMap<number, LinkCounts>
  private readonly readTo: number
  /** The positions of the messages played so far that contradicted the feed state. */
  private readonly contradictions: Set<number> = new Set()

  constructor(given: UserFile) {
    const bytes = (isZipped(given.bytes) && unzipped(given, true)) || given.bytes
    const streams = new Map<string, Stream>()
    this.name = given.name
    this.file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
    const readTo = readDatagrams(this.file, (datagram) => {
      const stream = streams.get(datagram.to) ?? new Stream(datagram.to, streams.size + 1)
      streams.set(datagram.to, stream)
      stream.receive(datagram, this.file)
    })
    this.readTo = readTo ?? 0
    this.streams = [...streams.values()].filter(({ isFeed }) => isFeed)
    ;({ steps: this.steps, counts: this.counts } = stepsIn(this.streams, this.file))
    if (this.steps.length === 0)
      throw new InputError({
        file: given.name,
        line: null,
        problem: { cause: readTo === null ? 'not-a-capture' : 'no-feed' },
      })

    this.date = dateOf(this.steps)
    this.midnight = epochAt(this.date, asTime(0))
    let now = 0
    const passTo = (sent: number): number => {
      now = Math.max(now, this.timeOf(sent) ?? 0)
      return now
    }
    this.times = Int32Array.from(this.steps, (_, index) => passTo(steadyTime(this.steps, index)))
    for (const { runs } of this.streams) passTo(runs.at(-1)?.last.sent ?? 0)
    this.end = asTime(now)
  }

  /** The time after `position` steps have been played. */
  timeAt(position: number): Time {
    return asTime(this.times[position - 1] ?? 0)
  }

  /** The position just after all that happened up to and including `time`. */
  positionAt(time: Time): number {
    return countUpTo(this.times.length, (index) => this.timeAt(index + 1) <= time)
  }

  /** Null if the step is not a known message. */
  messageAt(position: number): Message | null {
    const step = this.steps[position - 1]
    const message = step && !step.instead ? decode(bytesOf(step, this.file)) : 'unknown'
    return typeof message === 'string' ? null : message
  }

  /** Moves the feed state from position `from` to `to`. The callback gets each message after it is applied. */
  play(
    feedState: FeedState,
    from: number,
    to: number,
    onMessage?: (message: Message, position: number) => void,
  ): FeedState {
    for (let position = from + 1; position <= to; position++) {
      reportShare('reading', position, to)
      const { channel = 0, instead } = this.steps[position - 1] ?? {}
      if (instead && (instead === 'reset' || 'messages' in instead)) feedState.restart(channel, instead === 'reset')
      else if (instead) feedState.miss(channel)
      feedState.date = this.date
      feedState.now = this.timeAt(position)
      const messages =
        typeof instead === 'object' && 'messages' in instead
          ? instead.messages
          : [this.messageAt(position) ?? []].flat()
      for (const message of messages) {
        if (!feedState.apply(message, channel)) this.contradictions.add(position)
        onMessage?.(message, position)
      }
    }
    return feedState
  }

  get links(): LinkHealth[] {
    const channels = Array.from(this.counts, ([id, own], index): LinkHealth => {
      const counts = { ...own }
      for (const position of this.contradictions)
        if (this.steps[position - 1]?.channel === id) tally(counts, 'inconsistent')
      return {
        part: 'channel',
        name: String(index + 1),
        state: this.steps.some((step) => step.channel === id && isLoss(step)) ? 'incomplete' : 'up',
        counts,
      }
    })
    return [
      ...channels,
      ...this.streams.map(
        ({ isRefresh, address, counts }): LinkHealth => ({
          part: isRefresh ? 'refresh' : 'line',
          name: address,
          state: 'up',
          counts,
        }),
      ),
    ]
  }

  /** Contradictions are included only for the part that has been played. */
  get notes(): Note[] {
    const total = (count: LinkCount): number =>
      [...this.streams.map(({ counts }) => counts), ...this.counts.values()].reduce(
        (sum, counts) => sum + (counts[count] ?? 0),
        0,
      )
    const flaws = {
      truncated: total('truncated'),
      oversized: total('oversized'),
      unknown: total('unknown'),
      inconsistent: this.contradictions.size,
    }
    const firstGap = this.steps.findIndex((step) => isLoss(step) && step.instead.lost !== null)
    const notes: (Note | false)[] = [
      this.readTo < this.file.length && { cause: 'capture-cut', byte: this.readTo },
      this.steps.some(({ sent }) => this.timeOf(sent) === null) && { cause: 'capture-days', date: this.date },
      this.steps.some((step) => isLoss(step) && step.instead.lost === null) && { cause: 'capture-late' },
      firstGap >= 0 && { cause: 'capture-gaps', messages: total('lost'), at: this.timeAt(firstGap + 1) },
      Object.values(flaws).some((count) => count > 0) && { cause: 'capture-flaws', ...flaws },
    ]
    return notes.filter((note) => note !== false)
  }

  private timeOf(sent: number): number | null {
    return sent >= this.midnight && sent < this.midnight + DAY ? sent - this.midnight : null
  }
}

function isLoss(step: Step): step is Step & { readonly instead: { readonly lost: number | null } } {
  return typeof step.instead === 'object' && 'lost' in step.instead
}
