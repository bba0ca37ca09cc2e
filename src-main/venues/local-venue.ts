import { z } from 'zod'
import { isJournal } from '#shared/protocol/file-kinds'
import type { Reply } from '#shared/protocol/messages'
import { InputError } from '#shared/protocol/problem'
import type { JournalSummary } from '#shared/protocol/replay'
import {
  type DealingRequest,
  envelope,
  isDealing,
  isInquiry,
  isReplaying,
  type Request,
  type SentFile,
  type SentLog,
} from '#shared/protocol/requests'
import { readUserFile, received } from '../files/decode'
import { evidenceIn, journalEvidence } from '../files/evidence'
import { simulatedMarket } from '../files/opening-scenario'
import { readScenario } from '../files/scenario-file'
import { inquire } from './inquiries'
import { steerReplay } from './replay-requests'
import { Seat } from './seat'
import { refusal, type Stage } from './stage'
import type { Attachment, Terminal, Venue } from './venue'

const FRAME_MILLISECONDS: number = 40
const DONE: Reply = { outcome: 'done' }

const numbered = z.object({ serial: z.int() })

/** A fault in what the user gave is an answer. Any other error is this program's own. */
function faultReply(error: unknown): Reply {
  if (error instanceof InputError) return { outcome: 'fault', fault: error.fault }
  throw error
}

/** Hosts one simulated market in this process, for any number of terminals at the same desk. */
export class LocalVenue implements Venue {
  private readonly seats: Set<Seat> = new Set()
  private timer: NodeJS.Timeout | undefined

  /** `interrupted` is offered to each terminal until one of them answers. */
  constructor(
    private readonly stage: Stage,
    private interrupted: JournalSummary | null = null,
  ) {
    stage.live.commit()
  }

  /** Keeps the market up with the clock, whether or not anyone is looking. */
  run(): void {
    this.timer = setInterval(() => this.frame(), FRAME_MILLISECONDS)
  }

  close(): void {
    clearInterval(this.timer)
    this.seats.clear()
    this.stage.live.close()
  }

  frame(): void {
    this.stage.shown.catchUp()
    this.stage.live.commit()
    for (const seat of this.seats) seat.refresh()
  }

  attach(terminal: Terminal): Attachment {
    const seat = new Seat(terminal, this.stage)
    this.seats.add(seat)
    seat.refresh()
    if (this.interrupted) terminal.send({ type: 'interrupted', journal: this.interrupted })
    return {
      receive: (message) => this.seats.has(seat) && this.receive(seat, message),
      detach: () => this.seats.delete(seat),
    }
  }

  private receive(seat: Seat, message: unknown): void {
    const parsed = envelope.safeParse(message)
    const serial = numbered.safeParse(message).data?.serial ?? null
    const send = (reply: Reply): void => {
      // The update goes first, so that the screen already agrees with the reply.
      if (parsed.data?.request.do !== 'preview') this.frame()
      seat.terminal.send({ type: 'reply', serial, reply })
    }
    const reply: Reply | Promise<Reply> = parsed.success
      ? this.attempt(seat, parsed.data.request)
      : { outcome: 'invalid', detail: z.prettifyError(parsed.error).slice(0, 500) }
    if (reply instanceof Promise) void reply.catch(faultReply).then(send)
    else send(reply)
  }

  private attempt(seat: Seat, request: Request): Reply | Promise<Reply> {
    this.stage.shown.catchUp()
    try {
      return this.answer(seat, request)
    } catch (error) {
      return faultReply(error)
    }
  }

  private answer(seat: Seat, request: Request): Reply | Promise<Reply> {
    const { stage } = this
    if (isDealing(request)) return this.deal(request)
    if (isReplaying(request)) return steerReplay(request, stage)
    if (isInquiry(request)) return inquire(request, stage)
    switch (request.do) {
      case 'watch':
        seat.watch(request.codes)
        break
      case 'pause':
        if (!request.paused && !stage.investigation) stage.live.retry()
        if (stage.investigation || !stage.live.trouble) stage.shown.clock.setPaused(request.paused)
        break
      case 'speed':
        stage.shown.clock.setSpeed(request.speed)
        break
      case 'next-phase':
        if (stage.investigation || !stage.live.trouble) stage.shown.skipPhase(request.code)
        break
      case 'restart':
        stage.start(stage.live.market.scenario)
        break
      case 'simulate':
        stage.start(simulatedMarket(request))
        break
      case 'open':
        this.open(request.file)
        break
      case 'replay':
        return this.replay(request.file, request.log)
      default:
        return this.turnToJournal(request.do, request.journal)
    }
    return DONE
  }

  /** An order is acknowledged only once it is on the disk. If it cannot be put there, it never happened. */
  private deal(request: DealingRequest): Reply {
    const { live, investigation } = this.stage
    if (investigation) throw refusal('replaying')
    const reply = live.trouble ? null : live.market.deal(request)
    live.commit()
    return live.trouble ? { outcome: 'fault', fault: live.trouble } : (reply ?? DONE)
  }

  private open(sent: SentFile): void {
    const file = received(sent)
    if (isJournal(file)) this.stage.investigate(journalEvidence(file))
    else this.stage.start(readScenario(file))
  }

  private replay(file: SentFile | undefined, log: SentLog | undefined): Reply | Promise<Reply> {
    if (!file) {
      this.stage.investigateLive()
      return DONE
    }
    return evidenceIn(received(file), log && { file: received(log.file), columns: log.columns }).then((evidence) => {
      this.stage.investigate(evidence)
      return DONE
    })
  }

  private turnToJournal(wish: 'replay-journal' | 'resume-journal' | 'decline-journal', name: string): Reply {
    const { stage } = this
    const path = stage.folder.pathOf(name)
    if (name === this.interrupted?.name) this.interrupted = null
    if (wish === 'resume-journal') return { outcome: 'done', notes: stage.resume(path) }
    if (wish === 'replay-journal') stage.investigate(journalEvidence({ ...readUserFile(path), name }))
    else stage.folder.decline(name)
    return DONE
  }
}
