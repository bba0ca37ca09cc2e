import type { HostMessage } from '#shared/protocol/messages'
import type { Reply, Verb } from '#shared/protocol/replies'
import { type DealingRequest, isDealing, isReviewing, type Request, sendsOrders } from '#shared/protocol/requests'
import { sameLimits } from '#shared/risk/limits'
import { type PriceFormat, priceFormat } from '#shared/rules/reference-data'
import { text } from '#shared/text/catalogue'
import { openDialog } from './dialogs'
import { whyInvalid } from './invalid-request'
import { OrdersFirst } from './orders-first'
import { useProgress } from './progress'
import { showRecovery } from './recovered'
import { currentLimits, hostKeepsLimits } from './risk-limits'
import { IS_SECOND_WINDOW } from './settings'
import { applyUpdate, type Link, startMarket, useTerminal } from './terminal'
import { desktop, openTransport, type Send } from './transport'

/** `unanswered` may or may not have been carried out. */
export type Answer<V extends Verb = Verb> =
  Reply<V> | { readonly outcome: 'not-sent' } | { readonly outcome: 'unanswered' }

const waiting: Map<number, { readonly request: Request; resolve(answer: Answer): void }> = new Map()
const updates: OrdersFirst = new OrdersFirst(applyUpdate, (id) => !useTerminal.getState().orders.has(id))
let send: Send | null = null
let serial: number = 0

function ordersIn(request: Request | undefined): readonly DealingRequest[] {
  if (request?.do === 'batch') return request.requests
  return request && isDealing(request) ? [request] : []
}

export function request<R extends Request>(request: R): Promise<Answer<R['do']>> {
  return new Promise((resolve) => {
    if (!send || useTerminal.getState().link.state !== 'live') return resolve({ outcome: 'not-sent' })
    // The host answers each serial with the payload of its own request.
    waiting.set(++serial, { request, resolve: resolve as (answer: Answer) => void })
    if (sendsOrders(request)) updates.deferMarketData()
    const envelope = { serial, request }
    // A batch takes one serial for each of its requests, so that each can be listed as unknown.
    if (request.do === 'batch') serial += request.requests.length
    send(envelope)
  })
}

/** Why a request did nothing, or null if it was carried out. */
export function failureOf(answer: Answer, price: PriceFormat = priceFormat(undefined)): string | null {
  switch (answer.outcome) {
    case 'done':
      return null
    case 'refused':
      return text.refusal(answer.refusal, price)
    case 'fault':
      return text.fault(answer.fault)
    case 'invalid':
      return text.shell.invalid(answer.detail)
    case 'not-sent':
      return text.shell.notSent
    case 'unanswered':
      return text.shell.unanswered
  }
}

function settle(serial: number, answer: Answer): void {
  const { unknown } = useTerminal.getState()
  const pending = waiting.get(serial)
  if (unknown.has(serial)) {
    const end = serial + ordersIn(pending?.request).length
    useTerminal.setState({ unknown: new Map([...unknown].filter(([each]) => each < serial || each >= end)) })
  }
  if (pending && sendsOrders(pending.request)) updates.flushAfterFrame()
  if (pending && isReviewing(pending.request)) useProgress.setState({ progress: null })
  const detail = pending && answer.outcome === 'invalid' && whyInvalid(pending.request)
  pending?.resolve(detail ? { outcome: 'invalid', detail } : answer)
  waiting.delete(serial)
}

function markUnknown(serial: number): void {
  const added = ordersIn(waiting.get(serial)?.request).map((each, index) => [serial + index, each] as const)
  if (added.length > 0) useTerminal.setState(({ unknown }) => ({ unknown: new Map([...unknown, ...added]) }))
}

function abandonRequests(link: Link): void {
  useTerminal.setState({ link })
  for (const each of waiting.keys()) settle(each, { outcome: 'unanswered' })
}

/** Sent before any order can be, so every order is checked against the stored limits. */
function sendStoredLimits(): void {
  const [limits, { hostLimits }] = [currentLimits(), useTerminal.getState()]
  if (hostKeepsLimits() && hostLimits && !sameLimits(limits, hostLimits)) void request({ do: 'set-limits', limits })
}

function receive(message: HostMessage): void {
  switch (message.type) {
    case 'market':
      updates.flush()
      startMarket(message)
      sendStoredLimits()
      break
    case 'update':
      updates.receive(message.update)
      break
    case 'reply':
      settle(message.serial ?? 0, message.reply)
      break
    case 'progress':
      useProgress.setState({ progress: message })
      break
    case 'undelivered':
      settle(message.serial, { outcome: message.sent ? 'unanswered' : 'not-sent' })
      break
    case 'unknown':
      markUnknown(message.serial)
      break
    case 'link':
      useTerminal.setState({ link: message.trouble ? { state: 'lost', error: message.trouble } : { state: 'live' } })
      break
    case 'fault':
      openDialog({ name: 'open-failure', message: text.fault(message.fault) })
      break
    case 'limits':
      useTerminal.setState({ hostLimits: message.limits })
      break
    case 'wire':
      useTerminal.setState({ wire: message.wire })
      break
    case 'journal':
      useTerminal.setState({ journalFault: message.trouble })
      break
    case 'interrupted':
      if (!IS_SECOND_WINDOW) openDialog({ name: 'interrupted', journal: message.journal })
      break
    case 'recovered':
      showRecovery(message)
      break
    case 'turned':
      abandonRequests({ state: 'connecting' })
      desktop?.sendToDesktop({ do: 'connections' })
      break
    case 'stopped':
      abandonRequests({ state: 'stopped', detail: message.detail })
      break
  }
}

export function connect(): void {
  send = openTransport(receive)
  desktop?.sendToDesktop({ do: 'connections' })
}
