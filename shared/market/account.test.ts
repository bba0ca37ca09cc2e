import { expect, test } from 'vitest'
import { CATALOGUES } from '../text/catalogue'
import { distinctAccounts, typedAccount } from './account'

test('typing the house account’s name, in any language, does not create a second account', () => {
  const names = Object.values(CATALOGUES).map(({ positions }) => positions.house)
  expect([...names, ' ｈｏｕｓｅ '].map(typedAccount)).toEqual([undefined, undefined, undefined, undefined])
  expect(distinctAccounts([undefined, ...names, 'a1', 'A1', 'House 2'])).toEqual([undefined, 'a1', 'House 2'])
})
