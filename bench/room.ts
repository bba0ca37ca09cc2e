// A room of 200 seats on loopback against one seat: how long an order waits for its answer, and the host's memory.
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { WebSocket } from 'ws'
import { asPrice } from '#shared/market/price'
import { Random } from '#shared/market/random'
import { socketAddress } from '#shared/protocol/bridge'
import type { Request } from '#shared/protocol/requests'
import { machine, percentile } from './measure'

const SEATS: number = 200
const SECONDS: number = 20

interface Figures {
  readonly median: number
  readonly p99: number
  readonly updatesASecond: number
  readonly megabytes: number
}

class Dealer {
  updates: number = 0
  private readonly waiting: Map<number, () => void> = new Map()
  private serial: number = 0

  constructor(readonly socket: WebSocket) {
    socket.on('message', (data: Buffer) => {
      // Real terminals would each have their own processor, so only replies are parsed here.
      if (data.subarray(0, 40).includes('"update"')) this.updates++
      if (!data.subarray(0, 40).includes('"reply"')) return
      const { serial, reply } = JSON.parse(data.toString()) as { serial: number; reply: { outcome: string } }
      if (reply.outcome !== 'done') throw new Error(`A request failed: ${data}`)
      this.waiting.get(serial)?.()
    })
  }

  /** Resolves with the milliseconds that the answer took. */
  ask(request: Request): Promise<number> {
    const [serial, sent] = [++this.serial, performance.now()]
    this.socket.send(JSON.stringify({ serial, request, clientId: String(serial) }))
    return new Promise((resolve) => this.waiting.set(serial, () => resolve(performance.now() - sent)))
  }
}

async function measure(seats: number, ordersASecond: number): Promise<Figures> {
  const journals = mkdtempSync(join(tmpdir(), 'uncross-bench-'))
  const args = [
    'out/main/cli.js',
    'serve',
    '--date',
    '2026-12-21',
    '--seed',
    '1',
    '--start',
    '9:05',
    '--dealers',
    String(seats),
  ]
  const host = spawn(process.execPath, args, {
    env: { ...process.env, UNCROSS_JOURNALS: journals },
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  try {
    const links: string[] = []
    for await (const line of createInterface(host.stdout)) if (links.push(line.split('\t')[0] ?? '') > seats) break
    const dealers = links.slice(1).map((link) => new Dealer(new WebSocket(socketAddress(new URL(link)))))
    await Promise.all(dealers.map(({ socket }) => once(socket, 'message')))
    await Promise.all(dealers.map((dealer) => dealer.ask({ do: 'watch', codes: ['00101'] })))

    const [random, began] = [new Random(1, 'room'), performance.now()]
    const answers: Promise<number>[] = []
    for (let count = 0; count < SECONDS * ordersASecond; count++) {
      const order = {
        code: '00101',
        side: random.pick(['buy', 'sell'] as const),
        type: 'at-auction-limit',
        qty: 1000,
      } as const
      answers.push(
        random
          .pick(dealers)
          .ask({ do: 'new', order: { ...order, price: asPrice(31_700 + 20 * random.between(0, 15)) } }),
      )
      await sleep(began + ((count + 1) * 1000) / ordersASecond - performance.now())
    }
    const waits = await Promise.all(answers)
    const seconds = (performance.now() - began) / 1000
    if (dealers.some(({ socket }) => socket.readyState !== socket.OPEN)) throw new Error('A seat was dropped.')
    const kilobytes = Number(execFileSync('ps', ['-o', 'rss=', '-p', String(host.pid)], { encoding: 'utf8' }))
    const updatesASecond = Math.min(...dealers.map(({ updates }) => updates)) / seconds
    return { median: percentile(waits, 0.5), p99: percentile(waits, 0.99), updatesASecond, megabytes: kilobytes / 1024 }
  } finally {
    host.kill()
    await once(host, 'exit')
    rmSync(journals, { recursive: true, force: true })
  }
}

function report(seats: number, { median, p99, updatesASecond, megabytes }: Figures): void {
  const waits = `median ${median.toFixed(1)} ms, p99 ${p99.toFixed(1)} ms`
  console.log(
    `${seats} seated: ${waits}; the worst-served gets ${updatesASecond.toFixed(1)} updates a second; host ${megabytes.toFixed(0)} MB`,
  )
}

console.log(machine())
// In the full room, each seat sends an order every two seconds.
const [alone, full] = [await measure(1, 20), await measure(SEATS, SEATS / 2)]
report(1, alone)
report(SEATS, full)
const ratio = full.p99 / alone.p99
console.log(
  `p99 is ${ratio.toFixed(1)}× one seat's. Target, within 5× or under 50 ms: ${ratio <= 5 || full.p99 < 50 ? 'met' : 'MISSED'}`,
)
