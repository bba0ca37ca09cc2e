#!/usr/bin/env node
import { InputError } from '#shared/protocol/problem'
import { text } from '#shared/text/catalogue'
import { version } from '../../package.json'
import { SCENARIO_SCHEMA } from '../files/scenario-schema'
import { checkLesson } from './check-lesson'
import { explain } from './explain'
import { run } from './run'
import { serve } from './serve'
import { settle } from './settle'
import { UsageError } from './usage-error'

const BAD_INPUT: number = 2

async function main(args: string[]): Promise<void> {
  const [command, ...rest] = args
  if (command === undefined || args.includes('--help') || args.includes('-h')) return console.log(text.commandLine.help)
  if (args.includes('--version')) return console.log(version)
  if (command === 'run') return run(rest)
  if (command === 'explain') return explain(rest)
  if (command === 'serve') return serve(rest)
  if (command === 'check-lesson') return checkLesson(rest)
  if (command === 'schema') return console.log(JSON.stringify(SCENARIO_SCHEMA, null, 2))
  if (command === 'settle') return settle(rest)
  throw new UsageError(text.commandLine.unknownCommand(command))
}

/** Null for a fault in this program, which keeps its stack trace. */
function messageFor(error: unknown): string | null {
  if (error instanceof InputError) return text.fault(error.fault)
  const misparsed = error instanceof Error && 'code' in error && String(error.code).startsWith('ERR_PARSE_ARGS')
  if (misparsed) return `${error.message.split(/\.\s/)[0]}. ${text.commandLine.seeHelp}`
  return error instanceof UsageError ? `${error.message} ${text.commandLine.seeHelp}` : null
}

// A reader such as `head` may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

main(process.argv.slice(2)).catch((error: unknown) => {
  const message = messageFor(error)
  if (message === null) throw error
  console.error(message)
  process.exitCode = BAD_INPUT
})
