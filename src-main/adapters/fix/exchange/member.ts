import { epochAt } from '#shared/market/date'
import type { DealingReply } from '#shared/protocol/replies'
import type { DealingRequest } from '#shared/protocol/requests'
import { tally } from '#shared/protocol/wire'
import { priceFormat } from '#shared/rules/reference-data'
import { CATALOGUES } from '#shared/text/catalogue'
import { type OrderSender, THROTTLED } from '../../../oms/oms'
import { receiptKey } from '../../../oms/receipts'
import type { ExchangeHost, HostedDay } from '../../../oms/simulated/exchange-port'
import { shortId } from '../../../oms/simulated/exchange-port'
import { RateLimiter } from '../../../platform/rate-limiter'
import {
  BUSINESS_REJECTS,
  CANCEL_REJECTS,
  EXCHANGE_ID,
  EXEC_TYPES,
  ORDER_REJECTS,
  RESPONSE_TO,
  SESSION_STATUSES,
  SIMULATOR,
  STATUSES,
} from '../codes'
import { codeIn, type Dialect, isOcg } from '../dialect'
import { FieldError } from '../fields'
import type { Frame } from '../frame'
import { attempt, type Body, type Header, headerOf, isOrderRequest, type OrderRequest, validBodyOf } from '../messages'
import { APPLICATION_VERSION, type Application, FixSession } from '../session'
import { FixStore, storePath } from '../store'
import { type Answer, Reporter, rejectTextFields } from './reporter'
import { checkForm, type GatewayReject, validateChange, validateNew } from './validation'

export interface Membership {
  readonly compId: string
  readonly broker: string
  readonly password: string
  readonly dialect: Dialect
  /** The maximum number of order messages per second. */
  readonly throttle?: number
}

/** Much higher than a real gateway's limit, so that only a runaway program reaches it. */
const DEFAULT_THROTTLE = { burst: 10_000, perSecond: 1000 } as const
/** The receipt for a ClOrdID that the gateway answered itself. */
const REJECTED_BY_GATEWAY: DealingReply = { outcome: 'invalid', detail: 'Rejected by the gateway.' }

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

/** Identifies an answer, so that none is sent twice after a restart. */
function keyOf(answer: Answer): string {
  return answer.kind === 'report' ? answer.execId : `refused ${answer.clientId}`
}

/**
 * One broker's FIX session with one live market. Its orders are journalled, and its reports are built from the journal.
 */
export class Member implements Application {
  readonly session: FixSession
  private readonly live: HostedDay
  private readonly reporter: Reporter
  /** The prefix of this session's client ids in the journal. */
  private readonly tag: string
  private readonly sender: OrderSender
  private readonly sent: Set<string> = new Set()
  private readonly unsent: Answer[] = []

  constructor(
    private readonly membership: Membership,
    private readonly exchangeHost: ExchangeHost,
  ) {
    const { compId, broker, dialect, throttle } = membership
    const { burst, perSecond } = throttle ? { burst: throttle, perSecond: throttle } : DEFAULT_THROTTLE
    this.sender = { broker, user: compId, throttle: new RateLimiter(burst, perSecond, exchangeHost.wall) }
    const store = new FixStore(storeOf(membership, exchangeHost), EXCHANGE_ID)
    this.live = exchangeHost.live
    this.tag = `${this.live.id} ${dialect.beginString} ${compId} `
    this.reporter = new Reporter(this.live.market.recording, broker, dialect, receiptKey(broker, this.tag))
    this.session = new FixSession(
      { beginString: dialect.beginString, sender: EXCHANGE_ID, target: compId },
      store,
      this,
      exchangeHost.wall,
    )
    for (const { frame, own } of store.business) {
      const body = validBodyOf(frame)
      if (own && (body?.kind === 'report' || body?.kind === 'cancel-reject')) this.sent.add(keyOf(body))
      if (own) this.markUsed(frame.get(11) ?? frame.get(379) ?? '')
    }
  }

