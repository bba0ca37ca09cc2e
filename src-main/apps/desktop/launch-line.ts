import { parseArgs } from 'node:util'
import { OPENING_FLAGS, type OpeningOptions } from '../../adapters/scenario/opening-options'

export interface LaunchLine {
  readonly options: OpeningOptions
  readonly asks: 'help' | 'version' | null
  /** It names a file and nothing else, as a double click does. */
  readonly onlyFile: boolean
}

/** Chromium's own switches are mixed with the app's, so unknown switches are ignored. */
export function launchLine(): LaunchLine {
  const { values, positionals } = parseArgs({ args: process.argv.slice(1), options: OPENING_FLAGS, strict: false })
  const given = (value: unknown): string | undefined => (value === true ? '' : (value as string | undefined))
  const flags = Object.keys(OPENING_FLAGS).map((flag) => [flag, given(values[flag])] as const)
  // Unpackaged, the first argument is the app itself.
  const file = positionals[process.defaultApp ? 1 : 0]
  return {
    options: { file, ...Object.fromEntries(flags) },
    asks: (values.help ?? values.h) ? 'help' : values.version ? 'version' : null,
    onlyFile: file !== undefined && flags.every(([, value]) => value === undefined),
  }
}
