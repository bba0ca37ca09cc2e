import { writeFileSync } from 'node:fs'
import { expect, test } from '@playwright/test'
import { uncross } from '../support/launch'

const DAY = 'assets/desk/day.yaml'
const ORDERS = ['--client-orders', 'assets/desk/client-orders.csv']
const ACCOUNTS = ['--accounts', 'assets/desk/accounts.csv', '--holdings', 'assets/desk/holdings.csv']

const clientOrders = (...args) => JSON.parse(uncross('run', ...args, '--json').stdout).clientOrders

test("run works the sample desk's client orders, and its journal gives the same", () => {
  const journal = test.info().outputPath('day.uncross')
  const played = clientOrders(DAY, ...ACCOUNTS, ...ORDERS, '--journal', journal)
  expect(played).toMatchObject({
    K1: { status: 'filled', filled: 10_000, averagePrice: '32.40', reason: null },
    K2: { status: 'rejected', filled: 0, averagePrice: null, reason: 'credit' },
    K3: { status: 'rejected', reason: 'holdings' },
    K4: { status: 'rejected', reason: 'borrow' },
    K5: { status: 'filled', filled: 3000, averagePrice: '32.50' },
  })
  expect(clientOrders(journal)).toEqual(played)
  expect(uncross('run', DAY, ...ACCOUNTS, ...ORDERS).stdout).toMatch(
    /K2 .*Rejected +A2 has HK\$50,000\.00 of buying power left/,
  )
})

test('without --accounts no account is checked, and --until leaves out later orders', () => {
  const early = clientOrders(DAY, ...ORDERS, '--until', '10:00')
  expect(Object.entries(early).map(([id, { status, filled }]) => [id, status, filled])).toEqual([
    ['K1', 'open', 2000],
    ['K2', 'open', 0],
    ['K3', 'open', 0],
    ['K4', 'open', 0],
  ])
})

test('every bad row is named, and nothing is played', () => {
  const path = test.info().outputPath('orders.csv')
  writeFileSync(path, 'id,code,side,qty,plan\nA,101,buy,1000,VWAP\nB,101,buy,1000,MOC\nC,101,bye,1000,MOC\n')
  const { status, stdout, stderr } = uncross('run', DAY, '--client-orders', path)
  expect([status, stdout, stderr.match(/orders\.csv\W+(line )?\d/g).map((place) => place.at(-1))]).toEqual([
    2,
    '',
    ['2', '4'],
  ])
})
