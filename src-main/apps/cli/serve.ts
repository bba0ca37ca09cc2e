import { randomInt } from 'node:crypto'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { MAX_SEED } from '#shared/market/day'
import { LOOPBACK, MAX_SEATS } from '#shared/protocol/room'
import { text } from '#shared/text/catalogue'
import { between, readOption } from '../../adapters/documents/values'
import { OPENING_FLAGS } from '../../adapters/scenario/opening-options'
import { OWNER, type Room } from '../../host/room/room'
import { MAX_PORT } from '../../platform/address'
import { logProcess } from '../../platform/process-log'
import { keepServing } from '../server/keep-serving'
import { openHost } from '../server/open-host'
import { accountsFrom } from './desk-inputs'
import { EXCHANGE_FLAGS, exchangePlan, openExchangePorts } from './exchange-ports'
import { withProgress } from './progress-line'
import { UsageError } from './usage-error'

const PAGES: string = join(__dirname, '../renderer')

const FLAGS = {
  ...OPENING_FLAGS,
  ...EXCHANGE_FLAGS,
  host: { type: 'string' },
  port: { type: 'string' },
  dealers: { type: 'string' },
  observers: { type: 'string' },
  'real-feed': { type: 'boolean' },
} as const

/** A resumed room has its seats already. */
function seatUpTo(room: Room, role: 'dealer' | 'observer', wanted: number): void {
  const seated = room.roster.members.filter((each) => each.role === role).length
  const names = Array.from({ length: wanted - seated }, (_, index) => `${text.room.roles[role]} ${seated + index + 1}`)
  room.add(role, names)
}

export async function serve(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true })
  if (positionals.length > 1) throw new UsageError(text.commandLine.needsFile)
  const port = readOption('port', values.port, between(0, MAX_PORT))
  const exchange = exchangePlan({ ...values, file: positionals[0] })
  const [dealers = 0, observers = 0] = (['dealers', 'observers'] as const).map((flag) =>
    readOption(flag, values[flag], between(0, MAX_SEATS)),
  )

  // The seed is secret, so that trainees cannot play the bundled market in their own app first.
  const secretSeed = dealers > 0 && positionals.length === 0 ? String(randomInt(MAX_SEED)) : undefined
  // The host reads them again, but names only the first bad row.
  await accountsFrom(values)
  logProcess('serve')
  const opening = { seed: secretSeed, ...values, file: positionals[0] }
  const host = await withProgress(text.commandLine.progress.opening, () => openHost(opening, PAGES))
  const { marketHost, listener } = host
  const { room } = marketHost
  const told: string[] = []
  try {
    told.push(...(await openExchangePorts(exchange, marketHost)))
    room.seatOwner()
    seatUpTo(room, 'dealer', dealers)
    seatUpTo(room, 'observer', observers)
    if (values['real-feed']) room.change({ realFeed: true })
    // A resumed room reuses its port automatically. Listening beyond this computer must be requested each time.
    await listener.open({ host: values.host || LOOPBACK, port: port ?? room.roster.door?.port ?? 0 })
  } catch (error) {
    await host.close()
    throw error
  }
  keepServing(host, async (journal) => {
    const { cert, key } = values
    const again = await openHost({ cert, key, journal: values.journal ?? journal }, PAGES)
    for (const line of await openExchangePorts(exchange, again.marketHost)) console.error(line)
    await again.listener.reopen()
    return again
  })

  const seats = room.roster.members.map(({ id, name, role }) =>
    [listener.linkFor(id) ?? text.room.earlierLink, role, name].join('\t'),
  )
  console.log([listener.linkFor(OWNER), ...seats].join('\n'))
  for (const note of marketHost.live.notes) console.error(text.note(values.journal ?? null, note))
  for (const note of marketHost.live.market.notes) console.error(text.note(positionals[0] ?? null, note))
  if (host.interrupted) console.error(text.commandLine.interrupted(join(marketHost.folder.path, host.interrupted.name)))
  if (listener.endpoint?.exposed) console.error(text.room.exposed)
  console.error([...told, text.commandLine.serving].join('\n'))
}
