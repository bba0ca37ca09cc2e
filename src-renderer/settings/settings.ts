import { create } from 'zustand'
import { DEFAULT_SETTINGS, parseSettings, type Settings, type WindowSettings } from './format'

const KEY: string = 'uncross.settings'

function load(): Settings {
  const stored = localStorage.getItem(KEY)
  return (stored === null ? null : parseSettings(stored)) ?? DEFAULT_SETTINGS
}

export const useSettings = create<Settings>(load)

export function changeSettings(change: Partial<Settings>): void {
  const stored = localStorage.getItem(KEY)
  // What cannot be read is set aside, not overwritten.
  if (stored !== null && !parseSettings(stored)) localStorage.setItem(`${KEY}.unreadable`, stored)
  useSettings.setState(change)
  localStorage.setItem(KEY, JSON.stringify(useSettings.getState()))
}

export function windowSettings(): WindowSettings {
  return useSettings.getState().main
}

export function useWindowSettings(): WindowSettings {
  return useSettings(({ main }) => main)
}

export function changeWindow(change: Partial<WindowSettings>): void {
  changeSettings({ main: { ...windowSettings(), ...change } })
}
