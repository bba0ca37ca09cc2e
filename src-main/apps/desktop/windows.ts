import { join } from 'node:path'
import { BrowserWindow, screen } from 'electron'
import { SECOND_WINDOW } from '#shared/protocol/bridge'
import icon from '../../../assets/icons/icon.png?asset'
import type { DesktopState, Placement } from './desktop-state'
import { HOME } from './security'

type Role = 'main' | 'second'

/** A monitor that was there last time may be gone. */
function isOnScreen({ bounds: { x, y, width } }: Placement): boolean {
  const middle = x + width / 2
  return screen
    .getAllDisplays()
    .some(
      ({ bounds: area }) =>
        middle >= area.x && middle < area.x + area.width && y >= area.y - 20 && y < area.y + area.height,
    )
}

/** The second window goes on another monitor, if there is one. */
function firstPlacement(role: Role): Placement {
  const primary = screen.getPrimaryDisplay()
  const display = (role === 'second' && screen.getAllDisplays().find(({ id }) => id !== primary.id)) || primary
  const area = display.workArea
  const [width, height] = [Math.min(area.width, 1600), Math.min(area.height, 1000)]
  const [x, y] = [Math.round(area.x + (area.width - width) / 2), Math.round(area.y + (area.height - height) / 2)]
  return { bounds: { x, y, width, height }, maximized: false }
}

/** The terminal's one or two windows, which open where they were left. */
export class Windows {
  private readonly open: Map<Role, BrowserWindow> = new Map()

  constructor(
    private readonly state: DesktopState,
    private readonly onOpen: (window: BrowserWindow) => void,
    /** Asked before the main window closes. */
    private readonly mayQuit: (window: BrowserWindow) => boolean,
  ) {}

  get front(): BrowserWindow | undefined {
    return BrowserWindow.getFocusedWindow() ?? this.open.get('main')
  }

  restore(): void {
    this.show('main')
    if (this.state.current.secondIsOpen) this.show('second')
  }

  show(role: Role): void {
    const window = this.open.get(role) ?? this.create(role)
    if (window.isMinimized()) window.restore()
    window.focus()
  }

  private remember(role: Role, window: BrowserWindow): void {
    this.state.change({ [role]: { bounds: window.getNormalBounds(), maximized: window.isMaximized() } })
  }

  private create(role: Role): BrowserWindow {
    const saved = this.state.current[role]
    const { bounds, maximized } = saved && isOnScreen(saved) ? saved : firstPlacement(role)
    const { width, height } = screen.getDisplayMatching(bounds).workAreaSize
    const window = new BrowserWindow({
      ...bounds,
      minWidth: Math.min(width, 1280),
      minHeight: Math.min(height, 720),
      icon,
      backgroundColor: '#0b0f15',
      webPreferences: {
        preload: join(__dirname, '../preload/preload.js'),
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
        backgroundThrottling: false,
      },
    })
    if (maximized) window.maximize()
    this.open.set(role, window)
    if (role === 'second') this.state.change({ secondIsOpen: true })
    window.on('close', (event) =>
      role === 'main' && !this.mayQuit(window) ? event.preventDefault() : this.onClose(role, window),
    )
    this.onOpen(window)
    void window.loadURL(role === 'second' ? HOME + SECOND_WINDOW : HOME)
    return window
  }

  private onClose(role: Role, window: BrowserWindow): void {
    this.remember(role, window)
    this.open.delete(role)
    if (role === 'second') this.state.change({ secondIsOpen: false })
    else this.closeSecondWithApp()
  }

  /** A second window that is closed with the app opens again at the next launch. */
  closeSecondWithApp(): void {
    const second = this.open.get('second')
    if (!second) return
    this.remember('second', second)
    this.open.delete('second')
    second.destroy()
  }
}
