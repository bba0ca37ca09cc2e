import { create } from 'zustand'
import type { Side } from '#shared/market/order'
import type { DealingRequest } from '#shared/protocol/requests'
import { useTerminal } from '../../../state/terminal'
import type { Answered } from '../../../state/ticket-draft'
import { sendForm } from '../ticket/send-form'
import type { Ready } from '../ticket/verdict'

/** A manual trade as typed. */
export interface Report {
  readonly side: Side
  readonly counterparty: string
  readonly price: string
  readonly qty: string
  readonly account: string
  readonly preOpening: boolean
  /** The request sent from this form, until it is answered or the dealer starts the next. */
  readonly sending: DealingRequest | null
  readonly answer: Answered | null
}

export const BLANK_REPORT: Omit<Report, 'side'> = {
  counterparty: '',
  price: '',
  qty: '',
  account: '',
  preOpening: false,
  sending: null,
  answer: null,
}

export const useReport = create<Report>(() => ({ side: 'sell', ...BLANK_REPORT }))

/** Typing while a report is in flight starts the next one. */
export function editReport(change: Partial<Report>): void {
  useReport.setState(({ sending }) => ({ ...(sending && BLANK_REPORT), answer: null, ...change }))
}

export async function sendReport(ready: Ready, code: string): Promise<void> {
  const isUntouched = (): boolean => useReport.getState().sending === ready.request
  useReport.setState({ sending: ready.request, answer: null })
  const answer = await sendForm(ready, code, isUntouched)
  if (answer && isUntouched()) useReport.setState({ ...(!answer.failed && BLANK_REPORT), sending: null, answer })
  else if (answer) useReport.setState({ answer })
}

useTerminal.subscribe((now, before) => {
  if (now.selected !== before.selected || now.market !== before.market) useReport.setState(BLANK_REPORT)
})
