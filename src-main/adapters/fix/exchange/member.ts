import { epochAt } from '#shared/market/date'
import type { DealingRequest } from '#shared/protocol/requests'
import { tally } from '#shared/protocol/wire'
import type { ExchangeHost, HostedDay } from '../../../simulation/exchange-port'
import { shortId } from '../../../simulation/exchange-port'
import {
  BUSINESS_REJECTS,
  EXCHANGE_ID,
  EXEC_TYPES,
  ORDER_REJECTS,
  RESPONSE_TO,
  SESSION_STATUSES,
  SIMULATOR,
  STATUSES,
} from '../codes'
import { codeIn, type Dialect, isOcg } from '../dialect'
import { FieldFlaw } from '../fields'
import type { Frame } from '../frame'
import { attempt, type Body, type Header, headerOf, isOrderRequest, type OrderRequest, soundBodyOf } from '../messages'
import { APPLICATION_VERSION, type Application, FixSession } from '../session'
import { FixStore, storePath } from '../store'
import { type Answer, inWords, Reporter } from './reporter'
import { checkForm, type GatewayReject, validateChange, validateNew } from './validation'

export interface Membership {
  readonly compId: string
  readonly broker: string
  readonly password: string
  readonly dialect: Dialect
}

export function storeOf({ compId, dialect }: Membership, { folder, live }: ExchangeHost): string {
  return storePath(
    folder.path,
    live.market.scenario.day.date,
    EXCHANGE_ID,
    compId,
    dialect.beginString,
    shortId(live.id),
  )
}

/** What tells an answer from every other, so that none is sent twice after a restart. */
function keyOf(answer: Answer): string {
  return answer.kind === 'report' ? answer.execId : `refused ${answer.clientId}`
}

/** One broker's session with one live market. Its orders go into the journal, and its reports come out of it. */
export class Member implements Application {
  readonly session: FixSession
  private readonly live: HostedDay
  private readonly reporter: Reporter
  /** The start of its orders' client ids in the journal. */
  private readonly tag: string
  private readonly usedIds: Set<string> = new Set()
  private readonly sent: Set<string> = new Set()
  private readonly unsent: Answer[] = []

  constructor(
    private readonly membership: Membership,
    private readonly exchangeHost: ExchangeHost,
  ) {
    const { compId, broker, dialect } = membership
    const store = new FixStore(storeOf(membership, exchangeHost), EXCHANGE_ID)
    this.live = exchangeHost.live
    this.tag = `${this.live.id} ${dialect.beginString} ${compId} `
    this.reporter = new Reporter(this.live.market.recording, broker, dialect, `${broker} ${this.tag}`)
    this.session = new FixSession(
      { beginString: dialect.beginString, sender: EXCHANGE_ID, target: compId },
      store,
      this,
      exchangeHost.wall,
    )
    for (const { frame, own } of store.business) {
      const body = soundBodyOf(frame)
      if (own && (body?.kind === 'report' || body?.kind === 'cancel-reject')) this.sent.add(keyOf(body))
      if (own) this.usedIds.add(frame.get(11) ?? frame.get(379) ?? '')
    }
  }

  /** After a crash: sends what the journal has and the store lacks, and acts on what the store has and the journal lacks. */
  recover(): void {
    const frame = this.session.store.unanswered
    this.follow()
    const header = frame && headerOf(frame)
    if (frame && header && !(header instanceof FieldFlaw))
      this.receive(frame, { ...header, possibleDuplicate: true }, soundBodyOf(frame))
  }

  follow(): void {
    const [{ reporter, session }, { entries }] = [this, this.live.market]
    for (let entry = entries[reporter.position]; entry; entry = entries[reporter.position])
      this.unsent.push(...reporter.follow(entry).filter((answer) => !this.sent.has(keyOf(answer))))
    while (this.unsent[0] && session.send(this.unsent[0])) this.unsent.shift()
  }

