import { readdirSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
}

export interface Page {
  readonly body: Uint8Array
  readonly headers: Readonly<Record<string, string>>
}

function contentPolicy(connectTo: string): string {
  const own = ['script-src', 'style-src', 'font-src', 'img-src'].map((directive) => `${directive} 'self'`)
  const none = ['default-src', 'base-uri', 'form-action', 'frame-ancestors'].map((directive) => `${directive} 'none'`)
  return [...none, ...own, `connect-src ${connectTo}`].join('; ')
}

/** The built renderer, as both the desktop and the browser get it. */
export class Pages {
  /** Listed once, so that no request's path ever reaches the file system. */
  private readonly files: Map<string, string> = new Map()

  constructor(folder: string) {
    this.files.set('/', join(folder, 'index.html'))
    for (const name of readdirSync(join(folder, 'assets')))
      this.files.set(`/assets/${name}`, join(folder, 'assets', name))
  }

  /** `connectTo` is the one address that the page may open a socket to. */
  get(path: string, connectTo: string = "'none'"): Page | null {
    const file = this.files.get(path)
    if (!file) return null
    const headers = {
      'content-type': CONTENT_TYPES[extname(file)] ?? 'application/octet-stream',
      'content-security-policy': contentPolicy(connectTo),
      'cross-origin-resource-policy': 'same-origin',
      'referrer-policy': 'no-referrer',
      'x-content-type-options': 'nosniff',
    }
    return { body: readFileSync(file), headers }
  }
}
