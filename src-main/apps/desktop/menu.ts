import { basename } from 'node:path'
import { Menu, type MenuItemConstructorOptions } from 'electron'
import type { MenuCommand } from '#shared/protocol/bridge'
import type { Catalogue } from '#shared/text/catalogue'

export interface MenuActions {
  run(command: MenuCommand): void
  chooseFile(): void
  openFile(path: string): void
  forgetRecent(): void
  secondWindow(): void
  showLog(): void
  about(): void
}

const SEPARATOR: MenuItemConstructorOptions = { type: 'separator' }

/** The dealing keys have no menu accelerators, because the dealer can change them and the page handles them. */
export function setMenu({ commands, menu }: Catalogue, recent: readonly string[], actions: MenuActions): void {
  const item = (id: MenuCommand): MenuItemConstructorOptions => ({
    id,
    label: commands[id],
    click: () => actions.run(id),
  })
  // A menu reads `&` as the mark of a shortcut letter.
  const files = recent.map((path) => ({
    label: basename(path).replaceAll('&', '&&'),
    toolTip: path,
    click: () => actions.openFile(path),
  }))
  const roles = (...names: readonly (keyof typeof menu.roles)[]): MenuItemConstructorOptions[] =>
    names.map((role) => ({ role, label: menu.roles[role] }))

  const template: MenuItemConstructorOptions[] = [
    {
      label: menu.file,
      submenu: [
        item('start'),
        item('new-simulation'),
        { id: 'open', label: commands.open, accelerator: 'CmdOrCtrl+O', click: actions.chooseFile },
        {
          id: 'recent',
          label: menu.recent,
          enabled: files.length > 0,
          submenu: [...files, SEPARATOR, { label: menu.forgetRecent, click: actions.forgetRecent }],
        },
        SEPARATOR,
        item('connect'),
        item('attach'),
        item('lessons'),
        item('room'),
        item('review'),
        item('replay'),
        item('export'),
        item('end-of-day'),
        SEPARATOR,
        item('settings'),
        ...roles('quit'),
      ],
    },
    { label: menu.edit, submenu: roles('undo', 'cut', 'copy', 'paste', 'selectAll') },
    {
      label: menu.order,
      submenu: [item('buy'), item('sell'), SEPARATOR, item('amend'), item('cancel'), item('cancel-all')],
    },
    { label: menu.simulation, submenu: [item('pause'), item('next-phase'), item('restart')] },
    {
      label: menu.view,
      submenu: [
        item('palette'),
        item('panels'),
        item('reset-layout'),
        { id: 'second-window', label: commands['second-window'], click: actions.secondWindow },
        SEPARATOR,
        ...roles('togglefullscreen'),
      ],
    },
    {
      label: menu.help,
      submenu: [
        item('keys'),
        { label: menu.showLog, click: actions.showLog },
        { label: menu.about, click: actions.about },
      ],
    },
  ]
  Menu.setApplicationMenu(
    Menu.buildFromTemplate(process.platform === 'darwin' ? [{ role: 'appMenu' }, ...template] : template),
  )
}
