// @vitest-environment happy-dom
import { act } from '@testing-library/react'
import { expect, test } from 'vitest'
import { attachedSource, CAPTURE_SOURCE } from '#shared/protocol/data-source'
import { useTerminal } from '../../state/terminal'
import { openWindow } from '../../testing/terminal'

const become = (state) => act(() => useTerminal.setState(state))

test.each([
  ['a dealer', 'Allowed now', false, () => {}],
  ['a replay', 'Allowed then', true, (terminal) => terminal.elsewhere({ do: 'replay' })],
  ['a capture', 'Allowed then', true, () => become({ source: CAPTURE_SOURCE })],
  ['an observer', 'Allowed for dealers', true, () => become(({ seat }) => ({ seat: { ...seat, role: 'observer' } }))],
])('%s has the heading "%s"', async (_, heading, isGrey, arrange) => {
  const terminal = await openWindow(['session'])
  await arrange(terminal)
  const allowed = terminal.panel('session').querySelector('.allowed')
  expect([allowed.firstChild.textContent, allowed.classList.contains('watching')]).toEqual([heading, isGrey])
})

test.each([
  ['up', /prices may be out of date\. Orders can only be cancelled until the feed recovers\.$/],
  ['down', /^The FIX session is down \(closed\)\. Nothing can be sent or cancelled\..*prices may be out of date\.$/],
  ['none', /^The feed is silent or recovering, so prices may be out of date\.$/],
])('with a stale feed and the gateway %s, one banner says what can be done', async (orders, banner) => {
  const terminal = await openWindow(['ticket', 'orders', 'wire'])
  await terminal.enter({ Price: '31.80', Quantity: '1000' })
  const attached = { name: 'link.yaml', live: false, feed: 'stale', orders }
  become({ source: attachedSource(orders !== 'none'), wire: { attached, links: [{ part: 'fix', detail: 'closed' }] } })
  expect(terminal.text('wire')).toMatch(banner)
  if (orders !== 'none') expect(terminal.text('ticket') + terminal.text('orders')).not.toContain('Not sent')
})
