import { text } from '#shared/text/catalogue'
import type { InProcessHost } from '../../host/in-process-host'
import { logFault, messageOf } from '../../platform/log'
import { RestartLimit } from '../../platform/restart-limit'

/**
 * Runs a host until the process is asked to stop. After an uncaught error the market's state cannot be trusted, so
 * `reopen` restores it from its journal. If that fails, or errors repeat too often, the process exits.
 */
export function keepServing(first: InProcessHost, reopen: (journal: string) => Promise<InProcessHost>): void {
  const restarts = new RestartLimit()
  /** Null while it is being reopened. */
  let serving: InProcessHost | null = first

  async function recover(error: unknown): Promise<void> {
    const crashed = serving
    serving = null
    if (!crashed) throw error
    const { journal, attached } = crashed.recoveryState
    if (!journal || restarts.tooMany()) throw error
    await crashed.close()
    const host = await reopen(journal)
    const detail = messageOf(error)
    const at = host.marketHost.live.market.state.now
    host.pendingMessage = { type: 'recovered', what: 'engine', detail, at, attached, fault: null }
    host.run()
    serving = host
    console.error(text.commandLine.recovered(detail))
  }

  process.on('uncaughtException', (error) => {
    recover(error).catch((last: unknown) => {
      logFault('The market could not be kept up', last)
      console.error(last)
      process.exit(1)
    })
  })
  // Close the journal on a signal. Only a journal that was not closed is offered for resuming.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.once(signal, () => void Promise.resolve(serving?.close()).then(() => process.exit()))
  first.run()
}
