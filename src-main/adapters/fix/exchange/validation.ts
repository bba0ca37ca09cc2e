import { parseBroker } from '#shared/market/broker'
import { BCAN } from '#shared/market/client-account'
import { ACCOUNT } from '#shared/protocol/request-fields'
import type { DealingRequest } from '#shared/protocol/requests'
import { auctionIn } from '#shared/rules/permissions'
import type { MarketState } from '../../../engine/market-state'
import { CANCEL_REJECTS, ORDER_REJECTS } from '../codes'
import { codeIn, type Dialect, isOcg, orderIn, partyIn, ROLES, sideIn } from '../dialect'
import { FieldError } from '../fields'
import type { Frame } from '../frame'
import type { Body, OrderRequest } from '../messages'
import type { Reported } from './reporter'

const CLIENT_ID: RegExp = /^[!-~]{1,64}$/
const OCG_CLIENT_ID: RegExp = /^[1-9]\d{0,7}$/
/** The tags that we read outside repeating groups. Each may appear only once. */
const SINGLE_TAGS: readonly number[] = [1, 11, 38, 40, 41, 44, 48, 54, 55, 59]
const ODD_LOT: string = '1'

/** A rejection by the gateway, before the request reaches the market. `reason` is the value of tag 103 or 102. */
export interface GatewayReject {
  readonly reason: number
  readonly words: string
}

/** Throws a `FieldError` if a tag that the dialect requires is missing, repeated or invalid. */
export function checkForm(request: OrderRequest, frame: Frame, broker: string, dialect: Dialect): void {
  const ocg = isOcg(dialect)
  const needed = ocg ? [453, 48, 22, 207, 60, ...(request.kind === 'new' ? [1812] : [])] : []
  const missing = needed.find((tag) => frame.get(tag) === undefined)
  if (missing) throw new FieldError(missing, 'missing')
  const repeated = frame.pairs.find(([tag]) => SINGLE_TAGS.includes(tag) && frame.all(tag).length > 1)
  if (repeated) throw new FieldError(repeated[0], 'repeated')
  const [named, bcan] = [partyIn(request, ROLES.broker), partyIn(request, ROLES.bcan)]
  const wrong: readonly (readonly [number, boolean])[] = [
    [11, !(ocg ? OCG_CLIENT_ID : CLIENT_ID).test(request.clientId)],
    [1, !ACCOUNT.test(bcan ?? request.account ?? '-')],
    [22, ocg && request.idSource !== '8'],
    [48, ocg && !/^[1-9]\d*$/.test(request.securityId ?? '')],
    [453, Number(frame.get(453) ?? 0) !== (request.parties?.length ?? 0)],
    [529, ocg && request.restrictions !== undefined && sideIn(request) !== 'short-sell'],
    [1090, ocg && (frame.get(1090) ?? '1') !== '1'],
    [448, ocg && (parseBroker(named ?? '') !== broker || (bcan !== undefined && !BCAN.test(bcan)))],
  ]
  const tag = wrong.find(([, isWrong]) => isWrong)?.[0]
  if (tag) throw new FieldError(tag, 'value')
}

export function validateNew(
  request: Body<'new'>,
  frame: Frame,
  dialect: Dialect,
  market: MarketState,
): DealingRequest | GatewayReject {
  const { auction, ...order } = orderIn(request, frame, dialect)
  const under = auctionIn(market.listing(order.code).phase)
  if (request.lotType === ODD_LOT) return { reason: ORDER_REJECTS.other, words: 'Odd lots are not simulated.' }
  if (auction && under && auction !== under)
    return { reason: ORDER_REJECTS.other, words: 'The order is for the other auction.' }
  return { do: 'new', order }
}

export function validateChange(
  request: Body<'amend' | 'cancel'>,
  frame: Frame,
  dialect: Dialect,
  reported: Reported | undefined,
): DealingRequest | GatewayReject {
  if (!reported) return { reason: CANCEL_REJECTS.unknownOrder, words: 'There is no order with that OrigClOrdID.' }
  const { id, order } = reported
  if (codeIn(request) !== order.code || sideIn(request) !== order.side)
    return { reason: CANCEL_REJECTS.other, words: 'The security or the side is not that of the order.' }
  if (request.kind === 'cancel') return { do: 'cancel', id }
  const { type, auction, price, account = order.account } = orderIn(request, frame, dialect)
  const isSame =
    (type === 'at-auction') === (order.type === 'at-auction') &&
    (auction ?? order.auction) === order.auction &&
    account === order.account
  return isSame
    ? { do: 'amend', id, price: price ?? undefined, qty: request.qty }
    : { reason: CANCEL_REJECTS.other, words: 'Only the price and the quantity can be amended.' }
}