  greet({ heartbeat }: Body<'logon'>): Body<'logon'> {
    const ocg = isOcg(this.membership.dialect) && {
      status: SESSION_STATUSES.active,
      applicationVersion: APPLICATION_VERSION,
    }
    return {
      kind: 'logon',
      encryption: 0,
      heartbeat,
      test: true,
      username: SIMULATOR,
      ...ocg,
      ...(ocg && { nextExpected: this.session.store.nextIn }),
    }
  }

  receive(frame: Frame, header: Header, body: Body | null): void {
    if (body?.kind === 'reject' || body?.kind === 'business-reject') tally(this.session.counts, 'rejected')
    else if (!isOrderRequest(body))
      this.decline(header, undefined, BUSINESS_REJECTS.messageType, 'This message type is not supported.')
    else {
      const flaw = attempt(() => this.take(body, frame, header))
      if (flaw) this.session.reject(header, flaw)
    }
  }

  private take(request: OrderRequest, frame: Frame, header: Header): void {
    const { clientId } = request
    const repeated = this.usedIds.has(clientId) || this.reporter.byClientId.has(clientId)
    checkForm(request, frame, this.membership.broker, this.membership.dialect)
    this.exchangeHost.advance()
    const { state, scenario, ended } = this.live.market
    if (repeated && (header.possibleDuplicate || header.possibleResend)) tally(this.session.counts, 'repeated')
    else if (repeated)
      this.turnAway(request, { reason: ORDER_REJECTS.duplicate, words: 'That ClOrdID has been used today.' })
    else if (state.listings.get(codeIn(request))?.terms.market !== 'securities')
      this.decline(header, clientId, BUSINESS_REJECTS.unknownSecurity, 'There is no such security.')
    else {
      const vetted =
        request.kind === 'new'
          ? validateNew(request, frame, this.membership.dialect, state)
          : validateChange(request, frame, this.membership.dialect, this.reporter.byClientId.get(request.originalId))
      if ('words' in vetted) this.turnAway(request, vetted)
      else if ((scenario.lesson && ended) || !this.deal(vetted, clientId))
        this.decline(header, clientId, BUSINESS_REJECTS.unavailable, 'The market cannot take orders now.')
    }
    // One that was rejected for its form has not got this far, and may be sent again.
    this.usedIds.add(clientId)
  }

  /** False if the journal could not take it, and so it never happened. */
  private deal(request: DealingRequest, clientId: string): boolean {
    if (!this.live.trouble) this.live.market.deal(request, this.membership.broker, this.tag + clientId)
    this.live.commit()
    this.follow()
    return this.live.trouble === null
  }

  private decline({ seq, type }: Header, refId: string | undefined, reason: number, words: string): void {
    this.session.send({ kind: 'business-reject', refSeq: seq, refType: type, refId, reason, words })
  }

  private turnAway(request: OrderRequest, { reason, words }: GatewayReject): void {
    const { state, scenario } = this.live.market
    const { dialect } = this.membership
    const common = {
      clientId: request.clientId,
      at: epochAt(scenario.day.date, state.now),
      reason,
      ...inWords(words, dialect),
    }
    if (request.kind === 'new') {
      const { symbol, securityId, idSource, exchange, side, qty } = request
      const execId = `R${this.session.store.business.length}`
      const nothing = { orderId: 'NONE', filled: 0, leaves: 0, average: isOcg(dialect) ? undefined : '0' }
      this.session.send({
        kind: 'report',
        symbol,
        securityId,
        idSource,
        exchange,
        side,
        qty,
        execId,
        execType: EXEC_TYPES.rejected,
        status: STATUSES.rejected,
        ...nothing,
        ...common,
      })
    } else {
      const { orderId = 'NONE', status = STATUSES.rejected } = this.reporter.byClientId.get(request.originalId) ?? {}
      this.session.send({
        kind: 'cancel-reject',
        originalId: request.originalId,
        orderId,
        status,
        responseTo: RESPONSE_TO[request.kind],
        ...common,
      })
    }
  }
}
