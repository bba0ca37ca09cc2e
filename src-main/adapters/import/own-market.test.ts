import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { deskDay } from '../../testing/desk'
import { TestHost } from '../../testing/host'
import { readScenario } from '../scenario/scenario-file'
import { previewSecurities } from './own-market'
import { readSecuritiesList } from './securities-list'

const file = (content) => ({ name: 'mine.csv', bytes: Buffer.from(content) })
const sent = (content) => ({ name: 'mine.csv', base64: Buffer.from(content).toString('base64') })
const SHEET =
  'Code,Name,Lot,Prev. Close,Currency,VCM,Desk\n0700.HK,Tencent,100,HK$612.50,HKD,Y,a\n80700,,100,560,CNY,15%,b\n9999,New,"2,000",,,,c'

test('a sheet of codes, lots and previous closes is a market', async () => {
  const host = new TestHost(deskDay())
  const simulate = { do: 'simulate', date: '2026-12-21', seed: 1, start: 33_000_000, securities: sent(SHEET) }
  expect((await host.asking(simulate)).outcome).toBe('done')
  expect(host.snapshot.market.instruments).toMatchObject([
    { code: '00700', name: 'Tencent', lot: 100, previousClose: 612_500, vcmPercent: 10, inCas: true, shortSell: false },
    { code: '80700', currency: 'RMB', previousClose: 560_000, vcmPercent: 15 },
    { code: '09999', lot: 2000, previousClose: null },
  ])
  const traded = () => new Set(Array.from(host.marketHost.live.market.state.orders.values(), ({ code }) => code))
  expect(traded()).toEqual(new Set(['00700', '80700']))
  await host.asking({ ...simulate, crowd: false })
  expect(traded().size).toBe(0)
})

test('the preview says what is assumed, names every bad row, and gives the rows back to mend', async () => {
  const preview = await previewSecurities(
    file(`${SHEET}\n5,HSBC,four,108,,,\n700,Again,100,1,,,\n1,CKH,500,1.2345,,,\n2,CLP,500,60,EUR,,`),
  )
  expect(preview).toMatchObject({
    securities: 3,
    withoutClose: 1,
    assumed: ['category', 'shortSell', 'cas'],
    unread: ['Desk'],
  })
  expect(preview.badRows.map(({ line, problem }) => [line, problem.wanted ?? problem.cause])).toEqual([
    [5, 'lot'],
    [6, 'repeated-code'],
    [7, 'positive-price'],
    [8, 'currency'],
  ])
  expect((await previewSecurities(file(preview.text.replace('four', '400')))).badRowCount).toBe(3)
})

test.each([
  ['Code,Lot,Previous close\n700,x,1', 'wrong-value'],
  ['Code,Name,Lot\n700,Tencent,100', 'missing-column'],
  [
    'Stock Code,Name of Securities,Category,Sub-Category,Board Lot,Shortsell Eligible\n700,T,Equity,,100,Y',
    'no-previous-closes',
  ],
])('a sheet that cannot be a market leaves the running one alone (%#)', async (sheet, cause) => {
  const host = new TestHost(deskDay())
  const { live } = host.snapshot
  const { fault } = await host.asking({ do: 'simulate', date: '2026-12-21', seed: 1, securities: sent(sheet) })
  expect([fault.problem.cause, host.snapshot.live]).toEqual([cause, live])
})

test("HKEX's list takes a Previous Close column, and Chinese headings are read in Big5", async () => {
  const list =
    'Stock Code,Name of Securities,Category,Board Lot,Shortsell Eligible,Previous Close\n700,T,Equity,100,Y,612.5\n5,H,Equity,400,Y,'
  const listed = (await readSecuritiesList(file(list))).map(({ instrument }) => instrument)
  const { instruments, crowd } = readScenario(
    { name: 'd.yaml', bytes: Buffer.from('format: 1\ndate: 2026-12-21\ncrowd: true') },
    listed,
  )
  expect([instruments.map(({ previousClose }) => previousClose), crowd.avoids]).toEqual([
    [612_500, null],
    new Set(['00005']),
  ])
  const [{ instrument }] = await readSecuritiesList(
    file(iconv.encode('代號,名稱,每手股數,上日收市價,可賣空\n700,騰訊,100,612.5,是', 'big5')),
  )
  expect(instrument).toMatchObject({ name: '騰訊', previousClose: 612_500, shortSell: true })
})

test('a lot that may be two or two thousand is not guessed', async () => {
  const { badRows } = await previewSecurities(file('Code;Lot;Previous close\n5;2.000;15,2'))
  expect(badRows).toMatchObject([{ line: 2, problem: { field: 'Lot', value: '2.000' } }])
})
