import type { Cancellation } from '#shared/market/cancellation'
import type { NewOrder } from '#shared/market/commands'
import { epochAt, type IsoDate } from '#shared/market/date'
import type { MarketEvent, Refused, Trade } from '#shared/market/events'
import { averagePrice } from '#shared/market/money'
import { opposite, SIDES, type Side, totalQty } from '#shared/market/order'
import { formatPrice } from '#shared/market/price'
import { refusalReason } from '#shared/market/refusal'
import type { Time } from '#shared/market/time'
import { auctionAround } from '#shared/rules/permissions'
import { type PriceFormat, priceFormat, type ReferenceData } from '#shared/rules/reference-data'
import { CATALOGUES } from '#shared/text/catalogue'
import type { DaySetup, JournalRecord } from '../../../history/recording'
import {
  BAND_CAUSES,
  CANCEL_REJECTS,
  EXEC_TYPES,
  HALTED,
  INTERNAL_CROSS,
  MATCH_TYPES,
  ORDER_REJECTS,
  RESPONSE_TO,
  STATUSES,
} from '../codes'
import { type Dialect, type FixOrder, isOcg, orderFields, party, ROLES } from '../dialect'
import type { Body } from '../messages'

const EXPIRIES: readonly Cancellation['cause'][] = [
  'auction-unmatched',
  'special-limit',
  'immediate-or-cancel',
  'end-of-day',
]
const HALTS: readonly Cancellation['cause'][] = ['vcm', 'suspended', 'called']

export type Answer = Body<'report' | 'cancel-reject'>

/** One of the session's orders, as reported so far. */
export interface Reported {
  readonly id: string
  order: FixOrder
  clientId: string
  /** OrderID. It changes each time the order loses queue priority. */
  orderId: string
  status: string
  readonly fills: Trade[]
}

/** The reject text, in plain ASCII. OCG-C uses RejectText (1328) instead of Text (58). */
export function rejectTextFields(words: string, dialect: Dialect): Pick<Answer, 'words' | 'rejectWords'> {
  const plain = words.replace(/[–−]/g, '-').replace(/[^ -~]/g, '?')
  return isOcg(dialect) ? { rejectWords: plain } : { words: plain }
}

/** Turns journal records into one session's reports. The same records always give the same reports and ids. */
export class Reporter {
  /** How many journal records have been processed. */
  position: number = 0
  /** Orders by every ClOrdID that has been used for them. */
  readonly byClientId: Map<string, Reported> = new Map()
  private readonly orders: Map<string, Reported> = new Map()
  private readonly date: IsoDate
  private readonly terms: ReadonlyMap<string, ReferenceData>

  /** A record belongs to this session if its receipt key is `prefix` followed by a ClOrdID. */
  constructor(
    { rules }: DaySetup,
    private readonly broker: string,
    private readonly dialect: Dialect,
    private readonly prefix: string,
  ) {
    this.date = rules.day.date
    this.terms = new Map(rules.terms.map((terms) => [terms.code, terms]))
  }

  follow({ receipt, events }: JournalRecord): Answer[] {
    this.position++
    const clientId = receipt?.key.startsWith(this.prefix) ? receipt.key.slice(this.prefix.length) : undefined
    return events.flatMap((event, index) => this.answersTo(event, clientId, `${this.position}-${index}`))
  }

  private answersTo(event: MarketEvent, clientId: string | undefined, execId: string): Answer[] {
    if (event.event === 'trade') return SIDES.flatMap((side) => this.fill(event, side, execId))
    if (event.event === 'refused') return clientId === undefined ? [] : this.refuse(event, clientId, execId)
    if (event.event === 'accepted' && event.order.do === 'new' && clientId !== undefined)
      return [this.report(this.enter(event.order, clientId, event.at), EXEC_TYPES.new, execId, event.at)]
    const reported = (event.event === 'amended' || event.event === 'cancelled') && this.orders.get(event.id)
    if (!reported) return []
    const requestId = event.event === 'amended' || event.why.cause === 'user' ? clientId : undefined
    const originalId = requestId && reported.clientId
    if (requestId) this.rename(reported, requestId)
    if (event.event === 'cancelled') return [{ ...this.end(reported, event.why, execId, event.at), originalId }]
    reported.order = { ...reported.order, price: event.price, qty: event.qty }
    if (!event.keptPlace) reported.orderId = `${reported.id}-${this.position}`
    return [{ ...this.report(reported, EXEC_TYPES.replaced, execId, event.at), originalId }]
  }

