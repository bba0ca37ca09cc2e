import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { supervising } from '#shared/protocol/desk-requests'
import { figure, sheetFile } from '../export/sheet-file'
import { readAccounts, readHoldings } from './account-files'

const file = (text) => ({ name: 'desk.csv', bytes: Buffer.from(text) })
const causes = ({ bad }) => bad.map(({ line, problem }) => [line, problem.cause])
const cash = (buyingPower, orderLimit = null, positionLimit = null) => ({ buyingPower, orderLimit, positionLimit })

describe('readAccounts', () => {
  it('reads blank buying power as no limit, and 0 as none', async () => {
    const { accounts } = await readAccounts(file('account,name,buying power\nA1,Fund,"1,000"\nA2,,\nA3,Pension,0'))
    expect(accounts.map(({ limits }) => limits)).toEqual([{ HKD: cash('1000') }, {}, { HKD: cash('0') }])
  })

  it('joins the rows of an account, one for each currency', async () => {
    const { accounts, restricted, unread } = await readAccounts(
      file(
        [
          'Desk,CCY,A/C,Name,Credit limit,Order limit,Position limit,Commission,Min commission,BCAN,Language,Restricted',
          'x,HKD,A1,Fund,HK$500,100,200,25 bps,80,abc123.2568,繁體中文,700 HK; 5',
          'x,CNY,a1,,RMB 90,,,0.25%,,,,101',
          ',,*,,,,,,,,,102',
        ].join('\n'),
      ),
    )
    expect(accounts).toEqual([
      {
        id: 'A1',
        name: 'Fund',
        language: 'zh-HK',
        bcan: 'ABC123.2568',
        commission: { percent: '0.25', minimum: '80' },
        limits: { HKD: cash('500', '100', '200'), RMB: cash('90') },
        restricted: ['00700', '00005', '00101'],
      },
    ])
    expect([restricted, unread]).toEqual([['00102'], ['Desk']])
    expect(supervising.safeParse({ do: 'set-accounts', accounts, restricted }).success).toBe(true)
  })

  it('reads Chinese headings in Big5', async () => {
    const bytes = iconv.encode('帳戶\t名稱\t購買力\t佣金(%)\nA1\t陳大文\t5000\t0.2', 'big5hkscs')
    expect((await readAccounts({ name: 'a.txt', bytes })).accounts).toMatchObject([
      { name: '陳大文', limits: { HKD: cash('5000') }, commission: { percent: '0.2' } },
    ])
  })

  it.each([
    ['buying power', '-5', 'wrong-value'],
    ['buying power', '1m', 'wrong-value'],
    ['buying power', 'none', 'wrong-value'],
    ['buying power', 'US$5', 'other-currency'],
    ['buying power', '1,000,000', 'extra-cells'],
    ['commission', '0.25', 'wrong-value'],
    ['restricted', 'Tencent', 'wrong-value'],
    ['bcan', '123', 'wrong-value'],
    ['currency', 'EUR', 'unknown-choice'],
  ])('keeps a row whose %s is %s for correcting', async (heading, cell, cause) => {
    const read = await readAccounts(file(`account,${heading}\nA1,${cell}\nA2,`))
    expect(causes(read)).toEqual([[2, cause]])
    expect(read.bad[0].cells.join(',')).toBe(`A1,${cell}`)
    expect(read.accounts.map(({ id }) => id)).toEqual(['A2'])
  })

  it('takes neither a footer for an account, nor 50.000 for fifty', async () => {
    const read = await readAccounts(file('account;buying power\nA1;50.000\nA2;7,5\nA3\nPrinted by Chan;'))
    expect(read.accounts).toMatchObject([{ id: 'A2', limits: { HKD: cash('7.5') } }])
    expect(causes(read)).toEqual([
      [2, 'wrong-value'],
      [4, 'only-one-cell'],
      [5, 'only-one-cell'],
    ])
  })

  it('leaves out a repeated account until one of its rows is removed', async () => {
    const repeated = file('account,buying power\nA1,5\na1,6')
    const read = await readAccounts(repeated)
    expect(read.accounts).toEqual([])
    expect(causes(read)).toEqual([
      [2, 'depends-on-bad-row'],
      [3, 'repeated-account'],
    ])
    expect((await readAccounts(repeated, { corrections: [{ line: 2, cells: [] }] })).accounts).toMatchObject([
      { limits: { HKD: cash('6') } },
    ])
  })

  it.each([
    ['Daily limit', 'unread-limit'],
    ['交易額度', 'unread-limit'],
    ['Buying power (HK$m)', 'limit-unit'],
  ])('refuses a file with the column %s', async (heading, cause) => {
    await expect(readAccounts(file(`account,name,${heading}\nA1,Fund,5`))).rejects.toThrow(cause)
  })

  it('does not guess whether 0.0025 in a workbook is shown as a percentage', async () => {
    const sheet = { name: 'a', headings: ['Account', 'Commission %'], rows: [['A1', figure('0.0025')]] }
    const read = await readAccounts({ name: 'a.xlsx', bytes: await sheetFile(sheet, 'xlsx') })
    expect(causes(read)).toEqual([[2, 'wrong-value']])
  })
})

describe('readHoldings', () => {
  it('reads holdings and borrow, and never adds up a repeated holding', async () => {
    const read = await readHoldings(
      file(
        'code,account,qty,borrowed\n101,A3,"3,000",\n102,A3,,500\n103,A3,1,0\n0103.HK,a3,2,0\n104,A3,-1,0\n105,,1,0',
      ),
    )
    expect(read.holdings).toEqual([
      { account: 'A3', code: '00101', qty: 3000, borrowed: 0 },
      { account: 'A3', code: '00102', qty: 0, borrowed: 500 },
    ])
    expect(causes(read)).toEqual([
      [4, 'depends-on-bad-row'],
      [5, 'repeated-holding'],
      [6, 'wrong-value'],
      [7, 'wrong-value'],
    ])
  })

  it('refuses quantities in lots', async () => {
    await expect(readHoldings(file('account,code,qty (lots)\nA1,101,5'))).rejects.toThrow('limit-unit')
  })
})
