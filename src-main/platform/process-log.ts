import { release } from 'node:os'
import { version } from '../../package.json'
import { log, openLog } from './log'

/** Logs this process's start, its end, and any error that nothing caught. */
export function logProcess(name: string): void {
  const { electron, node } = process.versions
  openLog()
  log(
    `Uncross ${version} ${name} started: ${process.platform} ${release()}, ${electron ? `Electron ${electron}` : `Node ${node}`}`,
  )
  process.on('uncaughtExceptionMonitor', (error) => log(`Uncaught: ${error.stack ?? error}`))
  process.on('exit', (status) => log(`Ended with status ${status}`))
}
