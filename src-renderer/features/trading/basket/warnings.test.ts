import { expect, test } from 'vitest'
import { groupedWarnings } from './warnings'

test('each warning appears once, with all its rows', () => {
  const rows = [1, 2, 3, 4, 6, 7].map((line) => ({ line, warnings: line === 3 ? ['Final.', 'Far off.'] : ['Final.'] }))
  expect(groupedWarnings(rows)).toEqual(['Rows 1–4, 6 and 7: Final.', 'Row 3: Far off.'])
})
