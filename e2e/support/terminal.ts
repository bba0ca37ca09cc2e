import { test as base, expect, type Page } from '@playwright/test'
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
    return this.ticket.locator('[type=submit]')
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

  async workspace(name: string) {
    await this.page.getByLabel('Workspace', { exact: true }).selectOption({ label: name })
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

  async enter(order: Parameters<Terminal['fill']>[0]) {
    await this.fill(order)
    await this.send.click()
    await expect(this.ticket.getByLabel(/quantity/i)).toHaveValue('')
  }
}

type Launched = Awaited<ReturnType<typeof launchBrowser | typeof launchDesktop>>

/** `open` starts the desktop app or `uncross serve`, by project. Any error on the page's console fails the test. */
export const test = base.extend<{ open: (...args: string[]) => Promise<Terminal & Launched> }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async open({}, use, { project }) {
    const desktop = project.name === 'desktop'
    test.skip(desktop && !process.env.UNCROSS_ELECTRON, process.env.UNCROSS_NO_DESKTOP ?? 'Run these through npm test.')
    const opened: Launched[] = []
    const errors: string[] = []
    await use(async (...args) => {
      const launched = await (desktop ? launchDesktop : launchBrowser)(args)
      opened.push(launched)
      launched.page.on('pageerror', (error) => errors.push(String(error)))
      launched.page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
      const terminal = Object.assign(new Terminal(launched.page), launched)
      await terminal.status.waitFor()
      return terminal
    })
    for (const { close } of opened) await close()
    if (!test.info().tags.includes('@noisy')) expect(errors).toEqual([])
  },
})

export { expect }
