import { gzipSync } from 'node:zlib'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import writeWorkbook from 'write-excel-file/node'
import { text } from '#shared/text/catalogue'
import { received } from '../../platform/user-file'
import { readScenario } from '../scenario/scenario-file'
import { readSpreadsheet } from '../tables/workbook-file'

const said = (read) =>
  Promise.resolve()
    .then(read)
    .catch(({ fault }) => text.fault(fault))
const sheet = (content) => () => readSpreadsheet({ name: 'f', bytes: Buffer.from(content) }, [])
const scenario = (content) => () => readScenario({ name: 'f', bytes: Buffer.from(content) })

async function workbookReaching(cell: string) {
  const parts = unzipSync(await writeWorkbook([['a'], ['b']]).toBuffer())
  const path = 'xl/worksheets/sheet1.xml'
  return zipSync({ ...parts, [path]: strToU8(strFromU8(parts[path]).replace('r="A2"', `r="${cell}"`)) })
}

test.each([
  [sheet('a,b\n'.repeat(1_048_577)), 'It has 1,048,577 rows, and the limit is 1,048,576.'],
  [sheet(','.repeat(30_000_001)), 'limit of 30,000,000 cells'],
  [async () => sheet(await workbookReaching('A900000000'))(), 'It has 900,000,000 rows'],
  [async () => sheet(await workbookReaching('ZZZZZZ2'))(), 'limit of 30,000,000 cells'],
  [scenario(`format: 1\ninstruments: ${'['.repeat(100_000)}`), 'f:2: Lists and fields are nested more than 64 deep.'],
  [scenario('- '.repeat(5000)), 'nested more than 64 deep'],
  [scenario(Buffer.alloc(33 * 2 ** 20, 32)), 'larger than the limit of 32 MB'],
])('a file beyond a limit is refused by name (%#)', async (read, message) => {
  expect(await said(read)).toContain(message)
})

test('a file that a terminal compressed arrives whole', () => {
  const base64 = gzipSync('海港').toString('base64')
  expect(received({ name: 'f', base64, zipped: true }).bytes.toString()).toBe('海港')
})
