import { randomInt } from 'node:crypto'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { MAX_SEED } from '#shared/market/day'
import { LOOPBACK, MOST_SEATS } from '#shared/protocol/room'
import { text } from '#shared/text/catalogue'
import { between, readOption } from '../../adapters/documents/values'
import { OPENING_FLAGS } from '../../adapters/scenario/opening-options'
import { OWNER, type Room } from '../../host/room/room'
import { MOST_PORT } from '../../platform/address'
import { logProcess } from '../../platform/process-log'
import { keepServing } from '../server/keep-serving'
import { openVenue } from '../server/open-host'
import { EXCHANGE_FLAGS, exchangePlan, openExchangeEnd } from './exchange-end'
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
  const port = readOption('port', values.port, between(0, MOST_PORT))
  const exchange = exchangePlan({ ...values, file: positionals[0] })
  const [dealers = 0, observers = 0] = (['dealers', 'observers'] as const).map((flag) =>
    readOption(flag, values[flag], between(0, MOST_SEATS)),
  )

  // Trainees who have the app could otherwise play the bundled market ahead of the room.
  const secretSeed = dealers > 0 && positionals.length === 0 ? String(randomInt(MAX_SEED)) : undefined
  logProcess('serve')
  const opening = { seed: secretSeed, ...values, file: positionals[0] }
  const venue = await withProgress(text.commandLine.progress.opening, () => openVenue(opening, PAGES))
  const { stage, hosting } = venue
  const { room } = stage
  const told: string[] = []
  try {
    told.push(...(await openExchangeEnd(exchange, stage)))
    room.seatOwner()
    seatUpTo(room, 'dealer', dealers)
    seatUpTo(room, 'observer', observers)
    if (values['real-feed']) room.change({ realFeed: true })
    // Only the port of a resumed room is taken up unasked: listening beyond this computer must be said each time.
    await hosting.open({ host: values.host || LOOPBACK, port: port ?? room.roster.door?.port ?? 0 })
  } catch (error) {
    await venue.close()
    throw error
  }
  keepServing(venue, async (journal) => {
    const { cert, key } = values
    const again = await openVenue({ cert, key, journal: values.journal ?? journal }, PAGES)
    for (const line of await openExchangeEnd(exchange, again.stage)) console.error(line)
    await again.hosting.reopen()
    return again
  })

  const seats = room.roster.members.map(({ id, name, role }) =>
    [hosting.linkFor(id) ?? text.room.earlierLink, role, name].join('\t'),
  )
  console.log([hosting.linkFor(OWNER), ...seats].join('\n'))
  for (const note of stage.live.notes) console.error(text.note(values.journal ?? null, note))
  for (const note of stage.live.market.notes) console.error(text.note(positionals[0] ?? null, note))
  if (venue.interrupted) console.error(text.commandLine.interrupted(join(stage.folder.path, venue.interrupted.name)))
  if (hosting.door?.exposed) console.error(text.room.exposed)
  console.error([...told, text.commandLine.serving].join('\n'))
}
