import { type LinkCounts, tally } from '#shared/protocol/wire'
import { readPacket } from '../omd/packet'
import { type Cycle, Refresher } from '../omd/terminal/refresher'
import type { Datagram } from './datagrams'

/** A message, by its place in the file. */
export interface Captured {
  readonly seq: number
  readonly sent: number
  /** Where it is in the file, which is also the order of arrival. */
  readonly offset: number
}

/** What one address received from one sequence reset to the next. */
export interface Run {
  readonly stream: Stream
  reset: Captured | null
  readonly messages: Captured[]
  readonly codes: Set<number>
  /** The sequence number and time in its last packet. */
  last: { readonly seq: number; readonly sent: number }
}

/** A repeated or reordered reset arrives within this many messages of its correct position. */
const RESET_TOLERANCE: number = 64

/** All the packets sent to one address. */
export class Stream {
  readonly counts: LinkCounts = {}
  readonly runs: Run[] = []
  readonly cycles: (Cycle & { readonly offset: number })[] = []
  private readonly refresher: Refresher = new Refresher()
  private seen = { refresh: false, trades: false, known: false }

  constructor(
    readonly address: string,
    readonly index: number,
  ) {}

  /** Other traffic can look like a packet, but rarely like a valid message or a series of heartbeats. */
  get isFeed(): boolean {
    return (
      this.seen.known ||
      (this.runs.length > 0 && this.runs.every(({ messages }) => messages.length === 0) && !this.counts.truncated)
    )
  }

  get isRefresh(): boolean {
    return this.seen.refresh && !this.seen.trades
  }

  receive({ payload }: Datagram, file: Buffer): void {
    tally(this.counts, 'packets')
    const packet = readPacket(payload, (flaw) => tally(this.counts, flaw))
    if (!packet) return
    const { sent, last } = packet
    for (const { seq, bytes, message } of packet.messages) {
      const captured = { seq, sent, offset: bytes.byteOffset - file.byteOffset }
      this.seen.known ||= message !== null
      this.seen.refresh ||= message?.kind === 'refresh-complete'
      this.seen.trades ||= message?.kind === 'trade' || message?.kind === 'ticker'
      if (message?.kind === 'sequence-reset') {
        this.reset(captured)
        return
      }
      this.run.messages.push(captured)
      if (message && 'code' in message) this.run.codes.add(message.code)
    }
    const { run } = this
    run.last = { seq: last, sent }
    const cycle = this.refresher.receive(packet)
    if (cycle) this.cycles.push({ ...cycle, offset: payload.byteOffset - file.byteOffset })
  }

  private get run(): Run {
    return this.runs.at(-1) ?? this.begin(null)
  }

  private begin(reset: Captured | null): Run {
    const run = { stream: this, reset, messages: [], codes: new Set<number>(), last: { seq: 0, sent: 0 } }
    this.runs.push(run)
    return run
  }

  private reset(captured: Captured): void {
    const run = this.runs.at(-1)
    const isNear = run !== undefined && run.messages.length <= RESET_TOLERANCE
    const wasOvertaken = isNear && !run.reset && run.messages[0]?.seq === 1 && run.messages[0].sent >= captured.sent
    if (wasOvertaken) run.reset = { ...captured, offset: 0 }
    else if (!isNear || run.reset?.sent !== captured.sent) this.begin(captured)
  }
}

export function bytesOf({ offset }: Pick<Captured, 'offset'>, file: Buffer): Buffer {
  return file.subarray(offset, offset + file.readUInt16LE(offset))
}
