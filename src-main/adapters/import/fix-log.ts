import { parseBroker } from '#shared/market/broker'
import type { RecordedOutcome } from '#shared/market/broker-record'
import type { Command } from '#shared/market/commands'
import { hongKongDate, hongKongTime, type IsoDate } from '#shared/market/date'
import type { Note } from '#shared/protocol/note'
import { InputError, type Problem } from '#shared/protocol/problem'
import type { Action } from '../../history/script'
import { reportShare } from '../../platform/progress'
import type { UserFile } from '../../platform/user-file'
import type { Scenario } from '../../simulation/scenario'
import { EXEC_TYPES } from '../fix/codes'
import { DIALECTS, orderIn, partyIn, ROLES } from '../fix/dialect'
import { FieldError, timestamp } from '../fix/fields'
import type { Frame } from '../fix/frame'
import { attempt, bodyOf, isOrderRequest, kindOf, type OrderRequest } from '../fix/messages'
import { type Logged, messagesIn } from './fix-log-lines'
import { FixOutcome } from './fix-outcome'

/** The broker of an order that names none, when there is no scenario to give one. */
export const UNNAMED_BROKER: string = '0'

const ENTERING_BROKER: string = '36'
const ANSWERS: readonly string[] = [EXEC_TYPES.new, EXEC_TYPES.cancelled, EXEC_TYPES.replaced, EXEC_TYPES.rejected]

export interface LoggedAction extends Action {
  readonly line: number
  readonly date: IsoDate
  /** `refused`: the gateway refused the request. `unsolicited`: the gateway cancelled the order without a request. */
  readonly logged?: 'refused' | 'unsolicited'
  /** The gateway's reason for a refusal. */
  readonly text?: string
}

export interface FixLog {
  /** In time order. */
  readonly actions: readonly LoggedAction[]
  /** By order: what the gateway's reports say happened to it. */
  readonly outcomes: ReadonlyMap<string, RecordedOutcome>
  /** By order: the date of the report that it was cancelled. */
  readonly cancelDates: ReadonlyMap<string, IsoDate | null>
  readonly notes: readonly Note[]
}

/** An order, and when the latest request about it took effect. */
interface Chain {
  readonly id: string
  at: number
  outcome?: FixOutcome
}

function timeIn(frame: Frame, tag: 52 | 60): number | undefined {
  const at = attempt(() => timestamp(tag).read(frame))
  return at instanceof FieldError ? undefined : at
}

function instantOf(frame: Frame): number | undefined {
  return timeIn(frame, 60) ?? timeIn(frame, 52)
}

class FixLogReader {
  readonly actions: LoggedAction[] = []
  readonly outcomes: Map<string, FixOutcome> = new Map()
  readonly unread: { readonly line: number; readonly problem: Problem }[] = []
  /** The line numbers of messages with a bad checksum, and of requests for an unknown order. */
  readonly badChecksums: number[] = []
  readonly strays: number[] = []
  /** These are by sender and ClOrdID. */
  private readonly chains: Map<string, Chain> = new Map()
  private readonly cancels: Set<string> = new Set()
  private readonly answers: Map<
    string,
    { readonly at: number | undefined; readonly refused: boolean; readonly text?: string }
  > = new Map()
  /** Messages that got a session or business reject, by sender and MsgSeqNum. */
  private readonly rejected: Set<string> = new Set()

  constructor(
    logged: readonly Logged[],
    private readonly dealer: string,
    private readonly taken: Set<string>,
    /** The chains of earlier days, which this day's messages may continue. This day's chains are added to it. */
    private readonly earlier: Map<string, Chain> | null,
  ) {
    for (const { frame } of logged) if (frame) this.noteAnswer(frame)
    for (const { frame, line, checksumAgrees } of logged) {
      reportShare('checking', line, logged.at(-1)?.line ?? line)
      if (!checksumAgrees) this.badChecksums.push(line)
      const fieldError = frame && attempt(() => this.read(frame, line))
      if (!frame) this.unread.push({ line, problem: { cause: 'fix-cut' } })
      else if (fieldError)
        this.unread.push({
          line,
          problem: { cause: 'fix-field', tag: fieldError.tag, value: frame.get(fieldError.tag) ?? null },
        })
    }
    for (const [key, chain] of this.chains) earlier?.set(key, chain)
  }

