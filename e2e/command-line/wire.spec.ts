import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from '@playwright/test'
import { EXAMPLE, uncross } from '../support/launch'

test("run --omd writes a capture that gives the day's own figures", () => {
  mkdirSync(test.info().outputPath(), { recursive: true })
  const capture = test.info().outputPath('day.pcap')
  const {
    book: _,
    firstWaitingList: __,
    ...published
  } = JSON.parse(uncross('run', EXAMPLE, '--until', '9:16', '--json').stdout).instruments['00101']
  expect(uncross('run', EXAMPLE, '--omd', capture).status).toBe(0)
  expect(JSON.parse(uncross('run', capture, '--until', '9:16', '--json').stdout).instruments['00101']).toMatchObject({
    ...published,
    iep: '32.00',
  })
  expect(uncross('run', capture, '--until', '9:16').stdout).toMatch(/Sell\s+32\.00\s+26,000\s+4/)
  expect(uncross('explain', capture, 'M')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('market data and no orders'),
  })
})

test('run --orders takes a FIX log', () => {
  mkdirSync(test.info().outputPath(), { recursive: true })
  const log = test.info().outputPath('gateway.log')
  writeFileSync(log, '8=FIX.4.4|9=0|35=D|49=A|11=Z|55=0101.HK|54=1|38=3000|40=1|59=2|60=20201221-01:14:00|10=000|\n')
  const { stdout, stderr } = uncross('run', EXAMPLE, '--orders', log, '--json')
  expect(JSON.parse(stdout).orders.Z).toMatchObject({ status: 'filled', filled: 3000 })
  expect(stderr).toContain('wrong checksum')
})

test('serve never writes its link over the scenario', () => {
  mkdirSync(test.info().outputPath(), { recursive: true })
  const own = test.info().outputPath('mine.yaml')
  copyFileSync(EXAMPLE, own)
  expect(uncross('serve', own, '--omd', '127.0.0.1:9', '--omd-retransmission', '0', '--write-link', own).status).toBe(2)
  expect(readFileSync(own)).toEqual(readFileSync(EXAMPLE))
})

test('serve names what is wrong with its addresses', () => {
  expect(uncross('serve', '--omd', '51000')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('a host and a port'),
  })
  expect(uncross('serve', '--omd-b', '127.0.0.1:51000')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--omd-b needs --omd'),
  })
})
