import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { text } from '#shared/text/catalogue'
import { orderFields } from '../fix/dialect'
import { readLink, readMemberships } from './link-file'

const fileOf = (yaml) => ({ name: 'link.yaml', bytes: Buffer.from(yaml) })
const [LINK, MAPPING, SESSIONS] = Array.from(
  readFileSync('docs/hkex-protocols.md', 'utf8').matchAll(/```yaml\n(.*?)```/gs),
  ([, yaml]) => yaml,
)

test("the manual's link file, with its mapping, writes what the manual says", () => {
  const { omd, fix } = readLink(fileOf(LINK.replace('dialect: ocg-c', 'dialect: fix-4.4') + MAPPING), 'typed')
  expect(omd.channels).toMatchObject([
    { id: 1, lines: [{ host: '233.252.0.1', port: 51_000 }, {}], refresh: [{ port: 51_001 }] },
  ])
  expect(fix).toMatchObject({
    password: 'typed',
    targetCompId: 'HKEXCO',
    heartbeat: 20,
    dialect: { always: { 21: '1', 100: 'HK' } },
  })
  const tagsFor = (auction) =>
    orderFields({ code: '00700', side: 'buy', type: 'at-auction', price: null, qty: 100, auction }, '1', fix.dialect)
      .tags
  expect([tagsFor('cas'), tagsFor('pos')]).toEqual([
    [[40, '5']],
    [
      [40, '1'],
      [59, '2'],
    ],
  ])
})

test("the manual's sessions", () => {
  const { members } = readMemberships(fileOf(SESSIONS))
  expect(members.map(({ compId, dialect }) => `${compId} ${dialect.beginString} ${dialect.symbol}`)).toEqual([
    'CO1234 FIXT.1.1 security-id',
    'CO1234 FIX.4.4 ric',
    'OMS FIX.4.4 padded',
  ])
})

test.each([
  [LINK.replace('format: 1', 'format: 2\nnew: thing'), /^link.yaml:1: .*format 2/],
  [LINK.replace(':9880', ''), /^link.yaml:10: .*a host and a port/],
  [LINK.replace('compId', 'compid'), /^link.yaml:12: .*"compId"/],
  [`${LINK}  mapping: { always: { 38: 1 } }`, /^link.yaml:14: .*tag numbers/],
  [`${LINK}  houseAccount: HOUSE`, /^link.yaml:14: .*BCAN/],
  [`${LINK}  publicKey: secret`, /^link.yaml:14: (?!.*secret).*RSA key/],
  [LINK, /^link.yaml: The FIX session needs a password/],
])('a mistake is reported with its line: %#', (yaml, message) => {
  const fault = () => {
    try {
      return readLink(fileOf(yaml))
    } catch (error) {
      return text.fault(error.fault)
    }
  }
  expect(fault()).toMatch(message)
})
