import { type LinkCounts, tally } from '#shared/protocol/wire'
import { RETRANSMISSION_LIMITS } from '../omd/codes'
import { kindOf } from '../omd/messages'
import { bytesOf, type Captured, type Run, type Stream } from './streams'

type Refresh = Stream['cycles'][number]

/** One change to the feed state: a message, a new day, a refresh, or a number of lost messages. */
export interface Step extends Captured {
  readonly channel: number
  readonly instead?: 'reset' | Refresh | { readonly lost: number | null }
}

/** The most sequence numbers that are compared to decide whether two addresses are lines of one channel. */
const PROBES: number = 50

/** The two runs share no sequence number, and one continues where the other ends. */
function areConsecutive(a: Run, b: Run): boolean {
  const reaches = (one: Run, other: Run): boolean => one.last.seq + 1 >= (other.messages[0]?.seq ?? other.last.seq)
  return reaches(a, b) && reaches(b, a)
}

function areSameChannel(a: Run, b: Run, file: Buffer): boolean {
  const from = Math.max(a.messages[0]?.seq ?? 0, b.messages[0]?.seq ?? 0)
  const probes = ({ messages }: Run): Captured[] => {
    const start = Math.max(
      0,
      messages.findIndex(({ seq }) => seq >= from),
    )
    return messages.slice(start, start + PROBES)
  }
  const theirs = new Map(probes(b).map((each) => [each.seq, each]))
  const agreeing = probes(a).flatMap((own) => {
    const other = theirs.get(own.seq)
    return other ? [bytesOf(own, file).equals(bytesOf(other, file))] : []
  })
  return agreeing.length > 0 ? 2 * agreeing.filter(Boolean).length > agreeing.length : areConsecutive(a, b)
}

/**
 * A capture does not say which addresses are lines A and B of one channel. Addresses with the same bytes are paired.
 */
function channelsOf(runs: readonly Run[], file: Buffer): Run[][] {
  const channels: Run[][] = []
  for (const run of runs) {
    const sameChannel = channels.find(
      (lines) =>
        lines.every(({ stream }) => stream !== run.stream) && lines.some((line) => areSameChannel(line, run, file)),
    )
    if (sameChannel) sameChannel.push(run)
    else channels.push([run])
  }
  return channels
}

/** A capture does not say which channel a refresh is for. It is matched by time and by the securities that it names. */
function refreshesFor(lines: readonly Run[], refreshes: readonly Refresh[], alone: boolean): Refresh[] {
  const from = Math.min(...lines.map(({ reset }) => reset?.offset ?? 0))
  const to = Math.min(
    ...lines.map((run) => run.stream.runs[run.stream.runs.indexOf(run) + 1]?.reset?.offset ?? Number.POSITIVE_INFINITY),
  )
  const isOwn = ({ messages, last }: Refresh): boolean =>
    alone ||
    lines.some((line) => line.messages.length === 0 && line.last.seq === last) ||
    messages.some((each) => 'code' in each && lines.some(({ codes }) => codes.has(each.code)))
  return refreshes
    .filter((each) => each.offset > from && each.offset < to && isOwn(each))
    .sort((a, b) => b.last - a.last)
}

/** A channel's id comes from the first of its lines in the capture. */
function idOf(lines: readonly Run[]): number {
  return Math.min(...lines.map(({ stream }) => stream.index))
}

function stepsOfChannel(lines: readonly Run[], refreshes: Refresh[], file: Buffer, counts: LinkCounts): Step[] {
  const channel = idOf(lines)
  const reset = lines.find((line) => line.reset)?.reset
  const steps: Step[] = reset ? [{ ...reset, channel, instead: 'reset' }] : []
  const messages = lines.flatMap((line) => line.messages).sort((a, b) => a.seq - b.seq || a.offset - b.offset)
  // After a failover's reset the books continue, and only a refresh gives their contents.
  const failedOver =
    lines.some((run) => run !== run.stream.runs[0]) &&
    messages[0] &&
    kindOf(bytesOf(messages[0], file)) !== 'market-definition'
  if (reset && failedOver) steps.push({ ...reset, channel, instead: { lost: null } })
  let [next, broken] = [1, Boolean(failedOver)]

  /** Records the loss of messages up to and including `last`. The number lost before the capture began is unknown. */
  function miss(place: Captured, last: number): void {
    if (last < next) return
    const lost = next === 1 && !reset ? null : last - next + 1
    if (lost !== null) tally(counts, 'gaps')
    if (lost !== null) tally(counts, 'lost', lost)
    steps.push({ ...place, seq: next, channel, instead: { lost } })
    ;[next, broken] = [last + 1, true]
  }

  function reach(place: Captured): void {
    for (let refresh = refreshes.at(-1); refresh && refresh.last < place.seq; refresh = refreshes.at(-1)) {
      refreshes.pop()
      const own = { ...place, seq: refresh.last, sent: refresh.sent }
      miss(own, refresh.last)
      if (!broken) continue
      tally(counts, 'refreshes')
      steps.push({ ...own, channel, instead: refresh })
      broken = false
    }
    miss(place, place.seq - 1)
  }

  for (const [index, message] of messages.entries()) {
    const before = messages[index - 1]
    const repeats = before?.seq === message.seq && bytesOf(before, file).equals(bytesOf(message, file))
    tally(counts, repeats ? 'repeated' : 'messages')
    if (repeats) continue
    reach(message)
    steps.push({ ...message, channel })
    next = message.seq + 1
  }
  // A heartbeat can reveal messages lost at the very end. If it claims far too many, it is treated as damaged.
  const told = lines.map((line) => line.last.seq).filter((seq) => seq < next + RETRANSMISSION_LIMITS.kept)
  const tail = steps.at(-1) ?? refreshes[0]
  if (tail) reach({ sent: tail.sent, offset: tail.offset, seq: Math.max(...told, refreshes[0]?.last ?? 0) + 1 })
  return steps
}

/** Orders each channel by sequence number, and merges the channels by arrival. */
export function stepsIn(
  streams: readonly Stream[],
  file: Buffer,
): { readonly steps: Step[]; readonly counts: ReadonlyMap<number, LinkCounts> } {
  const channels = channelsOf(
    streams.flatMap((stream) => (stream.isRefresh ? [] : stream.runs)),
    file,
  )
  const refreshes = streams.flatMap((stream) => (stream.isRefresh ? stream.cycles : []))
  const counts = new Map(channels.map((lines): [number, LinkCounts] => [idOf(lines), {}]))
  const placed = channels.flatMap((lines) => {
    const steps = stepsOfChannel(
      lines,
      refreshesFor(lines, refreshes, counts.size === 1),
      file,
      counts.get(idOf(lines)) ?? {},
    )
    // A late message is moved to just before the earliest message that should have followed it.
    let arrival = Number.POSITIVE_INFINITY
    const arrivals = steps.reverse().map((step) => {
      arrival = Math.min(arrival, step.offset)
      return { step, arrival }
    })
    return arrivals.reverse()
  })
  return { steps: placed.sort((a, b) => a.arrival - b.arrival).map(({ step }) => step), counts }
}
