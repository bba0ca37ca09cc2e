// `uncross run` on ten times the actions, from each kind of file.

import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { formatPrice } from '#shared/market/price'
import { Random } from '#shared/market/random'
import { after, clock, formatTime, MINUTE } from '#shared/market/time'
import { auctionOrder, DAY, LOT, MIDDLE } from './markets'
import { machine, verdict } from './measure'

const [FEW, MANY] = [15_000, 150_000]
const MAX_RATIO: number = 12
const REPORT_MEMORY: string =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))'

type Row = Readonly<Record<string, unknown>>

const folder = mkdtempSync(join(tmpdir(), 'uncross-bench-'))
const market = {
  format: 1,
  date: DAY.date,
  instruments: [{ code: '00001', class: 'equity', lot: LOT, previousClose: formatPrice(MIDDLE) }],
}

function rowsOf(count: number): Row[] {
  const random = new Random(1, 'files')
  return Array.from({ length: count }, (_, serial) => {
    const { price, ...order } = auctionOrder(random, serial, '00001')
    const at = formatTime(after(clock(9, 0), Math.floor((serial * 14 * MINUTE) / count)))
    return { at, ...order, price: price === null ? '' : formatPrice(price) }
  })
}

function saved(name: string, text: string): string {
  writeFileSync(join(folder, name), text)
  return join(folder, name)
}

const FORMS: Readonly<Record<string, (rows: readonly Row[]) => string[]>> = {
  YAML(rows) {
    const lines = rows.map(
      (row) =>
        `  - { ${Object.entries(row)
          .map(([name, value]) => `${name}: ${value}`)
          .join(', ')} }`,
    )
    return [
      saved(
        'day.yaml',
        `format: 1\ndate: ${DAY.date}\ninstruments: ${JSON.stringify(market.instruments)}\nactions:\n${lines.join('\n')}\n`,
      ),
    ]
  },
  JSON: (actions) => [saved('day.json', JSON.stringify({ ...market, actions }))],
  CSV(rows) {
    const lines = rows.map((row) => Object.values(row).join())
    return [
      saved('market.json', JSON.stringify(market)),
      '--orders',
      saved('day.csv', ['time,action,id,code,broker,side,type,qty,price', ...lines].join('\n')),
    ]
  },
}

function run(args: readonly string[], orders: number): { readonly seconds: number; readonly megabytes: number } {
  const start = performance.now()
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ['--import', REPORT_MEMORY, 'out/main/cli.js', 'run', ...args, '--json'],
    { encoding: 'utf8', maxBuffer: 2 ** 30 },
  )
  const seconds = (performance.now() - start) / 1000
  if (status !== 0 || Object.keys(JSON.parse(stdout).orders).length !== orders) throw new Error(stderr)
  return { seconds, megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024 }
}

console.log(machine())
for (const [name, write] of Object.entries(FORMS)) {
  const [few, many] = [run(write(rowsOf(FEW)), FEW), run(write(rowsOf(MANY)), MANY)]
  const [time, memory] = [many.seconds / few.seconds, many.megabytes / few.megabytes]
  console.log(`${name}: ${MANY} actions in ${many.seconds.toFixed(1)} s and ${many.megabytes.toFixed(0)} MB`)
  console.log(
    verdict(
      `${time.toFixed(1)} times the time and ${memory.toFixed(1)} times the memory of ${FEW}`,
      `at most ${MAX_RATIO}`,
      Math.max(time, memory) <= MAX_RATIO,
    ),
  )
}
rmSync(folder, { recursive: true })
