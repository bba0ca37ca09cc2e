import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { text } from '#shared/text/catalogue'
import { OPENING_FLAGS } from '../files/opening-options'
import { openingScenario } from '../files/opening-scenario'
import { between, readOption } from '../files/values'
import { startServer } from '../server/server'
import { LocalVenue } from '../venues/local-venue'
import { UsageError } from './usage-error'

export async function serve(args: string[]): Promise<void> {
  const options = { ...OPENING_FLAGS, port: { type: 'string' } } as const
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
  if (positionals.length > 1) throw new UsageError(text.commandLine.needsFile)

  const port = readOption('port', values.port, between(0, 65_535)) ?? 0
  const venue = new LocalVenue(openingScenario({ ...values, file: positionals[0] }))
  const server = await startServer(venue, join(__dirname, '../renderer'), port).catch(
    (error: NodeJS.ErrnoException) => {
      throw error.syscall === 'listen' ? new UsageError(text.commandLine.cannotListen(port, String(error.code))) : error
    },
  )
  venue.run()
  console.log(server.address)
  console.error(text.commandLine.serving)
}
