import { expect, test } from 'vitest'
import { momentOf } from './timeline'

test.each([
  [{ kind: 'request', request: { do: 'cancel-client-order', reference: 'K1' } }, 'client-order'],
  [{ kind: 'request', request: { do: 'client-order' }, refusal: { cause: 'day-closed' } }, 'refusal'],
  [{ kind: 'supervision', request: { do: 'close-day' } }, 'supervision'],
  [{ kind: 'expiry', reference: 'K1' }, 'expiry'],
])('a record that reached no exchange says what the desk did (%#)', (record, expected) => {
  expect(momentOf({ at: 0, events: [], desk: [record] }).desk).toBe(expected)
})
