import { create } from 'zustand'
import { after, DAY, parseTime } from '#shared/market/time'
import { plain } from '#shared/market/typed'
import type { Request } from '#shared/protocol/requests'
import { text } from '#shared/text/catalogue'
import { failureOf, request } from './connection'
import { ask, showError } from './dialogs'
import { explainOrder } from './order-inquiry'
import { select, useTerminal } from './terminal'

export type Destination = Extract<Request, { do: 'seek' }>['to']

/** Whether stepping skips the events of other instruments. */
export const useStepping = create<{ readonly onlySelected: boolean }>(() => ({ onlySelected: false }))

let seeking: boolean = false
let next: Destination | null = null

/** Sends a request, and shows any failure in the status bar. True if it was carried out. */
export async function requestOrShowError(message: Request): Promise<boolean> {
  const failure = failureOf(await request(message))
  if (failure !== null) showError(failure)
  return failure === null
}

/** A drag produces seeks faster than the host answers, so only the latest one is queued. */
export async function seek(to: Destination): Promise<void> {
  next = to
  if (seeking) return
  seeking = true
  while (next) {
    const destination = next
    next = null
    await requestOrShowError({ do: 'seek', to: destination })
  }
  seeking = false
}

export function step(direction: 1 | -1): void {
  const code = useStepping.getState().onlySelected ? useTerminal.getState().selected : undefined
  void requestOrShowError({ do: 'step', direction, code })
}

/** A time if it reads as one, and otherwise an order's id. */
export async function goTo(typed: string): Promise<void> {
  const [at, { replay }] = [parseTime(plain(typed)), useTerminal.getState()]
  if (at !== null)
    return seek({ at: replay && at < replay.timeline.from && at + DAY <= replay.timeline.to ? after(at, DAY) : at })
  const order = typed.trim().slice(0, 255)
  if (order === '' || !(await requestOrShowError({ do: 'seek', to: { order } }))) return
  select(useTerminal.getState().moment?.code ?? '')
  explainOrder(order)
}

export function takeOver(): void {
  const { takeOverTitle: title, takeOverLines: lines, takeOver: label } = text.replay
  ask({ title, lines, label, run: () => requestOrShowError({ do: 'take-over' }) })
}
