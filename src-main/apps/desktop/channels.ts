export const CHANNELS = {
  connect: 'uncross:connect',
  toHost: 'uncross:to-host',
  toTerminal: 'uncross:to-terminal',
  toDesktop: 'uncross:to-desktop',
  fromDesktop: 'uncross:from-desktop',
} as const
