import { parseBroker } from '#shared/market/broker'
import type { Command } from '#shared/market/commands'
import { hongKongDate, hongKongTime, type IsoDate } from '#shared/market/date'
import { MAX_MEGABYTES, TELLING_BYTES } from '#shared/protocol/file-kinds'
import type { Note } from '#shared/protocol/note'
import { InputError, type Problem } from '#shared/protocol/problem'
import { DIALECTS, orderIn, partyIn, ROLES } from '../fix/dialect'
import { FieldFlaw, timestamp } from '../fix/fields'
import { checksumOf, Frame, pairsIn, SOH } from '../fix/frame'
import { attempt, bodyOf, FIXT, kindOf, type OrderRequest } from '../fix/messages'
import type { Action, Scenario } from '../session/scenario'
import { checkSize, decodeText, type UserFile } from './decode'

/** What logs put for SOH. Whichever follows the BeginString parts all of that message's fields. */
const START: RegExp = new RegExp(`8=(FIXT?\\.\\d\\.\\d)(${SOH}|\\||\\^A|\\\\u0001|\\\\x01|<SOH>)`, 'g')
const ENTERING_BROKER: string = '36'

interface Logged {
  readonly frame: Frame
  readonly line: number
}

export interface LoggedAction extends Action {
  readonly line: number
  readonly date: IsoDate
}

/** One character for each byte, as checksums count them, unless it has been saved as UTF-16. */
function bytesIn(file: UserFile): string {
  const wide = file.bytes.subarray(0, 4).includes(0)
  return Buffer.from(wide ? decodeText(file, MAX_MEGABYTES.sheet) : file.bytes).toString('latin1')
}

export function isFixLog({ bytes }: UserFile): boolean {
  const start = Buffer.from(bytes.subarray(0, 16 * TELLING_BYTES))
    .toString('latin1')
    .replaceAll('\0', '')
  return start.search(START) >= 0
}

class FixLogReader {
  readonly actions: LoggedAction[] = []
  /** The lines of each. */
  private readonly unsound: number[] = []
  private readonly strays: number[] = []
  /** The market's id for an order, by its sender and any of its ClOrdIDs. */
  private readonly ids: Map<string, string> = new Map()
  private readonly taken: Set<string> = new Set()
  /** When the gateway says that each request took effect. */
  private readonly answeredAt: Map<string, number> = new Map()

  constructor(
    private readonly file: UserFile,
    private readonly dealer: string,
  ) {
    checkSize(file.name, file.bytes.length, MAX_MEGABYTES.sheet)
    const logged = [...this.messages(bytesIn(file))]
    for (const each of logged) this.noteAnswer(each)
    for (const each of logged) this.readRequest(each)
    if (this.actions.length === 0) throw this.fault(null, { cause: 'no-orders' })
  }

  get notes(): Note[] {
    const lists = [
      ['fix-checksums', this.unsound],
      ['fix-strays', this.strays],
    ] as const
    return lists.flatMap(([cause, lines]) =>
      lines[0] === undefined ? [] : { cause, messages: lines.length, line: lines[0] },
    )
  }

  private fault(line: number | null, problem: Problem): InputError {
    return new InputError({ file: this.file.name, line, problem })
  }

  private *messages(log: string): Generator<Logged> {
    for (const [index, text] of log.split(/\r\n?|\n/).entries()) {
      const starts = [...text.matchAll(START)]
      for (const [place, { index: from, 1: version = '', 2: parting = SOH }] of starts.entries()) {
        const message = text.slice(from, starts[place + 1]?.index).replaceAll(parting, SOH)
        const trailer = new RegExp(`${SOH}10=(\\d{1,3})`).exec(message)
        const summed = message.slice(0, (trailer?.index ?? -1) + 1)
        const pairs = pairsIn(summed)
        // A heartbeat that was cut short changes nothing, but an order cannot be guessed at.
        if (!trailer || !pairs) {
          if (!new RegExp(`${SOH}35=[^DGF]`).test(message)) throw this.fault(index + 1, { cause: 'fix-cut' })
          continue
        }
        if (trailer[1] !== checksumOf(summed)) this.unsound.push(index + 1)
        yield { frame: new Frame(version, pairs), line: index + 1 }
      }
    }
  }

