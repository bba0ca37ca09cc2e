import { chromium } from '@playwright/test'
import { test as base, Terminal } from './terminal'

/** `visit` opens a seat's link in a browser of its own, as a trainee with no app would. */
export const test = base.extend<{ visit: (link: string, locale?: string) => Promise<Terminal> }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async visit({}, use) {
    const browser = await chromium.launch({ executablePath: process.env.UNCROSS_BROWSER })
    await use(async (link, locale = 'en-GB') => {
      const page = await browser.newPage({ locale, viewport: { width: 1280, height: 720 } })
      await page.goto(link)
      await page.locator('.pane').first().waitFor()
      return new Terminal(page)
    })
    await browser.close()
  },
})
