// @vitest-environment happy-dom
import { act } from '@testing-library/react'
import { expect, test } from 'vitest'
import { text } from '#shared/text/catalogue'
import { useTerminal } from '../../../state/terminal'
import { openWindow } from '../../../testing/terminal'
import { dealAll, pendingChange, usePending } from './pending-requests'

function buy(fields = {}) {
  return {
    do: 'new',
    order: { code: '00101', side: 'buy', type: 'at-auction-limit', price: 31_800, qty: 1000, ...fields },
  }
}

test('many requests go as one batch, are pending and then unknown, and each gets its own answer', async () => {
  const terminal = await openWindow([])
  terminal.transport.slow = true
  const answers = dealAll([buy(), buy({ qty: 1 }), { do: 'cancel', id: 'M' }])
  expect(terminal.transport.delayed.map(({ request }) => request.do)).toEqual(['batch'])
  expect(pendingChange(usePending.getState().pending, 'M')).toBe('cancel')
  terminal.transport.report({ type: 'unknown', serial: terminal.transport.delayed[0].serial })
  expect([...useTerminal.getState().unknown.values()].map((request) => request.do)).toEqual(['new', 'new', 'cancel'])
  await terminal.letThrough()
  expect((await answers).map(({ outcome }) => outcome)).toEqual(['done', 'refused', 'done'])
  expect([usePending.getState().pending.length, useTerminal.getState().unknown.size]).toEqual([0, 0])
})

test('one invalid request does not stop the rest of its batch', async () => {
  const terminal = await openWindow([])
  const answers = dealAll([buy(), buy({ account: 'x'.repeat(500) }), buy({ qty: 2000 })])
  await terminal.settle()
  expect((await answers).map(({ outcome }) => outcome)).toEqual(['done', 'invalid', 'done'])
  expect(terminal.orders.slice(1).map(({ qty }) => qty)).toEqual([1000, 2000])
})

test('on a live link one question covers the batch, and only what was held back is sent again', async () => {
  const terminal = await openWindow([])
  const { transport } = terminal
  const answerWith = (serial, payload) =>
    act(async () => transport.report({ type: 'reply', serial, reply: { outcome: 'done', ...payload } }))
  const heldBack = { outcome: 'fault', fault: { problem: { cause: 'live-unconfirmed' } } }
  transport.slow = true
  const answers = dealAll([buy(), buy({ qty: 2000 }), buy({ qty: 3000 })])
  await answerWith(transport.delayed.pop().serial, {
    replies: [heldBack, { outcome: 'done', id: 'EARLIER' }, heldBack],
  })
  const { attachment } = transport
  const receive = attachment.receive.bind(attachment)
  attachment.receive = (envelope) =>
    envelope.request.do === 'agree-live'
      ? transport.report({ type: 'reply', serial: envelope.serial, reply: { outcome: 'done' } })
      : receive(envelope)
  await terminal.confirm(text.wire.sendLive)
  await terminal.letThrough()
  const added = terminal.orders.slice(1)
  expect(added.map(({ qty }) => qty)).toEqual([1000, 3000])
  expect((await answers).map(({ id }) => id)).toEqual([added[0].id, 'EARLIER', added[1].id])
})