  /**
   * Recovers after a crash: sends reports that are in the journal but not the FIX store, and processes a request that
   * is in the store but not the journal.
   */
  recover(): void {
    const frame = this.session.store.unanswered
    this.follow()
    const header = frame && headerOf(frame)
    if (frame && header && !(header instanceof FieldError))
      this.receive(frame, { ...header, possibleDuplicate: true }, validBodyOf(frame))
  }

  follow(): void {
    const [{ reporter, session }, { entries }] = [this, this.live.market]
    for (let entry = entries[reporter.position]; entry; entry = entries[reporter.position])
      this.unsent.push(...reporter.follow(entry).filter((answer) => !this.sent.has(keyOf(answer))))
    while (this.unsent[0] && session.send(this.unsent[0])) this.unsent.shift()
  }

  onLogon({ heartbeat }: Body<'logon'>): Body<'logon'> {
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
      this.businessReject(header, undefined, BUSINESS_REJECTS.messageType, 'This message type is not supported.')
    else {
      const fieldError = attempt(() => this.take(body, frame, header))
      if (fieldError) this.session.reject(header, fieldError)
    }
  }

  private take(request: OrderRequest, frame: Frame, header: Header): void {
    const [{ clientId }, { broker, dialect }] = [request, this.membership]
    // A malformed message does not use up its ClOrdID.
    checkForm(request, frame, broker, dialect)
    this.exchangeHost.advance()
    const { state, oms } = this.live.market
    const repeated = oms.answerRepeat(broker, { clientId: this.tag + clientId }) !== undefined
    if (repeated && (header.possibleDuplicate || header.possibleResend)) tally(this.session.counts, 'repeated')
    else if (repeated)
      this.reject(request, { reason: ORDER_REJECTS.duplicate, words: 'That ClOrdID has been used today.' })
    else if (state.listings.get(codeIn(request))?.terms.market !== 'securities')
      this.businessReject(header, clientId, BUSINESS_REJECTS.unknownSecurity, 'There is no such security.')
    else {
      const validated =
        request.kind === 'new'
          ? validateNew(request, frame, dialect, state)
          : validateChange(request, frame, dialect, this.reporter.byClientId.get(request.originalId))
      if ('words' in validated) this.reject(request, validated)
      else this.submit(validated, request, header)
    }
    this.markUsed(clientId)
  }

  private markUsed(clientId: string): void {
    this.live.market.oms.receipts.add(receiptKey(this.membership.broker, this.tag + clientId), REJECTED_BY_GATEWAY)
  }

  /**
   * An order that reaches the exchange is answered by reports from the journal. One that the OMS stops is answered
   * here.
   */
  private submit(validated: DealingRequest, request: OrderRequest, header: Header): void {
    const [{ clientId }, { market, journalFault }] = [request, this.live]
    const isOpen = !journalFault && !(market.scenario.lesson && market.ended)
    const before = market.entries.length
    const reply = isOpen && market.submit(validated, this.sender, { clientId: this.tag + clientId })
    this.live.commit()
    this.follow()
    if (!reply || this.live.journalFault)
      this.businessReject(header, clientId, BUSINESS_REJECTS.unavailable, 'The market cannot take orders now.')
    else if (reply === THROTTLED)
      this.businessReject(header, clientId, BUSINESS_REJECTS.throttled, "The session's throttle rate was exceeded.")
    else if (reply.outcome === 'refused' && !market.entries.slice(before).some(({ command }) => command)) {
      const words = CATALOGUES.en.refusal(reply.refusal, priceFormat(market.state.listing(codeIn(request)).terms))
      this.reject(request, { reason: request.kind === 'new' ? ORDER_REJECTS.other : CANCEL_REJECTS.other, words })
    }
  }

  private businessReject({ seq, type }: Header, refId: string | undefined, reason: number, words: string): void {
    this.session.send({ kind: 'business-reject', refSeq: seq, refType: type, refId, reason, words })
  }

  private reject(request: OrderRequest, { reason, words }: GatewayReject): void {
    const { state, scenario } = this.live.market
    const { dialect } = this.membership
    const common = {
      clientId: request.clientId,
      at: epochAt(scenario.day.date, state.now),
      reason,
      ...rejectTextFields(words, dialect),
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
