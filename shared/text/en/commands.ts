export const commands = {
  buy: 'Buy',
  sell: 'Sell',
  'short-sell': 'Short sell',
  'order-type': 'Next order type',
  instrument: 'Choose an instrument',
  amend: 'Amend the current order',
  cancel: 'Cancel the current order',
  'cancel-all': 'Cancel all orders…',
  'newer-order': 'Go to a newer order',
  'older-order': 'Go to an older order',
  pause: 'Pause or resume',
  'next-phase': 'Next phase',
  restart: 'Restart',
  'new-simulation': 'New simulation…',
  open: 'Open a scenario…',
  palette: 'Command palette…',
  panels: 'Open a panel…',
  'reset-layout': 'Reset the layout',
  'second-window': 'Open a second window',
  settings: 'Settings…',
  keys: 'Keys…',
}

export const palette = {
  title: 'Commands',
  prompt: 'Type a command, a panel, a code or a name',
  nothing: 'Nothing matches.',
  show: (title: string): string => `Panel: ${title}`,
  pin: (title: string, code: string): string => `Panel: ${title}, kept on ${code}`,
  workspace: (name: string): string => `Workspace: ${name}`,
  speed: (speed: number): string => `Speed: ${speed}×`,
}

export const keys = {
  title: 'Keys',
  hint: 'Choose a key to change it. The current order is the one marked in Orders.',
  change: (command: string, key: string): string => `${command}: ${key}`,
  none: 'none',
  press: 'Press a key…',
  reserved: (key: string): string =>
    `${key} is needed for typing or moving about. Use a function key, or hold Ctrl or Alt.`,
  taken: (key: string, command: string): string => `${key} was taken from "${command}", which now has no key.`,
  reset: 'Restore the usual keys',
  fixed: [
    ['Letters, digits', 'Outside a field: start typing a code or a name'],
    ['↑ ↓', 'In the price: one spread. In the quantity: one lot'],
    ['5k, 5 lots', 'In the quantity: thousands, or board lots'],
    ['Enter', 'Send the order'],
    ['Escape', 'Clear the ticket, or close a dialog'],
  ],
}

export const settings = {
  title: 'Settings',
  language: 'Language',
  theme: 'Theme',
  themes: { dark: 'Dark', light: 'Light' },
  rising: 'Rising prices',
  risings: { green: 'Green', red: 'Red' },
  orderLimit: 'Limit on an order, HK$',
  positionLimit: 'Limit on a position, HK$',
  noLimit: 'no limit',
  limitsHint:
    "A position is one account's, in one instrument, with its working orders. An order that reduces it is never stopped.",
  badLimit: (typed: string): string => `A limit is a whole number of dollars, such as 500,000 or 2m, not "${typed}".`,
  warning: 'Warn before cancelling stops',
  warningLead: (seconds: number): string => (seconds === 0 ? 'Never' : `${seconds} seconds before`),
  sound: 'Warning sound',
  sounds: { on: 'On', off: 'Off' },
  save: 'Save',
}

export const menu = {
  file: '&File',
  edit: '&Edit',
  order: '&Order',
  simulation: '&Simulation',
  view: '&View',
  help: '&Help',
  recent: 'Open recent',
  forgetRecent: 'Clear the list',
  about: 'About Uncross',
  disclaimer: 'Not affiliated with or certified by HKEX. MIT licence. Charts by TradingView Lightweight Charts™.',
  roles: {
    quit: 'Quit',
    undo: 'Undo',
    cut: 'Cut',
    copy: 'Copy',
    paste: 'Paste',
    selectAll: 'Select all',
    togglefullscreen: 'Full screen',
  },
}
