export const CHANNELS = {
  connect: 'uncross:connect',
  toHost: 'uncross:to-host',
  toTerminal: 'uncross:to-terminal',
  acknowledge: 'uncross:acknowledge',
  toDesktop: 'uncross:to-desktop',
  fromDesktop: 'uncross:from-desktop',
} as const