  private noteAnswer({ frame }: Logged): void {
    const key = `${frame.get(56)} ${frame.get(11)}`
    const answers =
      kindOf(frame) === 'cancel-reject' || (kindOf(frame) === 'report' && /^[0458]$/.test(frame.get(150) ?? ''))
    const at = answers && !this.answeredAt.has(key) && attempt(() => timestamp(60).read(frame))
    if (typeof at === 'number') this.answeredAt.set(key, at)
  }

  private readRequest({ frame, line }: Logged): void {
    const request = /^[DGF]$/.test(frame.get(35) ?? '') ? bodyOf(frame) : null
    const read =
      request instanceof FieldFlaw
        ? request
        : request && 'side' in request && request.kind !== 'report' && attempt(() => this.take(request, frame, line))
    if (read instanceof FieldFlaw)
      throw this.fault(line, { cause: 'fix-field', tag: read.tag, value: frame.get(read.tag) ?? null })
  }

  private take(request: OrderRequest, frame: Frame, line: number): void {
    const sender = frame.get(49)
    const key = `${sender} ${request.clientId}`
    // A resend, a line logged by both ends, or a reused id that the gateway refused.
    if (this.ids.has(key)) return
    const at = this.answeredAt.get(key) ?? request.at ?? timestamp(52).read(frame)
    if (at === undefined) throw new FieldFlaw(60, 'missing')
    const id =
      request.kind === 'new' ? this.freshId(request.clientId, sender) : this.ids.get(`${sender} ${request.originalId}`)
    if (id === undefined) this.strays.push(line)
    const named = id ?? (request.kind === 'new' ? request.clientId : request.originalId)
    this.ids.set(key, named)
    this.actions.push({
      at: hongKongTime(at),
      date: hongKongDate(at),
      line,
      command: this.commandOf(request, frame, named),
    })
  }

  /** A ClOrdID is its sender's own, and two senders may use the same. */
  private freshId(clientId: string, sender: string | undefined): string {
    const id = this.taken.has(clientId) ? `${sender}-${clientId}` : clientId
    this.taken.add(id)
    return id
  }

  private commandOf(request: OrderRequest, frame: Frame, id: string): Command {
    if (request.kind === 'cancel') return { do: 'cancel', id }
    if (request.kind === 'amend') return { do: 'amend', id, price: request.price || undefined, qty: request.qty }
    const { auction: _, ...order } = orderIn(
      request,
      frame,
      DIALECTS[frame.beginString === FIXT || frame.get(59) === '9' ? 'ocg-c' : 'fix-4.4'],
    )
    const broker = parseBroker(partyIn(request, ROLES.broker) ?? partyIn(request, ENTERING_BROKER) ?? this.dealer)
    if (broker === null) throw new FieldFlaw(448, 'value')
    return { do: 'new', id, broker, ...order }
  }
}

/** The orders, amendments and cancellations in a FIX log, in time order. With a scenario, all must be of its day. */
export function readFixLog(
  file: UserFile,
  scenario?: Scenario,
): { readonly actions: readonly LoggedAction[]; readonly notes: readonly Note[] } {
  const { actions, notes } = new FixLogReader(file, scenario?.dealer ?? '0')
  const date = scenario?.day.date
  const stray = date && actions.find((action) => action.date !== date)
  if (date && stray)
    throw new InputError({
      file: file.name,
      line: stray.line,
      problem: { cause: 'other-date', written: stray.date, date },
    })
  return { actions: actions.sort((a, b) => a.at - b.at), notes }
}