  private noteAnswer(frame: Frame): void {
    const [kind, key] = [kindOf(frame), `${frame.get(56)} ${frame.get(11)}`]
    if (kind === 'reject' || kind === 'business-reject') this.rejected.add(`${frame.get(56)} ${frame.get(45)}`)
    const answers = kind === 'cancel-reject' || (kind === 'report' && ANSWERS.includes(frame.get(150) ?? ''))
    const refused = kind === 'cancel-reject' || frame.get(150) === EXEC_TYPES.rejected
    if (answers && !this.answers.has(key))
      this.answers.set(key, { at: timeIn(frame, 60), refused, text: frame.get(58) ?? frame.get(1328) })
  }

  private read(frame: Frame, line: number): void {
    const kind = kindOf(frame)
    if (kind === 'report') this.readReport(frame, line)
    if (kind !== 'new' && kind !== 'amend' && kind !== 'cancel') return
    if (this.rejected.has(`${frame.get(49)} ${frame.get(34)}`)) return
    const request = bodyOf(frame)
    if (request instanceof FieldError) throw request
    if (isOrderRequest(request)) this.readRequest(request, frame, line)
  }

  private chainOf(key: string): Chain | undefined {
    return this.chains.get(key) ?? this.earlier?.get(key)
  }

  private readReport(frame: Frame, line: number): void {
    const key = `${frame.get(56)} ${frame.get(11)}`
    const [chain, at] = [this.chainOf(key), instantOf(frame)]
    if (!chain) return
    const known = chain.outcome
    // If the order was already accepted, a rejection refers to a duplicate id or an amendment, so it is ignored.
    if (frame.get(150) !== EXEC_TYPES.rejected || !known) {
      const outcome = known ?? new FixOutcome()
      outcome.report(frame, at)
      chain.outcome = outcome
      this.outcomes.set(chain.id, outcome)
    }
    if (frame.get(150) !== EXEC_TYPES.cancelled || this.cancels.has(key) || at === undefined) return
    this.cancels.add(key)
    this.add(chain, at, { line, command: { do: 'cancel', id: chain.id }, logged: 'unsolicited' })
  }

  private readRequest(request: OrderRequest, frame: Frame, line: number): void {
    const sender = frame.get(49)
    const key = `${sender} ${request.clientId}`
    // A resend, a line logged by both ends, or a reused id that the gateway refused.
    if (this.chains.has(key)) return
    const answer = this.answers.get(key)
    const at = answer?.at ?? request.at ?? timeIn(frame, 52)
    if (at === undefined) throw new FieldError(60, 'missing')
    const chain =
      request.kind === 'new'
        ? { id: this.freshId(request.clientId, sender), at }
        : this.chainOf(`${sender} ${request.originalId}`)
    if (!chain) {
      this.strays.push(line)
      return
    }
    this.add(chain, at, {
      line,
      command: this.commandOf(request, frame, chain.id),
      logged: answer?.refused ? 'refused' : undefined,
      text: answer?.refused ? answer.text : undefined,
    })
    this.chains.set(key, chain)
    this.taken.add(chain.id)
    if (request.kind === 'cancel') this.cancels.add(key)
  }

  /** The sender's and the gateway's clocks differ, so make sure that no request is timed before its order. */
  private add(chain: Chain, at: number, action: Omit<LoggedAction, 'at' | 'date'>): void {
    chain.at = Math.max(chain.at, at)
    this.actions.push({ ...action, at: hongKongTime(chain.at), date: hongKongDate(chain.at) })
  }

  /** A ClOrdID is unique only per sender. Another sender, or the scenario, may use the same one. */
  private freshId(clientId: string, sender: string | undefined): string {
    let id = clientId
    while (this.taken.has(id)) id = `${sender}-${id}`
    return id
  }

