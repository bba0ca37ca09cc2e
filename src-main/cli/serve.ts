import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { text } from '#shared/text/catalogue'
import { OPENING_FLAGS } from '../files/opening-options'
import { between, readOption } from '../files/values'
import { usualJournalFolder } from '../journal/folder'
import { startServer } from '../server/server'
import { openVenue } from '../venues/open-venue'
import { UsageError } from './usage-error'

export async function serve(args: string[]): Promise<void> {
  const options = { ...OPENING_FLAGS, port: { type: 'string' } } as const
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
  if (positionals.length > 1) throw new UsageError(text.commandLine.needsFile)

  const port = readOption('port', values.port, between(0, 65_535)) ?? 0
  const venue = openVenue({ ...values, file: positionals[0] }, usualJournalFolder())
  const server = await startServer(venue, join(__dirname, '../renderer'), port).catch(
    (error: NodeJS.ErrnoException) => {
      venue.close()
      throw error.syscall === 'listen' ? new UsageError(text.commandLine.cannotListen(port, String(error.code))) : error
    },
  )
  venue.run()
  // Asked to stop, it closes its journal. Only one that is cut short is offered again.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.once(signal, () => {
      venue.close()
      process.exit()
    })
  }
  console.log(server.address)
  console.error(text.commandLine.serving)
}
