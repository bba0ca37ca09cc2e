import { expect, test } from '@playwright/test'
import { serve, uncross } from '../support/launch'

const EXAMPLE = 'src-main/apps/cli/cases/pos-hkex-example-1.yaml'

test('run prints tables for a person and JSON for a script', () => {
  expect(uncross('run', EXAMPLE, '--until', '9:19').stdout).toMatch(/Pre-matching +32\.00 +32\.00 +11,000 +Sell 15,000/)
  const { status, stdout } = uncross('run', EXAMPLE, '--until', '9:30', '--json')
  expect(status).toBe(0)
  expect(JSON.parse(stdout).instruments['00101']).toMatchObject({ open: '32.00', turnover: '352000.00' })
})

for (const [args, message] of [
  [['run', 'missing.yaml'], 'missing.yaml: There is no such file.'],
  [['run', 'package.json'], 'package.json:2: There is no field "name" here.'],
  [['run', EXAMPLE, '--until', 'noon'], '"--until" must be a Hong Kong time'],
  [['run', EXAMPLE, '--jsno'], "Unknown option '--jsno'."],
  [['serve', '--port', '70000'], '"--port" must be from 0 to 65,535'],
  [['walk'], 'There is no command "walk".'],
]) {
  test(`uncross ${args.join(' ')} exits 2 with one line`, () => {
    const { status, stdout, stderr } = uncross(...args)
    expect({ status, stdout, lines: stderr.trim().split('\n').length }).toEqual({ status: 2, stdout: '', lines: 1 })
    expect(stderr).toContain(message)
  })
}

test('serve names a port that is in use', async () => {
  const first = await serve([])
  const { status, stderr } = uncross('serve', '--port', new URL(first.address).port)
  first.stop()
  expect(status).toBe(2)
  expect(stderr).toContain('it is in use')
})

test('settle prints the price and the readings that it used', () => {
  const readings = 'assets/markets/index-readings.csv'
  expect(uncross('settle', readings).stdout).toContain('Final settlement price: 25952\n')
  expect(JSON.parse(uncross('settle', readings, '--json').stdout).readings).toHaveLength(66)
  expect(uncross('settle', readings, '--contract', 'vhs')).toMatchObject({ status: 2, stdout: '' })
})

test('run takes its orders from a log, and says on stderr what it left out', () => {
  const { status, stdout, stderr } = uncross('run', EXAMPLE, '--orders', 'e2e/markets/orders.csv', '--json')
  expect(status).toBe(0)
  expect(JSON.parse(stdout).orders['late-1']).toMatchObject({ status: 'rejected', reason: 'order-type' })
  expect(JSON.parse(stdout).orders['early-1']).toMatchObject({ status: 'filled', filled: 1000 })
  expect(stderr).toContain('e2e/markets/orders.csv: Columns not read: "Remark".')
})

test('explain says why an order missed the open, in the language asked for', () => {
  expect(uncross('explain', EXAMPLE, 'N').stdout).toContain('20,000 in 3 orders stood ahead of it')
  const late = uncross('explain', EXAMPLE, 'late-1', '--orders', 'e2e/markets/orders.csv', '--lang', 'zh-HK')
  expect(late.stdout).toContain('新盤被拒絕')
  expect(uncross('explain', EXAMPLE, 'N', '--lang', 'fr')).toMatchObject({ status: 2, stdout: '' })
})
