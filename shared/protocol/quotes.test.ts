import { expect, test } from 'vitest'
import { Quotes } from './quotes'

test('newer quotes replace and add, and leave the older set as it was', () => {
  const quote = (code, last) => ({ code, last })
  const older = new Quotes().with([quote('A', 1), quote('B', 2)])
  const newer = older.with([quote('C', 3), quote('A', 4)])
  expect([...newer.values()]).toEqual([quote('A', 4), quote('B', 2), quote('C', 3)])
  expect([older.get('A'), older.get('C'), newer.get('C')]).toEqual([quote('A', 1), undefined, quote('C', 3)])
  expect(newer.with([])).toBe(newer)
})
