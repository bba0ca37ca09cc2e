import { test as base, Terminal } from './terminal'

/** `visit` opens a seat's link in a browser profile of its own, as a trainee with no app would. */
export const test = base.extend<{ visit: (link: string, locale?: string) => Promise<Terminal> }>({
  async visit({ sharedBrowser }, use) {
    const pages = []
    await use(async (link, locale = 'en-GB') => {
      const page = await (await sharedBrowser()).newPage({ locale, viewport: { width: 1280, height: 720 } })
      pages.push(page)
      await page.goto(link)
      await page.locator('.pane').first().waitFor()
      return new Terminal(page)
    })
    for (const page of pages) await page.close()
  },
})
