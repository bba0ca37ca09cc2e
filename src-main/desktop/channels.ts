export const CHANNELS = {
  connect: 'uncross:connect',
  toHost: 'uncross:to-host',
  toTerminal: 'uncross:to-terminal',
} as const
