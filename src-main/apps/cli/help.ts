import { text } from '#shared/text/catalogue'

export type CommandName = keyof typeof text.commandLine.usage

/** For one command, or for all. */
export function helpOn(command: CommandName | undefined): string {
  const { about, usage, summaries, more, exitStatus } = text.commandLine
  if (command === 'check-lesson') return usage[command]
  if (command) return `${usage[command]}\n\n${exitStatus}`
  const list = Object.entries(summaries).map(([name, summary]) => `  uncross ${name.padEnd(14)}${summary}`)
  return [about, list.join('\n'), more].join('\n\n')
}
