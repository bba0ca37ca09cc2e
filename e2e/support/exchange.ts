import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { serve } from './launch'
import { test as base } from './visitor'

async function freeUdpPorts(count: number) {
  const sockets = Array.from({ length: count }, () => createSocket('udp4').bind(0, '127.0.0.1'))
  await Promise.all(sockets.map((socket) => once(socket, 'listening')))
  const ports = sockets.map((socket) => socket.address().port)
  for (const socket of sockets) socket.close()
  return ports
}

/** Passes a FIX session on, but hides the simulator's name from it. Two letters change places, so the checksum holds. */
async function disguise(port: number) {
  const server = createServer((near) => {
    const far = connect(port, '127.0.0.1')
    near
      .on('error', () => {})
      .on('close', () => far.destroy())
      .pipe(far)
    far.on('error', () => {}).on('close', () => near.end())
    far.on('data', (chunk) => near.write(chunk.toString('latin1').replace('=UNCROSS-', '=NUCROSS-'), 'latin1'))
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  return server.address().port
}

async function start(folder: string, args: string[]) {
  const [a, b, refresh] = (await freeUdpPorts(3)).map((port) => `127.0.0.1:${port}`)
  const link = `${folder}/rehearsal.yaml`
  mkdirSync(folder, { recursive: true })
  const wire = [
    '--fix',
    '0',
    '--omd',
    a,
    '--omd-b',
    b,
    '--omd-refresh',
    refresh,
    '--omd-retransmission',
    '0',
    '--write-link',
    link,
  ]
  return {
    ...(await serve([...args, ...wire], { UNCROSS_JOURNALS: folder })),
    link,
    async sendToLineA(bytes: Buffer) {
      const socket = createSocket('udp4')
      await new Promise((sent) => socket.send(bytes, Number(a.split(':')[1]), '127.0.0.1', sent))
      socket.close()
    },
    /** A link to the same market through a gateway that does not say it is the simulator, and without the password. */
    async liveLink() {
      const [feed, gateway] = readFileSync(link, 'utf8').split('fix:')
      const [port, password] = [/:(\d+)/.exec(gateway)[1], /password: "?([\w-]+)/.exec(gateway)[1]]
      writeFileSync(
        `${folder}/broker.yaml`,
        `${feed}fix:${gateway.replace(port, await disguise(Number(port))).replace(/ +password.*/, '')}`,
      )
      return { path: `${folder}/broker.yaml`, password }
    },
  }
}

/** `exchange` starts `uncross serve` as the exchange's end of OMD-C and FIX. */
export const test = base.extend<{ exchange: (...args: string[]) => ReturnType<typeof start> }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async exchange({}, use, info) {
    const started = []
    await use(async (...args) => {
      started.push(await start(info.outputPath(`exchange-${started.length}`), args))
      return started.at(-1)
    })
    for (const { stop } of started) await stop()
  },
})