  private formatOf({ code }: FixOrder): PriceFormat {
    return priceFormat(this.terms.get(code))
  }

  private enter(order: NewOrder, clientId: string, at: Time): Reported {
    const { id } = order
    const reported = {
      id,
      order: { ...order, auction: auctionAround(at) } as const,
      clientId,
      orderId: id,
      status: STATUSES.new,
      fills: [],
    }
    this.orders.set(id, reported)
    this.byClientId.set(clientId, reported)
    return reported
  }

  private rename(reported: Reported, clientId: string): void {
    reported.clientId = clientId
    this.byClientId.set(clientId, reported)
  }

  private report(
    { order, clientId, orderId, status, fills }: Reported,
    execType: string,
    execId: string,
    at: Time,
  ): Body<'report'> {
    const [filled, working] = [totalQty(fills), status === STATUSES.new || status === STATUSES.partlyFilled]
    // A BCAN is never echoed.
    const forBroker = !isOcg(this.dialect) && {
      account: order.account,
      average: filled > 0 ? formatPrice(averagePrice(fills)) : '0',
    }
    return {
      kind: 'report',
      ...orderFields(order, this.broker, this.dialect),
      ...{ clientId, orderId, execId, execType, status, filled },
      leaves: working ? order.qty - filled : 0,
      at: epochAt(this.date, at),
      ...forBroker,
    }
  }

  private fill(trade: Trade, side: Side, matchId: string): Answer[] {
    const reported = this.orders.get(trade[side])
    if (!reported) return []
    reported.fills.push(trade)
    reported.status = totalQty(reported.fills) < reported.order.qty ? STATUSES.partlyFilled : STATUSES.filled
    const report = this.report(reported, EXEC_TYPES.trade, `${matchId}-${side[0]}`, trade.at)
    const contra = { buy: trade.buyer, sell: trade.seller }[opposite(side)]
    const how = isOcg(this.dialect) && {
      matchId,
      matchType: trade.flag === 'U' ? MATCH_TYPES.auction : MATCH_TYPES.automatic,
      category: trade.buyer === trade.seller ? INTERNAL_CROSS : undefined,
    }
    return [
      {
        ...report,
        lastPrice: trade.price,
        lastQty: trade.qty,
        parties: [...(report.parties ?? []), party(ROLES.contraBroker, contra)],
        ...how,
      },
    ]
  }

  private end(reported: Reported, why: Cancellation, execId: string, at: Time): Answer {
    const expires = EXPIRIES.includes(why.cause)
    reported.status = expires ? STATUSES.expired : STATUSES.cancelled
    return {
      ...this.report(reported, expires ? EXEC_TYPES.expired : EXEC_TYPES.cancelled, execId, at),
      restatement: HALTS.includes(why.cause) ? HALTED : undefined,
      ...(why.cause !== 'user' &&
        rejectTextFields(CATALOGUES.en.cancellation(why, this.formatOf(reported.order)), this.dialect)),
    }
  }

  private refuse({ command, refusal, at }: Refused, clientId: string, execId: string): Answer[] {
    const reported =
      command.do === 'new' ? this.enter(command, clientId, at) : 'id' in command && this.orders.get(command.id)
    if (!reported) return []
    const words = rejectTextFields(CATALOGUES.en.refusal(refusal, this.formatOf(reported.order)), this.dialect)
    const [reason, outsideBand] = [refusalReason(refusal), BAND_CAUSES.includes(refusal.cause) && isOcg(this.dialect)]
    if (command.do === 'new') {
      reported.status = STATUSES.rejected
      const code = outsideBand
        ? ORDER_REJECTS.band
        : reason === 'quantity'
          ? ORDER_REJECTS.quantity
          : ORDER_REJECTS.other
      return [{ ...this.report(reported, EXEC_TYPES.rejected, execId, at), reason: code, ...words }]
    }
    this.byClientId.set(clientId, reported)
    const late = reason === 'unknown-order' || reason === 'not-allowed-now'
    return [
      {
        kind: 'cancel-reject',
        clientId,
        originalId: reported.clientId,
        orderId: reported.orderId,
        status: reported.status,
        responseTo: command.do === 'amend' ? RESPONSE_TO.amend : RESPONSE_TO.cancel,
        at: epochAt(this.date, at),
        reason: late ? CANCEL_REJECTS.tooLate : outsideBand ? CANCEL_REJECTS.band : CANCEL_REJECTS.other,
        ...words,
      },
    ]
  }
}
