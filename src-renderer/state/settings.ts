import { create } from 'zustand'
import { SECOND_WINDOW } from '#shared/protocol/bridge'
import { DEFAULT_SETTINGS, parseSettings, type Settings, type WindowSettings } from './settings-format'

const KEY: string = 'uncross.settings'

function load(): Settings {
  const stored = localStorage.getItem(KEY)
  return (stored === null ? null : parseSettings(stored)) ?? DEFAULT_SETTINGS
}

export const useSettings = create<Settings>(load)

export function changeSettings(change: Partial<Settings>): void {
  const stored = localStorage.getItem(KEY)
  // Back up unreadable data before it is overwritten.
  if (stored !== null && !parseSettings(stored)) localStorage.setItem(`${KEY}.unreadable`, stored)
  localStorage.setItem(KEY, JSON.stringify({ ...useSettings.getState(), ...change }))
  useSettings.setState(change)
}

/** The other window has changed them. */
addEventListener('storage', ({ key }) => key === KEY && useSettings.setState(load()))

export const IS_SECOND_WINDOW: boolean = location.hash === SECOND_WINDOW
const WINDOW: 'main' | 'second' = IS_SECOND_WINDOW ? 'second' : 'main'

export function windowSettings(): WindowSettings {
  return useSettings.getState()[WINDOW]
}

export function useWindowSettings(): WindowSettings {
  return useSettings((settings) => settings[WINDOW])
}

export function changeWindow(change: Partial<WindowSettings>): void {
  changeSettings({ [WINDOW]: { ...windowSettings(), ...change } })
}
