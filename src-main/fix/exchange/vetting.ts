import { parseBroker } from '#shared/market/broker'
import { ACCOUNT, type DealingRequest } from '#shared/protocol/requests'
import { auctionIn } from '#shared/rules/permissions'
import type { MarketState } from '../../engine/market-state'
import { CANCEL_REJECTS, ORDER_REJECTS } from '../codes'
import { BCAN, codeIn, type Dialect, isOcg, orderIn, partyIn, ROLES, sideIn } from '../dialect'
import { FieldFlaw } from '../fields'
import type { Frame } from '../frame'
import type { Body, OrderRequest } from '../messages'
import type { Reported } from './reporter'

const CLIENT_ID: RegExp = /^[!-~]{1,64}$/
const OCG_CLIENT_ID: RegExp = /^[1-9]\d{0,7}$/
const ODD_LOT: string = '1'

/** Turned away by the gateway, before it reaches the market. `reason` is for tag 103 or 102. */
export interface Turned {
  readonly reason: number
  readonly words: string
}

/** Throws a `FieldFlaw` for what the dialect requires and the message lacks. */
export function checkForm(request: OrderRequest, frame: Frame, broker: string, dialect: Dialect): void {
  const ocg = isOcg(dialect)
  const needed = ocg ? [453, 48, 22, 207, 60, ...(request.kind === 'new' ? [1812] : [])] : []
  const missing = needed.find((tag) => frame.get(tag) === undefined)
  if (missing) throw new FieldFlaw(missing, 'missing')
  const [named, bcan] = [partyIn(request, ROLES.broker), partyIn(request, ROLES.bcan)]
  const wrong: readonly (readonly [number, boolean])[] = [
    [11, !(ocg ? OCG_CLIENT_ID : CLIENT_ID).test(request.clientId)],
    [1, !ACCOUNT.test(bcan ?? request.account ?? '-')],
    [22, ocg && request.idSource !== '8'],
    [207, ocg && request.exchange !== 'XHKG'],
    [48, ocg && /^0/.test(request.securityId ?? '')],
    [448, ocg && (parseBroker(named ?? '') !== broker || (bcan !== undefined && !BCAN.test(bcan)))],
  ]
  const tag = wrong.find(([, isWrong]) => isWrong)?.[0]
  if (tag) throw new FieldFlaw(tag, 'value')
}

export function vetNew(
  request: Body<'new'>,
  frame: Frame,
  dialect: Dialect,
  market: MarketState,
): DealingRequest | Turned {
  const { auction, ...order } = orderIn(request, frame, dialect)
  const under = auctionIn(market.listing(order.code).phase)
  if (request.lotType === ODD_LOT) return { reason: ORDER_REJECTS.other, words: 'Odd lots are not simulated.' }
  if (auction && under && auction !== under)
    return { reason: ORDER_REJECTS.other, words: 'The order is for the other auction.' }
  return { do: 'new', order }
}

export function vetChange(request: Body<'amend' | 'cancel'>, reported: Reported | undefined): DealingRequest | Turned {
  if (!reported) return { reason: CANCEL_REJECTS.unknownOrder, words: 'There is no order with that OrigClOrdID.' }
  const { id, order } = reported
  if (codeIn(request) !== order.code || sideIn(request) !== order.side)
    return { reason: CANCEL_REJECTS.other, words: 'The security or the side is not that of the order.' }
  return request.kind === 'cancel' ? { do: 'cancel', id } : { do: 'amend', id, price: request.price, qty: request.qty }
}