  private commandOf(request: OrderRequest, frame: Frame, id: string): Command {
    if (request.kind === 'cancel') return { do: 'cancel', id }
    if (request.kind === 'amend') return { do: 'amend', id, price: request.price || undefined, qty: request.qty }
    const { auction: _, ...order } = orderIn(request, frame, DIALECTS[frame.get(59) === '9' ? 'ocg-c' : 'fix-4.4'])
    const named = partyIn(request, ROLES.broker) ?? partyIn(request, ENTERING_BROKER)
    return { do: 'new', id, broker: parseBroker(named ?? '') ?? this.dealer, ...order }
  }
}

/**
 * A ClOrdID may be reused the next day, so each day is read separately. A message with no time gets the previous
 * message's date.
 */
function byDay(file: UserFile): Logged[][] {
  const days = new Map<IsoDate | null, Logged[]>()
  let date: IsoDate | null = null
  for (const logged of messagesIn(file)) {
    const at = logged.frame ? (timeIn(logged.frame, 52) ?? timeIn(logged.frame, 60)) : undefined
    if (at !== undefined) date = hongKongDate(at)
    const day = days.get(date)
    if (day) day.push(logged)
    else days.set(date, [logged])
  }
  return [...days.values()]
}

/**
 * The orders, amendments and cancellations in a FIX log, for one date or for all. A gateway's log also has bad orders
 * and orders for other markets, so an unreadable message is noted and skipped.
 */
export function readFixDays(file: UserFile, date?: IsoDate, scenario?: Scenario): FixLog {
  const taken = new Set(scenario?.actions.flatMap(({ command }) => ('id' in command ? command.id : [])))
  const dealer = scenario?.dealer ?? UNNAMED_BROKER
  // Orders are followed across days only when all days are read.
  const earlier = date ? null : new Map<string, Chain>()
  // When one date is read, ids used on other days must not cause this day's ids to be renamed.
  const days = byDay(file).map((logged) => new FixLogReader(logged, dealer, date ? new Set(taken) : taken, earlier))
  const all = days.flatMap(({ actions }) => actions)
  const isWanted = (action: LoggedAction): boolean => action.date === (date ?? action.date)
  const [actions, [first]] = [all.filter(isWanted), all]
  const fault = (line: number | null, problem: Problem): InputError =>
    new InputError({ file: file.name, line, problem })
  if (first && date && actions.length === 0) throw fault(first.line, { cause: 'other-date', written: first.date, date })
  const read = days.filter((day) => day.actions.length === 0 || day.actions.some(isWanted))
  const unread = read.flatMap((day) => day.unread)
  const [firstUnread] = unread
  if (!first) throw fault(firstUnread?.line ?? null, firstUnread?.problem ?? { cause: 'no-orders' })

  const counted = (cause: 'fix-checksums' | 'fix-strays', lines: readonly number[]): Note[] =>
    lines[0] === undefined ? [] : [{ cause, messages: lines.length, line: lines[0] }]
  const notes: Note[] = [
    ...counted(
      'fix-checksums',
      read.flatMap(({ badChecksums }) => badChecksums),
    ),
    ...counted(
      'fix-strays',
      read.flatMap(({ strays }) => strays),
    ),
  ]
  if (firstUnread) notes.push({ cause: 'fix-unread', messages: unread.length, ...firstUnread })
  if (all.length > actions.length)
    notes.push({ cause: 'other-rows', otherDays: all.length - actions.length, otherMarkets: 0 })
  const outcomes = read.flatMap((day) => [...day.outcomes])
  return {
    actions: actions.sort((a, b) => a.date.localeCompare(b.date) || a.at - b.at),
    outcomes: new Map(outcomes.map(([id, outcome]) => [id, outcome.recorded(!scenario)])),
    cancelDates: new Map(outcomes.map(([id, { cancelledOn }]) => [id, cancelledOn])),
    notes,
  }
}

/** The scenario's day of a FIX log. */
export function readFixLog(file: UserFile, scenario: Scenario): FixLog {
  return readFixDays(file, scenario.day.date, scenario)
}
