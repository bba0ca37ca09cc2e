import { expect, test } from 'vitest'
import { whyInvalid } from './invalid-request'

const file = { name: 'link.yaml', base64: '' }

test.each([
  [{ do: 'find-orders', words: 'x'.repeat(300) }, 'A field has 300 characters, and the most is 255.'],
  [{ do: 'seek', to: { order: 'x'.repeat(256) } }, 'A field has 256 characters, and the most is 255.'],
  [{ do: 'attach', file, password: 'x'.repeat(256) }, 'A field has 256 characters, and the most is 255.'],
  [{ do: 'add-seats', role: 'dealer', names: Array(501).fill('A') }, 'A list has 501 entries, and the most is 500.'],
  [{ do: 'shock', code: '00101', percent: 75 }, '"75" cannot be used here.'],
  [{ do: 'restart' }, null],
])('a value that the host refuses is named in a sentence (%#)', (request, sentence) => {
  expect(whyInvalid(request)).toBe(sentence)
})
