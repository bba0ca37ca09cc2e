#!/usr/bin/env node
import { parseArgs } from 'node:util'
import { InputError } from '#shared/protocol/problem'
import { text } from '#shared/text/catalogue'
import { version } from '../../../package.json'
import { SCENARIO_SCHEMA } from '../../adapters/scenario/scenario-schema'
import { log } from '../../platform/log'
import { applyLanguageFlag, LANGUAGE_FLAG } from './assemble'
import { checkLesson } from './check-lesson'
import { explain } from './explain'
import { type CommandName, helpOn } from './help'
import { listLessons } from './list-lessons'
import { review } from './review'
import { run } from './run'
import { serve } from './serve'
import { settle } from './settle'
import { UsageError } from './usage-error'

const BAD_INPUT: number = 2

const COMMANDS: Readonly<Record<CommandName, (args: string[]) => void | Promise<void>>> = {
  run,
  explain,
  review,
  serve,
  lessons: listLessons,
  'check-lesson': checkLesson,
  schema(args) {
    parseArgs({ args })
    console.log(JSON.stringify(SCENARIO_SCHEMA, null, 2))
  },
  settle,
}

function commandNamed(name: string | undefined): CommandName | undefined {
  return Object.hasOwn(COMMANDS, name ?? '') ? (name as CommandName) : undefined
}

async function main(args: string[]): Promise<void> {
  const [name = 'help', ...rest] = args
  const options = {
    ...LANGUAGE_FLAG,
    help: { type: 'boolean', short: 'h' },
    version: { type: 'boolean', short: 'v' },
  } as const
  const { values } = parseArgs({ args, options, strict: false })
  const command = commandNamed(name === 'help' ? rest[0] : name)
  if (values.help || name === 'help') {
    applyLanguageFlag(typeof values.lang === 'string' ? values.lang : undefined)
    return console.log(helpOn(command))
  }
  if (values.version) return console.log(version)
  if (!command) throw new UsageError(text.commandLine.unknownCommand(name))
  return COMMANDS[command](rest)
}

/** Null for a bug in this program, so that its stack trace is printed. */
function messageFor(error: unknown): string | null {
  if (error instanceof InputError) return text.fault(error.fault)
  const seeHelp = text.commandLine.seeHelp(['uncross', commandNamed(process.argv[2])].join(' ').trim())
  const misparsed = error instanceof Error && 'code' in error && String(error.code).startsWith('ERR_PARSE_ARGS')
  if (misparsed) return `${error.message.split(/\.\s/)[0]}. ${seeHelp}`
  return error instanceof UsageError ? `${error.message} ${seeHelp}` : null
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

main(process.argv.slice(2)).catch((error: unknown) => {
  const message = messageFor(error)
  if (message === null) throw error
  // An error message may quote the file, and a link file contains a password.
  log(`Refused: ${error instanceof InputError ? [error.fault.problem.cause, error.fault.file].join(' ') : message}`)
  console.error(message)
  process.exitCode = BAD_INPUT
})
