import { expect, test } from 'vitest'
import { previewLog } from './log-preview'

const file = (content) => ({ name: 'log', bytes: Buffer.from(content) })
const MARKET = {
  name: 'm',
  bytes: Buffer.from('format: 1\ndate: 2020-12-21\ninstruments: [{ code: 101, class: equity, lot: 100 }]'),
}
const ROWS = '2020/12/21 9:01,0101.HK,B,100,10,ALO\n2020/12/21 9:02,700,S,100,10,ALO\n'
const MAPPING = ['time', 'code', 'side', 'qty', 'price', 'type']

test.each([
  ['unknown headings under a title', `Daily orders\nWhen,Counter,Way,Amount,Cap,How\n${ROWS}`, 'When'],
  ['some known headings', `Report,of,the,day\nTime,Counter,Side,Qty,Cap,How\n${ROWS}`, 'Time'],
  ['no headings', ROWS, 'A'],
  ['only a title', `Daily orders\n${ROWS}`, 'A'],
])('a log with %s asks for its columns, and is then read whole', async (_, content, heading) => {
  const guessed = await previewLog(file(content))
  expect([guessed.headings[0], guessed.rows, guessed.fault !== null]).toEqual([heading, 2, true])
  expect(await previewLog(file(content), { columns: MAPPING }, MARKET)).toMatchObject({
    rows: 2,
    codes: ['00101', '00700'],
    date: '2020-12-21',
    fault: null,
  })
})

test('a first order that cannot be read is not taken for the headings', async () => {
  const { rows, fault } = await previewLog(file(`noon,101,B,100,10,ALO\n${ROWS}`), { columns: MAPPING }, MARKET)
  expect([rows, fault.line, fault.problem.wanted]).toEqual([3, 1, 'time'])
})

test('the user is asked to resolve an ambiguous date', async () => {
  expect((await previewLog(file('time,code,side,qty\n1/3/2019 9:01,101,B,100'))).date).toBeNull()
})

test('it gives the days, the words, every bad row and what the market lacks', async () => {
  const log = file(`time,id,code,side,qty,price,type
2020-12-21 9:01,A,101,Take,100,10,ALO
2020-12-21 9:02,B,999,S,100,10,ALO
2020-12-21 9:03,B,999,S,100,10,ALO
2020-12-21 9:04,C,101,S,100,10,Stop
2020-12-18 9:05,D,5,S,100,10,ALO`)
  const review = await previewLog(log)
  expect(review).toMatchObject({ dates: ['2020-12-18', '2020-12-21'], orders: 4, badRows: [{ line: 2 }] })
  expect(review.words[0]).toEqual({ column: 'side', word: 'Take', meaning: null, rows: 1 })
  const replay = await previewLog(log, { skipBadRows: true }, MARKET)
  expect(replay).toMatchObject({ fault: null, codes: ['00101', '00999'], badRows: [{ line: 2 }, { line: 5 }] })
  expect(replay.notes).toEqual(
    expect.arrayContaining([
      { cause: 'unlisted-codes', codes: ['00999'], total: 1 },
      { cause: 'repeated-ids', id: 'B', line: 4, rows: 1, refused: true },
    ]),
  )
})
