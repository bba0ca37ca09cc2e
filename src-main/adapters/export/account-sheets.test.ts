import { expect, it } from 'vitest'
import { LANGUAGES } from '#shared/market/language'
import { AccountBook } from '#shared/risk/account-book'
import { CATALOGUES } from '#shared/text/catalogue'
import { account } from '../../testing/desk'
import { accountFileKind } from '../import/account-file-kind'
import { readAccounts, readHoldings } from '../import/account-files'
import { accountsSheet, holdingsSheet } from './account-sheets'
import { sheetFile } from './sheet-file'

const BOOK = AccountBook.EMPTY.with({
  accounts: [
    account('007', { name: '=SUM(A1), "Fund"', buyingPower: '0', restricted: ['00700'] }),
    account('A2', { name: '陳大文', limits: {}, language: 'zh-CN', commission: { percent: '0.005', minimum: '80' } }),
    account('A3', {
      bcan: 'ABC123.2568',
      restricted: ['00101', 'HSIZ6'],
      limits: {
        HKD: { buyingPower: null, orderLimit: null, positionLimit: null },
        USD: { buyingPower: '999999999999.123456', orderLimit: '1.5', positionLimit: '20' },
      },
    }),
  ],
  holdings: [{ account: '007', code: '00005', qty: 0, borrowed: 4000 }],
  restricted: ['00102', '00103'],
})

it.each(LANGUAGES.flatMap((language) => ['csv', 'xlsx'].map((format) => [language, format])))(
  'saved accounts and holdings read back the same in %s, as %s',
  async (language, format) => {
    const save = async (sheetOf) => ({
      name: `saved.${format}`,
      bytes: await sheetFile(sheetOf(BOOK, CATALOGUES[language].accounts), format),
    })
    const files = [await save(accountsSheet), await save(holdingsSheet)]
    const { accounts, restricted, unread } = await readAccounts(files[0])
    const { holdings } = await readHoldings(files[1])
    expect({ accounts, restricted, holdings, replace: true }).toEqual(BOOK.asChange)
    expect(unread).toEqual([])
    expect(await Promise.all(files.map(accountFileKind))).toEqual(['accounts', 'holdings'])
  },
)

it.each([
  'account,code,side,qty\nA1,101,B,100',
  'Account,123,Name,Chan\ncode,side,qty,price\n101,B,100,5',
  'code,name,lot\n101,Harbour,100',
])('does not take orders or securities for accounts: %j', async (text) => {
  expect(await accountFileKind({ name: 'a.csv', bytes: Buffer.from(text) })).toBeNull()
})
