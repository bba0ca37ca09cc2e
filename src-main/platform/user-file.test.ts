import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import writeWorkbook from 'write-excel-file/node'
import { isJsonLog } from '#shared/protocol/file-kinds'
import { text } from '#shared/text/catalogue'
import { readBasket } from '../adapters/import/basket-file'
import { readBrokerRecord } from '../adapters/import/broker-record'
import { readSecuritiesList } from '../adapters/import/securities-list'
import { readScenario } from '../adapters/scenario/scenario-file'
import { received } from './user-file'

const WORKBOOK = await writeWorkbook([['code', 'side', 'qty']]).toBuffer()
const compound = (part) => Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(part, 'utf16le')])
const said = (read, content, name = 'f.csv') =>
  Promise.resolve({ name, bytes: Buffer.from(content) })
    .then(read)
    .catch(({ fault }) => text.fault(fault))
const sent = ({ name, bytes }) => received({ name, base64: bytes.toString('base64') })

test.each([
  ['is empty', ''],
  ['is a PDF', '%PDF-1.7\n%âã'],
  ['is a picture', Buffer.from('89504e470d0a1a0a0000', 'hex')],
  ['is a picture', Buffer.from('ffd8ffe000104a46', 'hex')],
  ['is a Word document', zipSync({ '[Content_Types].xml': new Uint8Array(1), 'word/document.xml': new Uint8Array(1) })],
  ['is a Word document', compound('WordDocument')],
  ['is an old Excel workbook', compound('Workbook')],
  ['is protected by a password', compound('EncryptedPackage')],
  ['is a web page', '<html><table><tr><td>700'],
])('every reader says that a file %s (%#)', async (words, content) => {
  for (const read of [readBrokerRecord, readBasket, readSecuritiesList, readScenario])
    expect(await said(read, content)).toContain(words)
})

test('a file with a recording’s extension and other contents is reported by its real type', async () => {
  expect(await said(sent, '%PDF-1.7', 'day.pcap')).toContain('is a PDF')
  expect(await said(sent, '', 'day.uncross')).toContain('is empty')
})

test('a truncated workbook or JSON file is reported as damaged, and a workbook is refused as a scenario', async () => {
  expect(await said(readBrokerRecord, WORKBOOK.subarray(0, 900), 'f.xlsx')).toContain('workbook is damaged')
  expect(await said(readBrokerRecord, '[{"symbol": "700.HK", "si')).toContain('JSON is damaged')
  expect(await said(readScenario, WORKBOOK)).toContain('This is an Excel workbook')
})

test.each([
  ['{"data": {"orders": [{"symbol": "700.HK"}]}}', true],
  ['[\n  {"symbol": "700.HK"}]', true],
  ['{"actions": [{"code": 101}], "format": 1}', false],
  ['format: 1', false],
])('whether %s is a log: %s', (json, log) => expect(isJsonLog(json)).toBe(log))
