import { expect, test } from 'vitest'
import { fromDock, toDock } from '../app/workspace/dock-format'
import { READY_LAYOUTS } from '../app/workspace/ready-layouts'
import { commandFor, isReserved, keyName, withKey } from './keymap'
import { DEFAULT_SETTINGS, parseSettings } from './settings-format'

/** Every later release must open this whole. */
const FORMAT_1 = {
  format: 1,
  language: 'zh-HK',
  theme: 'light',
  rising: 'red',
  limits: { order: 500_000, position: null },
  warningSeconds: 60,
  sound: true,
  keys: { buy: 'F1', sell: null },
  main: {
    workspace: 'support',
    layouts: {
      support: {
        direction: 'row',
        areas: [{ size: 1, split: [{ size: 2, front: 0, tabs: [{ pane: 'bids', code: '00202' }] }] }],
      },
    },
  },
  second: { workspace: 'futures', layouts: {} },
}

test('format 1 opens whole, missing fields take their defaults, and anything else is refused', () => {
  expect(parseSettings(JSON.stringify(FORMAT_1))).toMatchObject(FORMAT_1)
  expect(parseSettings('{"format":1}')).toEqual(DEFAULT_SETTINGS)
  expect(['{"format":2}', '{"format":1,"theme":7}', '{"for'].map(parseSettings)).toEqual([null, null, null])
})

test.each(Object.keys(READY_LAYOUTS))(
  "the %s layout is unchanged after conversion to the dock's format and back",
  (name) => {
    const docked = toDock(READY_LAYOUTS[name]({ width: 106, height: 53, row: 1.42 }), 1280, 640, ({ pane }) => pane)
    const rounded = (value) => JSON.stringify(value, (_, each) => (typeof each === 'number' ? Math.round(each) : each))
    expect(rounded(toDock(fromDock(docked), 1280, 640, ({ pane }) => pane))).toBe(rounded(docked))
  },
)

test('keys have the same name on every keyboard, run one command, and do not block typing', () => {
  const strokes = [
    { key: 'k', metaKey: true },
    { key: '？', shiftKey: true },
    { key: '∫', code: 'KeyB', altKey: true },
    { key: 'Shift' },
  ]
  expect(strokes.map(keyName)).toEqual(['Ctrl+K', '?', 'Alt+B', null])
  const keys = withKey({}, 'cancel', 'F2')
  expect([commandFor('F2', keys), commandFor('F8', keys), keys.buy]).toEqual(['cancel', undefined, null])
  expect(['5', 'K', 'Enter', 'Ctrl+V', 'F1', 'Alt+B', '+'].filter(isReserved)).toEqual(['5', 'K', 'Enter', 'Ctrl+V'])
})
