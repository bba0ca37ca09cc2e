import { app, protocol, session, shell } from 'electron'
import { CHARTS_HOME } from '#shared/protocol/bridge'
import type { Pages } from '../server/pages'

const SCHEME: string = 'uncross'
export const HOME: string = `${SCHEME}://terminal/`

/** Must run before the app is ready. */
export function confineWindows(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ])
  app.on('web-contents-created', (_, contents) => {
    contents.on('will-navigate', (event, url) => {
      // The only navigation allowed is a reload, which a change of language needs.
      if (url !== contents.getURL()) event.preventDefault()
    })
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.setWindowOpenHandler(({ url }) => {
      if (url === CHARTS_HOME) void shell.openExternal(url)
      return { action: 'deny' }
    })
  })
}

/** The page comes from the app's own scheme, which gives it an origin, a content policy and no file access. */
export function confineSession(pages: Pages): void {
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false))
  session.defaultSession.setPermissionCheckHandler(() => false)
  session.defaultSession.setSpellCheckerEnabled(false)
  protocol.handle(SCHEME, ({ url }) => {
    const page = url.startsWith(HOME) ? pages.get(url.slice(HOME.length - 1).split('#')[0] ?? '') : null
    return page ? new Response(page.body, { headers: page.headers }) : new Response(null, { status: 404 })
  })
}
