import type { HostMessage, Reply } from '#shared/protocol/messages'
import type { Request } from '#shared/protocol/requests'
import { type PriceFormat, priceFormat } from '#shared/rules/terms'
import { text } from '#shared/text/catalogue'
import { IS_SECOND_WINDOW } from '../settings/settings'
import { openDialog } from '../shell/dialogs'
import { applyUpdate, startMarket, useTerminal } from '../store/terminal'
import { openDoor, type Send } from './doors'

/** `unanswered` may or may not have been carried out. */
export type Answer = Reply | { readonly outcome: 'not-sent' } | { readonly outcome: 'unanswered' }

const waiting: Map<number, (answer: Answer) => void> = new Map()
let send: Send | null = null
let serial: number = 0

export function request(request: Request): Promise<Answer> {
  return new Promise((resolve) => {
    if (!send || useTerminal.getState().link.state !== 'live') return resolve({ outcome: 'not-sent' })
    waiting.set(++serial, resolve)
    send({ serial, request })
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

function abandonRequests(): void {
  for (const resolve of waiting.values()) resolve({ outcome: 'unanswered' })
  waiting.clear()
}

function receive(message: HostMessage): void {
  switch (message.type) {
    case 'market':
      startMarket(message.market, message.replay, message.update)
      break
    case 'update':
      applyUpdate(message.update)
      break
    case 'reply':
      waiting.get(message.serial ?? 0)?.(message.reply)
      waiting.delete(message.serial ?? 0)
      break
    case 'fault':
      openDialog({ name: 'open-failure', message: text.fault(message.fault) })
      break
    case 'journal':
      useTerminal.setState({ journalTrouble: message.trouble })
      break
    case 'interrupted':
      if (!IS_SECOND_WINDOW) openDialog({ name: 'interrupted', journal: message.journal })
      break
    case 'stopped':
      useTerminal.setState({ link: { state: 'stopped', detail: message.detail } })
      abandonRequests()
      break
  }
}

export function connect(): void {
  send = openDoor({
    receive,
    lost() {
      useTerminal.setState({ link: { state: 'lost' } })
      abandonRequests()
    },
  })
}
