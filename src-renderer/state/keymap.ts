import type { Catalogue } from '#shared/text/catalogue'

export type CommandId = keyof Catalogue['commands']
export type ChangedKeys = Readonly<Record<string, string | null>>

/** The commands that can have a key, with their defaults. Other commands get their keys from the menus. */
export const DEFAULT_KEYS = {
  buy: 'F2',
  sell: 'F3',
  'short-sell': 'Shift+F3',
  amend: 'F4',
  cancel: 'F8',
  'cancel-all': 'Shift+F8',
  instrument: 'F6',
  'order-type': 'F7',
  'newer-order': 'Alt+ArrowUp',
  'older-order': 'Alt+ArrowDown',
  pause: 'F9',
  'next-phase': 'Shift+F9',
  'step-back': 'Ctrl+[',
  'step-on': 'Ctrl+]',
  palette: 'Ctrl+K',
  keys: '?',
} as const satisfies Partial<Record<CommandId, string>>

export type KeyedCommand = keyof typeof DEFAULT_KEYS
export const KEYED_COMMANDS = Object.keys(DEFAULT_KEYS) as readonly KeyedCommand[]

type Keystroke = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>

/** Such as `Ctrl+Shift+K`. Command counts as Ctrl. Null for a modifier alone. */
export function keyName({ key, code, ctrlKey, metaKey, altKey, shiftKey }: Keystroke): string | null {
  if (['Control', 'Meta', 'Alt', 'Shift', 'Process', 'Dead'].includes(key)) return null
  // With Alt held, a Mac types another character.
  const base =
    (altKey && /^Key(.)$/.exec(code)?.[1]) ||
    (key === ' ' ? 'Space' : key.length === 1 ? key.normalize('NFKC').toUpperCase() : key)
  // A symbol is named by its character, whether or not it needs Shift.
  const shifted = shiftKey && (base.length > 1 || /[A-Z]/.test(base))
  return [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shifted && 'Shift', base].filter(Boolean).join('+')
}

/** Keys for typing, editing and navigation cannot be reassigned. */
export function isReserved(name: string): boolean {
  if (/^Ctrl\+(Shift\+)?([ACVXZYOQW]|Arrow\w+|Backspace|Delete|Home|End)$/.test(name)) return true
  return !/^(Ctrl\+|Alt\+|(Shift\+)?F\d+$|[?+*/\\]$)/.test(name)
}

export function keyOf(command: KeyedCommand, changed: ChangedKeys): string | null {
  const key = changed[command]
  return key === undefined ? DEFAULT_KEYS[command] : key
}

export function commandFor(name: string, changed: ChangedKeys): KeyedCommand | undefined {
  return KEYED_COMMANDS.find((command) => keyOf(command, changed) === name)
}

/** Assigns a key to a command, and removes it from any command that had it. */
export function withKey(changed: ChangedKeys, command: KeyedCommand, name: string): ChangedKeys {
  const holder = commandFor(name, changed)
  return { ...changed, ...(holder && { [holder]: null }), [command]: name }
}

export function shownKey(name: string): string {
  return name.replace('ArrowUp', '↑').replace('ArrowDown', '↓')
}
