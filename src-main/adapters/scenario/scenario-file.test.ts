import { expect, test } from 'vitest'
import { text } from '#shared/text/catalogue'
import { readScenario } from './scenario-file'

const GOOD = `format: 1
date: 2020-12-21
instruments:
  - { code: "00101", name: 海港, class: equity, lot: 1000, previousClose: "31.80" }
actions:
  - at: "09:05:00"
    do: new
    id: A
    code: "00101"
    broker: "0746"
    side: buy
    type: at-auction-limit
    price: "31.90"
    qty: 2000
`

const read = (content: string | Buffer) => readScenario({ name: 'day.yaml', bytes: Buffer.from(content) })

function complaint(content: string | Buffer) {
  try {
    read(content)
  } catch (error) {
    return text.fault(error.fault)
  }
}

test.each([
  ['unquoted', GOOD.replaceAll('"', '')],
  [
    'as people type it',
    GOOD.replace('"09:05:00"', '9:05').replaceAll('"00101"', '101').replace('"31.90"', '31.9').replace('"0746"', '746'),
  ],
  ['with separators and capitals', GOOD.replace('2000', '2,000').replace('buy', 'Buy')],
  ['with Windows line ends and a mark', `\ufeff${GOOD.replaceAll('\n', '\r\n')}`],
  ['pasted from mail', GOOD.replaceAll(': ', ':\u00a0')],
  ['in full-width characters', GOOD.replace('31.90', '３１．９０').replace('buy', 'ｂｕｙ')],
  ['in UTF-16', Buffer.from(`\ufeff${GOOD}`, 'utf16le')],
  ['in big-endian UTF-16', Buffer.from(`\ufeff${GOOD}`, 'utf16le').swap16()],
])('a scenario %s is the same scenario', (_, content) => {
  expect(read(content)).toEqual(read(GOOD))
  expect(read(content).actions[0]).toMatchObject({
    at: 32_700_000,
    command: { code: '00101', price: 31_900, qty: 2000 },
  })
})

test('actions run in time order, and equal times in file order', () => {
  const cancels = ['9:06, id: C', '9:01, id: Z', '9:06, id: B'].map((rest) => `  - { do: cancel, at: ${rest} }\n`)
  expect(read(GOOD + cancels.join('')).actions.map(({ command }) => command.id)).toEqual(['Z', 'A', 'C', 'B'])
})

test.each([
  ['', null],
  ['crowd:', { activity: 100, shocks: 0 }],
  ['crowd: false', null],
  ['crowd: { activity: 250 }', { activity: 250, shocks: 0 }],
])('%j sets the crowd', (line, crowd) => expect(read(GOOD + line).crowd).toEqual(crowd))

test.each([
  ['price:', 'prcie:', 'day.yaml:13: There is no field "prcie" here. Did you mean "price"?'],
  [
    'previousClose',
    'previous_close',
    'day.yaml:4: There is no field "previous_close" here. Did you mean "previousClose"?',
  ],
  ['do:', 'dp:', 'day.yaml:7: There is no field "dp" here. Did you mean "do"?'],
  ['    qty: 2000\n', '', 'day.yaml:6: The field "qty" is missing.'],
  ['buy', 'by', 'day.yaml:11: "side" cannot be "by". Did you mean "buy"?'],
  ['"31.90"', '31,90', 'day.yaml:13: "price" must be a price such as 31.90, with at most three decimals, not "31,90".'],
  ['2000', '2.000', 'day.yaml:14: "qty" must be a whole number, not "2.000".'],
  ['id: A', 'id: "\\e[2J"', 'day.yaml:8: "id" must be one line of text, up to 200 characters, not "\\u{1b}[2J".'],
  [
    'lot: 1000',
    'lot: 1,000',
    'day.yaml:4: Inside { }, a comma starts a new field, so "000" was cut off its number. Leave the comma out, or put the number in quotes.',
  ],
  [
    'equity',
    'cbbc, bull: true',
    'day.yaml:4: The fields underlying, callPrice and bull go together, and only on a cbbc.',
  ],
  [
    'equity',
    'cbbc, bull: true, callPrice: 1, underlying: 5',
    'day.yaml:4: The underlying 00005 must be another instrument of this scenario.',
  ],
  ['lot: 1000', 'lot: 0', 'day.yaml:4: "lot" must be from 1 to 10,000,000, not "0".'],
  [
    '2020-12-21',
    '2026-12-25',
    'day.yaml:2: Fri 25 Dec 2026 is not a trading day. The nearest trading days are 2026-12-24 and 2026-12-28.',
  ],
  ['2020-12-21', '2010-12-21', 'day.yaml:2: Uncross knows the rules from 2011-03-07, and 2010-12-21 is earlier.'],
  [
    'format: 1',
    'format: 3\nnovelty: 1',
    'day.yaml:1: This file is format 3, and this version of Uncross reads up to format 2. Update Uncross.',
  ],
  ['actions:', '  - { code: 101, class: etf, lot: 1 }\nactions:', 'day.yaml:5: The code 00101 is listed twice.'],
  ['actions:', 'pin: { match: "9:23" }\nactions:', 'day.yaml:5: The pinned "match" must be from 09:20:00 to 09:22:00.'],
  ['qty: 2000', 'qty: 2000\n    qty: 1000', 'day.yaml:15: This is not valid YAML or JSON: duplicated mapping key.'],
  [GOOD, '# nothing\n', 'day.yaml:1: The file is empty.'],
])('%j written as %j is named with its line', (right, wrong, message) => {
  expect(complaint(GOOD.replace(right, wrong))).toBe(message)
})

test('a legacy encoding is refused, not garbled', () => {
  const [before, after] = GOOD.split('海港').map((part) => Buffer.from(part))
  const big5 = Buffer.concat([before, Buffer.from([0xae, 0xfc, 0xb4, 0xe4]), after])
  expect(complaint(big5)).toBe('day.yaml:4: This is not UTF-8 or UTF-16 text. Save the file as UTF-8.')
})

test.each([
  ['326.399994', 326_400],
  ['326.3999938964844', 326_400],
  ['0.30000000000000004', 300],
  ['0.247000', 247],
  ['0.24699999392032623', 247],
  ['688.000061', null],
  ['26000.369141', 26_000_370],
  ['312.456421', null],
  ['31.8001', null],
])('a price of %s is read as %s, removing only floating-point error', (typed, price) => {
  const scenario = GOOD.replace('"31.80"', typed)
  if (price === null) expect(complaint(scenario)).toContain('at most three decimals')
  else expect(read(scenario).instruments[0].previousClose).toBe(price)
})
