import { basename } from 'node:path'
import { app, type BrowserWindow, clipboard, dialog, nativeTheme, shell, type WebContents } from 'electron'
import { languageFor } from '#shared/market/language'
import type { MenuCommand, ToDesktop } from '#shared/protocol/bridge'
import { OPENED_EXTENSIONS } from '#shared/protocol/file-kinds'
import type { HostMessage } from '#shared/protocol/messages'
import { InputError } from '#shared/protocol/problem'
import { CATALOGUES, type Catalogue } from '#shared/text/catalogue'
import type { Host } from '../../host/transport/host'
import { usualLogPath } from '../../platform/log'
import { readUserFile } from '../../platform/user-file'
import { Connector } from './connector'
import type { DesktopState } from './desktop-state'
import { HostSelector } from './host-selector'
import { attachWindow, sendToWindow } from './ipc'
import { type MenuActions, setMenu } from './menu'
import { reloadOnCrash } from './reload-on-crash'
import { superviseSaving } from './save-dialog'
import { Windows } from './windows'

const MAX_RECENT: number = 10

/** What the desktop adds to the terminal: windows, menus, dialogs and recent files. */
export class Shell implements MenuActions {
  readonly windows: Windows
  private liveOrders: number = 0
  private readonly connector: Connector
  private words: Catalogue = CATALOGUES[languageFor(app.getLocale())]

  constructor(
    host: Host<HostMessage>,
    private readonly state: DesktopState,
  ) {
    const hostSelector = new HostSelector(host)
    this.connector = new Connector(hostSelector, state)
    this.windows = new Windows(
      state,
      ({ webContents }) => {
        attachWindow(webContents, hostSelector, (request) => this.handle(request, webContents))
        reloadOnCrash(webContents, () => this.words)
      },
      (window) => this.mayQuit(window),
    )
    superviseSaving(() => this.words)
    this.drawMenu()
  }

  run = (command: MenuCommand): void => sendToWindow(this.windows.front?.webContents, { type: 'command', command })

  secondWindow = (): void => this.windows.show('second')

  forgetRecent = (): void => this.setRecent([])

  showLog = (): void => shell.showItemInFolder(usualLogPath())

  about = (): void => {
    void dialog.showMessageBox({ message: `${app.getName()} ${app.getVersion()}`, detail: this.words.menu.disclaimer })
  }

  chooseFile = async (): Promise<void> => {
    const window = this.windows.front
    if (!window) return
    const filters = [
      { name: this.words.simulation.anyFile, extensions: OPENED_EXTENSIONS.map((each) => each.slice(1)) },
    ]
    const { filePaths } = await dialog.showOpenDialog(window, {
      title: this.words.simulation.openFiles,
      filters,
      defaultPath: this.state.current.recent[0],
      properties: ['openFile', 'multiSelections'],
    })
    if (filePaths.length > 0) this.openFiles(filePaths)
  }

  openFile = (path: string): void => this.openFiles([path])

  /** Files chosen together belong together, so none is opened if one cannot be read. */
  private openFiles(paths: readonly string[]): void {
    const contents = this.windows.front?.webContents
    const { recent } = this.state.current
    try {
      const files = paths.map((path) => ({ name: basename(path), bytes: readUserFile(path).bytes }))
      sendToWindow(contents, { type: 'files', files })
      this.setRecent([...new Set([...paths, ...recent])])
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      sendToWindow(contents, { type: 'unreadable', message: this.words.fault(error.fault) })
      this.setRecent(recent.filter((path) => path !== error.fault.file))
    }
  }

  private async handle(request: ToDesktop, sender: WebContents): Promise<void> {
    switch (request.do) {
      case 'appearance':
        this.words = CATALOGUES[request.language]
        nativeTheme.themeSource = request.theme
        return this.drawMenu()
      case 'second-window':
        return this.secondWindow()
      case 'choose-file':
        return this.chooseFile()
      case 'live-orders':
        this.liveOrders = request.count
        return
      case 'copy':
        return clipboard.writeText(request.text)
      default: {
        const trouble = await this.connector.handle(request)
        if (!sender.isDestroyed())
          sendToWindow(sender, { type: 'connections', connections: this.connector.connections, trouble })
      }
    }
  }

  /** If real orders are still live, it returns false and asks the user. It quits later if the user agrees. */
  private mayQuit(window: BrowserWindow): boolean {
    if (this.liveOrders === 0) return true
    const { quitTitle, detachLines, stay } = this.words.wire
    const question = { message: quitTitle, detail: detachLines(this.liveOrders).join('\n') }
    const buttons = [stay, this.words.menu.roles.quit]
    void dialog.showMessageBox(window, { ...question, type: 'warning', buttons, cancelId: 0 }).then(({ response }) => {
      if (response === 0) return
      this.liveOrders = 0
      app.quit()
    })
    return false
  }

  private setRecent(paths: readonly string[]): void {
    this.state.change({ recent: paths.slice(0, MAX_RECENT) })
    this.drawMenu()
  }

  private drawMenu(): void {
    setMenu(this.words, this.state.current.recent, this)
  }
}
