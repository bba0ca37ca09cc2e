import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { type Browser, test as base, chromium, expect, type Page } from '@playwright/test'
import { launchBrowser, launchDesktop } from './launch'

/** The terminal as a dealer works it. */
export class Terminal {
  constructor(readonly page: Page) {}

  region(name: string) {
    return this.page.getByRole('region', { name, exact: true })
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true })
  }

  get status() {
    return this.region('Session status')
  }

  get ticket() {
    return this.region('Order ticket').or(this.region('Enter Order'))
  }

  get send() {
    return this.ticket.locator('.ticket > [type=submit]')
  }

  get phase() {
    return this.status.locator('[aria-current=step]')
  }

  /** The value under a label in the quote. */
  figure(label: string) {
    return this.region('Quote').locator(`dt:text-is("${label}") + dd`)
  }

  order(id: string) {
    return this.region('Orders')
      .or(this.region('Order Book'))
      .getByRole('row')
      .filter({ has: this.page.getByText(id, { exact: true }) })
  }

  async show(tab: string) {
    await this.page.getByRole('tab', { name: tab, exact: true }).click()
  }

  async pause() {
    await this.button('Pause').click()
    await expect(this.button('Resume')).toBeVisible()
  }

  async nextPhase(name: string) {
    await this.button('Next phase').click()
    await expect(this.phase).toContainText(name)
  }

  get dialog() {
    return this.page.getByRole('dialog')
  }

  get ownOrders() {
    return this.region('Orders').locator('tbody tr')
  }

  /** The value beside a label in what the order would do. */
  preview(label: string) {
    return this.page.locator(`.if-matched dt:text-is("${label}") + dd`)
  }

  /** Presses each key in turn. Anything in quotes is typed. */
  async keys(...keys: string[]) {
    for (const key of keys)
      await (key.startsWith('"') ? this.page.keyboard.type(key.slice(1, -1)) : this.page.keyboard.press(key))
  }

  /** Agrees by keyboard, once the question has been up long enough to read. */
  async agree() {
    await expect(this.dialog.locator('[type=submit]')).toBeEnabled()
    await this.keys('Enter')
  }

  async command(typed: string) {
    await this.keys('Control+k')
    await expect(this.dialog).toBeVisible()
    await this.keys(`"${typed}"`, 'Enter')
  }

  /** By the labels and choices of the settings dialog, in English. */
  async set(choices: Record<string, string>) {
    await this.button('Settings').click()
    for (const [label, value] of Object.entries(choices)) {
      const field = this.dialog.getByLabel(label)
      await (label.startsWith('Limit') ? field.fill(value) : field.selectOption({ label: value }))
    }
    await this.confirm('Save')
  }

  async workspace(name: string) {
    await this.page.getByLabel('Workspace', { exact: true }).selectOption({ label: name })
  }

  /** Lets go of files over the window. */
  async drop(...paths: string[]) {
    const files = paths.map((path) => ({ name: basename(path), bytes: [...readFileSync(path)] }))
    const dataTransfer = await this.page.evaluateHandle((dropped) => {
      const transfer = new DataTransfer()
      for (const { name, bytes } of dropped) transfer.items.add(new File([new Uint8Array(bytes)], name))
      return transfer
    }, files)
    await this.status.dispatchEvent('drop', { dataTransfer })
  }

  /** Drops an order log, and chooses to replay it. */
  async dropToReplay(...paths: string[]) {
    await this.drop(...paths)
    await this.dialog.getByText('Replay as a whole market').click()
  }

  async goTo(timeOrOrder: string) {
    await this.page.getByLabel('Go to a time or an order').fill(timeOrOrder)
    await this.keys('Enter')
  }

  async choose(code: string) {
    await this.region('Watchlist').getByText(code, { exact: true }).click()
    await expect(this.region('Quote')).toContainText(code)
  }

  async fill({ side, type, price, qty }: { side?: string; type?: string; price?: string; qty: string }) {
    for (const name of [side, type]) if (name) await this.ticket.getByRole('radio', { name, exact: true }).check()
    if (price !== undefined) await this.ticket.getByLabel('Price', { exact: true }).fill(price)
    await this.ticket.getByLabel(/quantity/i).fill(qty)
  }

  async confirm(label = 'Send') {
    await this.page.getByRole('dialog').getByRole('button', { name: label, exact: true }).click()
  }

  async enter(order: Parameters<Terminal['fill']>[0]) {
    await this.fill(order)
    const asks = (await this.ticket.locator('.remarks .warning').count()) > 0
    await this.send.click()
    if (asks) await this.dialog.locator('[type=submit]').click()
    await expect(this.ticket.getByLabel(/quantity/i)).toHaveValue('')
  }
}

type Launched = Awaited<ReturnType<typeof launchBrowser | typeof launchDesktop>>

/** Where the file that `act` makes the terminal save ends up. On the desktop, this stands in for the system's dialog. */
async function download({ page, app }: Launched['first'], act: () => Promise<unknown>) {
  const folder = test.info().outputPath()
  if (!app) {
    const [saving] = await Promise.all([page.waitForEvent('download'), act()])
    await saving.saveAs(join(folder, saving.suggestedFilename()))
    return join(folder, saving.suggestedFilename())
  }
  await app.evaluate(({ session }, into) => {
    globalThis.saved = new Promise((resolve) =>
      session.defaultSession.once('will-download', (_, item) => {
        item.setSavePath(`${into}/${item.getFilename()}`)
        item.once('done', () => resolve(item.getSavePath()))
      }),
    )
  }, folder)
  await act()
  return app.evaluate(() => globalThis.saved)
}

type Opened = Terminal &
  Launched['first'] & {
    journals: string
    restart(crash?: boolean): Promise<Opened>
    download(act: () => Promise<unknown>): Promise<string>
  }

/** `open` starts the desktop app or `uncross serve`, by project. Any error on the page's console fails the test. */
export const test = base.extend<
  { open: (...args: string[]) => Promise<Opened> },
  { sharedBrowser: () => Promise<Browser> }
>({
  // One browser serves all of a worker's tests, each in a fresh context. It starts only when a test needs it.
  sharedBrowser: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      let launched: Promise<Browser> | undefined
      await use(() => (launched ??= chromium.launch({ executablePath: process.env.UNCROSS_BROWSER })))
      await (await launched)?.close()
    },
    { scope: 'worker' },
  ],

  async open({ sharedBrowser }, use, { project }) {
    const desktop = project.name === 'desktop'
    test.skip(desktop && !process.env.UNCROSS_ELECTRON, process.env.UNCROSS_NO_DESKTOP ?? 'Run these through npm test.')
    const opened: Launched[] = []
    const errors: string[] = []

    async function attachTo(launched: Launched, started: Launched['first']) {
      started.page.on('pageerror', (error) => errors.push(String(error)))
      started.page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
      await started.page.locator('.pane').first().waitFor()
      return Object.assign(new Terminal(started.page), started, {
        journals: launched.journals,
        restart: async (crash?: boolean) => attachTo(launched, await launched.restart(crash)),
        download: (act: () => Promise<unknown>) => download(started, act),
      })
    }

    await use(async (...args) => {
      const launched = await (desktop ? launchDesktop(args) : launchBrowser(await sharedBrowser(), args))
      opened.push(launched)
      return attachTo(launched, launched.first)
    })
    for (const { close } of opened) await close()
    if (!test.info().tags.includes('@noisy')) expect(errors).toEqual([])
  },
})

export { expect }
